import { readFileSync } from 'node:fs';
import { join } from 'node:path';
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
import type { Plan } from '../plan.ts';
import { fileOfOutput } from '../publish/public-files.ts';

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

function redirectsOf(plan: Plan): string[] {
  const { site, pages, files } = plan;
  const isPublished = (path: string): boolean => files.has(fileOfOutput({ path, traits: '' }, undefined));
  const moved = pages.flatMap(({ path, aliases = [] }) =>
    aliases.filter(isPublished).map((alias) => `${sourceOf(site, alias)} ${sourceOf(site, path)} 301`),
  );
  const elsewhere = handedOver(plan).map(({ path }) => sourceOf(site, path));
  return [...moved, ...elsewhere.map((link) => `${link} ${site.settings.runtime}${link} 302`)];
}

function headersOf({ site, files, outputs, state }: Plan): string[] {
  const { settings } = site;
  const rule = (source: string, headers: [string, string][]): string[] =>
    headers.length > 0 ? [source, ...headers.map(([name, value]) => `  ${name}: ${value}`)] : [];
  // An author's own files in that folder can change, so then the built ones are named one by one.
  const isBuilt = (path: string): boolean =>
    path.startsWith('/assets/') && !site.publicPathOf(`content${path}`) && !('slice' in (files.get(path) ?? {}));
  const inAssets = [...files.keys()].filter((path) => path.startsWith('/assets/'));
  const hashed = inAssets.every(isBuilt)
    ? [`${sourceOf(site, '/assets/')}*`]
    : inAssets.filter((path) => isBuilt(path) && !path.startsWith(VARIANTS_PATH)).map((path) => sourceOf(site, path));
  return [
    ...rule(`${sourceOf(site, '/')}*`, securityHeaders(settings.security, !!settings.url?.startsWith('https:'))),
    ...hashed.flatMap((source) => rule(source, [['Cache-Control', IMMUTABLE]])),
    ...outputs.flatMap(({ path, traits, slice }) => {
      const headers = slice && state.traits[traits]?.headers;
      return headers ? rule(sourceOf(site, path), Object.entries(headers)) : [];
    }),
  ];
}

/** For a file server that knows nothing of `_redirects`. Where the runtime's own nginx shows it, it must not loop. */
function redirectPage({ site }: Plan, path: string): string {
  const { lang, runtime } = site.settings;
  return html`<!doctype html><html lang="${lang}"><meta charset="utf-8"><meta name="robots" content="noindex">
<title>${site.settings.title}</title><a href="${runtime + linkTo(site, path)}">Continue</a>
<script>const [to] = document.links; if (to.origin !== origin) location.replace(to + location.search + location.hash);</script>
`.markup;
}

/** Adds what a static host needs beside the pages. The rules of an author's own `_redirects` or `_headers` go first. */
export function addHostFiles(plan: Plan): void {
  const { site, files } = plan;
  const add = (path: string, text: string): void => void files.set(path, { stamp: digest(text), text });
  for (const [path, lines] of [
    ['/_redirects', redirectsOf(plan)],
    ['/_headers', headersOf(plan)],
  ] as const) {
    const own = files.get(path);
    const written = own && 'from' in own ? [readFileSync(join(site.root, own.from), 'utf8').trim()] : [];
    if (!own || 'from' in own) add(path, [...written, ...lines].map((line) => `${line}\n`).join(''));
  }
  for (const output of handedOver(plan)) {
    const file = fileOfOutput(output, undefined);
    if (!files.has(file)) add(file, redirectPage(plan, output.path));
  }
}
