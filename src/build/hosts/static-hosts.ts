import type { Report } from '../../diagnostics/problem.ts';
import { readTextFile } from '../../formats/data/read-data.ts';
import { digest } from '../../formats/hash.ts';
import { html } from '../../formats/html.ts';
import { segmentsOf } from '../../host/routes.ts';
import { VARIANTS_PATH } from '../../images/variants.ts';
import { IMMUTABLE } from '../../render/output/cache-control.ts';
import type { Output } from '../../render/output/manifest.ts';
import type { Site } from '../../render/site/site.ts';
import { matchesAt } from '../../render/urls/match.ts';
import { linkTo } from '../../render/urls/urls.ts';
import { securityHeaders } from '../../server/guards/gate.ts';
import { faultOfPath } from '../checks/public-paths.ts';
import type { Plan } from '../plan.ts';
import { fileOfOutput } from '../publish/public-files.ts';
import { PUBLIC } from '../publish/write-files.ts';
import {
  addHeaders,
  faultsOfHeaders,
  type HeaderRules,
  headerLines,
  MOST_HEADER_RULES,
  readHeaderRules,
} from './header-rules.ts';
import { faultsOfRedirects, mergeRedirects } from './redirect-rules.ts';

/** Hosts match the URL as it was sent, and read `*` and `:name` as patterns. */
const sourceOf = (site: Site, path: string): string =>
  linkTo(site, path).replace(/[^!-~]+|[*:]/g, (text) =>
    text === '*' ? '%2A' : encodeURIComponent(text.replace(/\p{Surrogate}/gu, '')),
  );

/** The pages that only a runtime elsewhere can show. That a restricted one exists is not for everyone to know. */
function handedOver({ site, outputs, state }: Plan): Output[] {
  if (!site.settings.runtime) return [];
  const isOpen = (path: string): boolean => {
    const [match] = matchesAt(site, segmentsOf(path));
    return match?.target !== undefined && !match.target.page.audience;
  };
  return outputs.filter(({ path, traits }) => state.traits[traits]?.status === 'dynamic' && isOpen(path));
}

function redirectsOf(plan: Plan, own: string[]): string[] {
  const { site, pages } = plan;
  // On Netlify a file hides a rule that is not forced, and each of these has a forwarding page.
  const force = site.settings.staticHost === 'netlify' ? '!' : '';
  // Netlify puts a URL into lower case by itself, and would then be sent back.
  const loops = (alias: string, path: string): boolean => force !== '' && alias.toLowerCase() === path.toLowerCase();
  const moved = pages.flatMap(({ path, aliases = [], audience }) =>
    aliases
      .filter((alias) => !audience && !loops(alias, path))
      .map((alias) => `${sourceOf(site, alias)} ${sourceOf(site, path)} 301${force}`),
  );
  const elsewhere = handedOver(plan)
    .map(({ path }) => sourceOf(site, path))
    .map((link) => `${link} ${site.settings.runtime}${link} 302${force}`);
  // Cloudflare Pages finds the nearest 404.html by itself.
  const notFound = (force ? site.settings.languages : [])
    .filter(({ home }) => home !== '/' && site.pages.get(`${home}404.html`))
    .map(({ home }) => `${sourceOf(site, home)}* ${sourceOf(site, home)}404.html 404`);
  return [...mergeRedirects(own, [...moved, ...elsewhere]), ...notFound];
}

/** An author's own files in `assets/` can change, so then the built ones are named one by one. */
function hashedSources({ site, files }: Plan): string[] {
  const isBuilt = (path: string): boolean =>
    !site.publicPathOf(`content${path}`) && !('slice' in (files.get(path) ?? {}));
  const inAssets = [...files.keys()].filter((path) => path.startsWith('/assets/'));
  if (inAssets.every(isBuilt)) return [`${sourceOf(site, '/assets/')}*`];
  return inAssets
    .filter((path) => isBuilt(path) && !path.startsWith(VARIANTS_PATH))
    .map((path) => sourceOf(site, path));
}

function headersOf(plan: Plan, own: string[]): string[] {
  const { site, outputs, state } = plan;
  const { security, url, staticHost } = site.settings;
  const everything = `${sourceOf(site, '/')}*`;
  // It comes first, since a block can only take away a header that an earlier one has set.
  const rules: HeaderRules = new Map([[everything, []]]);
  const comments = readHeaderRules(rules, own);
  addHeaders(rules, everything, securityHeaders(security, !!url?.startsWith('https:')));
  for (const { path, traits, slice } of outputs) {
    const headers = slice && state.traits[traits]?.headers;
    if (headers) addHeaders(rules, sourceOf(site, path), Object.entries(headers));
  }
  for (const source of hashedSources(plan)) {
    // Caching is only a saving, so it gives way.
    const hasRoom = staticHost === 'netlify' || rules.has(source) || rules.size < MOST_HEADER_RULES;
    if (hasRoom) addHeaders(rules, source, [['Cache-Control', IMMUTABLE]]);
  }
  return [...comments, ...headerLines(rules)];
}

/** For a file server that knows nothing of `_redirects`. Where the runtime's own nginx shows it, it must not loop. */
function redirectPage({ site }: Plan, path: string): string {
  const { lang, runtime } = site.settings;
  return html`<!doctype html><html lang="${lang}"><meta charset="utf-8"><meta name="robots" content="noindex">
<title>${site.settings.title}</title><a href="${runtime + linkTo(site, path)}">Continue</a>
<script>const [to] = document.links; if (to.origin !== origin) location.replace(to + location.search + location.hash);</script>
`.markup;
}

function addText({ files }: Plan, path: string, text: string): void {
  files.set(path, { stamp: digest(text), text });
}

/** Each file of rules, with how it is made from the author's lines, and what Cloudflare Pages would drop of it. */
const RULE_FILES = [
  { path: '/_redirects', linesOf: redirectsOf, faultsOf: faultsOfRedirects },
  { path: '/_headers', linesOf: headersOf, faultsOf: faultsOfHeaders },
];

function addRuleFiles(plan: Plan, report: Report): void {
  const { site, files } = plan;
  for (const { path, linesOf, faultsOf } of RULE_FILES) {
    const own = files.get(path);
    if (own && !('from' in own)) continue;
    const written = own && report.attempt({}, () => readTextFile(site.root, own.from).trim());
    const lines = linesOf(plan, written ? written.split('\n') : []);
    addText(plan, path, lines.map((line) => `${line}\n`).join(''));
    for (const fault of site.settings.staticHost === 'cloudflare-pages' ? faultsOf(lines) : []) {
      report.warn({ file: own?.from ?? `${PUBLIC}${path}` }, `Cloudflare Pages ${fault}`);
    }
  }
}

/** What GitHub Pages drops or rewrites, unless it is told not to run Jekyll. */
const NOT_KEPT_BY_JEKYLL = /\/(?:[_.#~]|node_modules\/|vendor\/)|\.(?:md|markdown)$/;

function needsNoJekyll({ site, files }: Plan): boolean {
  const { staticHost } = site.settings;
  if (staticHost) return staticHost === 'github-pages';
  const isRules = (path: string): boolean => RULE_FILES.some((each) => each.path === path);
  return [...files.keys()].some((path) => NOT_KEPT_BY_JEKYLL.test(path) && !isRules(path));
}

/** Adds what a static host needs beside the pages. */
export function addHostFiles(plan: Plan, report: Report): void {
  const { site, files } = plan;
  if (site.settings.staticHost !== 'github-pages') addRuleFiles(plan, report);
  if (!files.has('/.nojekyll') && needsNoJekyll(plan)) addText(plan, '/.nojekyll', '');
  for (const output of handedOver(plan)) {
    const file = fileOfOutput(output, undefined);
    if (!files.has(file) && !faultOfPath(file)) addText(plan, file, redirectPage(plan, output.path));
  }
}
