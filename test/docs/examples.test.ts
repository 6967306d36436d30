import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { siteWith } from '../support/site.ts';
import { PNG } from '../support/submit.ts';
import { typeErrors } from '../support/types.ts';
import { fencesOf, filesOf, PAGES } from './fences.ts';

// The steps of the guide to plugins depend on each other, so it has a test of its own.
const allFences = Object.keys(PAGES).flatMap((page) => (page === 'docs/guides/plugin.md' ? [] : fencesOf(page)));
const nameOf = ({ page, line }) => `${page.replace(/\W/g, '_').toLowerCase()}_${line}`;
const IMPORTS = `import { type Context, definePlugin, html, InvalidEntry, InvalidFile, InvalidValue, listView, type Router,
  sqlQuery } from 'precast';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';`;
/** What the examples name without showing it. */
const GIVEN = `const [addPeak, email, fetchForecast, fetchRates, onPayment, requireToken, rota, run, text, unlock]: any[] =
  Array(10).fill(() => {});`;

const FENCE = /^(`{3,}).*?^\1$/gms;

const typescript = allFences.filter(({ lang }) => lang === 'ts');
const isModule = ({ code }) => /^(import|export|declare) /m.test(code);
const isPluginPart = (fence) => !isModule(fence) && /^(\w+: |\w+\(.*\) \{)/.test(fence.code);

function moduleOf(fence) {
  const { code } = fence;
  if (isModule(fence)) return code.startsWith('export') ? `${IMPORTS}\n${code}` : `${code}\nimport 'precast';`;
  const version = /^version:/m.test(code) ? '' : "version: '1.0.0',";
  return isPluginPart(fence)
    ? `${IMPORTS}\n${GIVEN}\nexport default definePlugin({ handle: '${nameOf(fence)}', ${version}\n${code}});`
    : `${IMPORTS}\n${GIVEN}\nexport async function example(ctx: Context, router: Router) {\n${code}}`;
}

test('every TypeScript example type-checks', async () => {
  expect(typescript.length).toBeGreaterThan(30);
  expect(await typeErrors(Object.fromEntries(typescript.map((each) => [`${nameOf(each)}.ts`, moduleOf(each)])))).toBe(
    '',
  );
});

test('the examples, put together, build as one site', async () => {
  // The pipeline's need an API and more packages, and the others are whole sites. All have tests of their own.
  const fences = allFences.filter(({ page }) => !/\/guides\/|\/(start|pipeline|docs-theme)\.md$/.test(page));
  const yaml = fences.filter(({ lang, file }) => lang === 'yaml' && file);
  const together = {};
  for (const { file, code } of yaml) together[file] = { ...together[file], ...load(code) };
  const site = await siteWith({
    // What the examples take for granted.
    'content/_forms/booking.yaml': 'fields: { nights: { type: number } }',
    'content/eiger.jpg': PNG,
    'content/blog/eiger.md': '---\ndifficulty: 2\n---',
    'plugins/peaks/templates/pages/media.eta': '',
    ...filesOf(fences),
    ...Object.fromEntries(Object.entries(together).map(([file, keys]) => [file, JSON.stringify(keys)])),
    ...Object.fromEntries(
      typescript.filter(isPluginPart).map((each) => [`plugins/${nameOf(each)}/index.ts`, moduleOf(each)]),
    ),
    ...Object.fromEntries(
      fences.filter(({ lang }) => lang === 'md').map((each) => [`content/${nameOf(each)}.md`, each.code]),
    ),
  });
  const { stderr, code } = await site.run('build');
  expect([code, stderr]).toEqual([0, '']);
});

test('every link in the manual leads to a page and a heading', async () => {
  // Without its examples, a page is quick to build.
  const pages = Object.entries(PAGES).map(([file, text]) => [`content/${file}`, text.replace(FENCE, '')]);
  const site = await siteWith({ ...Object.fromEntries(pages), 'content/LICENSE': '', 'content/docs/starter.webp': '' });
  expect((await site.build()).warnings.filter(({ message }) => message.includes('the link'))).toEqual([]);
});
