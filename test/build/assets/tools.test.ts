import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { install } from '../../support/packages.ts';
import { plugin, siteWith } from '../../support/site.ts';

type Site = Awaited<ReturnType<typeof siteWith>>;

const ASSETS = 'themes/bare/assets';
const LAYOUT = 'themes/bare/templates/layouts/default.eta';
const layout = (classes: string) => `<%= it.assets() %><body class="${classes}"><%~ it.content %>`;

/** All the styles that the home page loads. */
async function stylesOf(read: (path: string) => Promise<string>) {
  const paths = (await read('/')).match(/\/assets\/[\w-]+\.css/g) ?? [];
  return (await Promise.all(paths.map((path) => read(path)))).join('');
}

async function built(site: Site) {
  await site.build();
  return stylesOf(site.read);
}

test('Tailwind follows the classes in templates and pages, in cached builds and in dev', async () => {
  const site = await siteWith({
    [`${ASSETS}/main.css`]: '/* @apply */\n@import "tailwindcss";\n@import "./_parts.css";',
    [`${ASSETS}/_parts.css`]: '\n.button { @apply uppercase; }',
    [LAYOUT]: layout('p-7'),
    'content/index.md': '<p class="m-9">Hi</p>',
  });
  const { stderr } = await site.run('build');
  expect(stderr).toMatch(
    /main.css:2 +@import "tailwindcss" needs Tailwind.*npm install -D tailwindcss @tailwindcss\/vite/,
  );
  expect(stderr).not.toContain('cannot find');

  install(site.root, 'tailwindcss', '@tailwindcss/vite');
  expect(await built(site)).toMatch(/(?=.*\.p-7\{)(?=.*\.m-9\{)(?=.*\.button\{text-transform:uppercase)/s);
  const bundledAt = () => statSync(join(site.root, '.precast/assets/manifest.json')).ino;
  const first = bundledAt();
  expect([(await site.build()).rendered, bundledAt()]).toEqual([0, first]);

  await site.write('content/index.md', '<p class="m-11">Hi</p>');
  expect((await built(site)).match(/\.m-\d+/g)).toEqual(['.m-11']);
  await site.write('content/new.md', '<p class="w-13">Hi</p>');
  expect(await built(site)).toContain('.w-13{');

  const dev = await site.dev();
  await site.write('content/index.md', '<p class="m-15">Hi</p>');
  await vi.waitFor(async () => expect(await stylesOf(dev.text)).toContain('.m-15{'), 30_000);
  await site.write(LAYOUT, layout('p-17'));
  await vi.waitFor(async () => expect(await stylesOf(dev.text)).toContain('.p-17{'), 30_000);
}, 90_000);

test('a directive that nothing processes is an error at its line, and one in a comment or string is not', async () => {
  const site = await siteWith({
    [`${ASSETS}/main.css`]: '@import "./_parts.css";\n@tailwind base;',
    [`${ASSETS}/_parts.css`]: '/* @apply x */ a::after { content: "@apply y" }\nb { @apply font-bold; }',
  });
  const { stderr } = await site.run('check');
  expect(stderr).toMatch(/_parts.css:2 +@apply needs Tailwind, which the site has not installed/);
  expect(stderr).toMatch(/main.css:2 +@tailwind needs Tailwind/);
});

test('Sass is compiled once it is installed, and again when a file that it uses changes', async () => {
  const site = await siteWith({
    [`${ASSETS}/main.scss`]: '@use "../../../brand/colours";\na { b { color: colours.$main } }',
    'brand/_colours.scss': '$main: red;',
    'content/index.md': 'Hi',
  });
  expect((await site.build()).warnings[0].message).toContain('npm install -D sass');
  install(site.root, 'sass');
  expect(await built(site)).toContain('a b{color:red}');
  await site.write('brand/_colours.scss', '$main: tan;');
  expect(await built(site)).toContain('a b{color:tan}');
  await site.write('brand/_colours.scss', '\n$main: $none;');
  await expect(site.build()).rejects.toThrow(/brand\/_colours.scss:2 +Undefined variable/);
}, 60_000);

test("PostCSS runs the site's config, and one that cannot be loaded is passed over with a warning", async () => {
  const config = (to: string) =>
    `export default { plugins: [{ postcssPlugin: 'brand', Declaration(rule) { if (rule.value === 'brand') rule.value = '${to}'; } }] };`;
  const site = await siteWith({
    [`${ASSETS}/main.css`]: 'a { color: brand }',
    'content/index.md': '<p class="m-9">Hi</p>',
    'postcss.config.mjs': config('red'),
  });
  expect(await built(site)).toContain('a{color:red}');
  await site.write('postcss.config.mjs', config('tan'));
  expect(await built(site)).toContain('a{color:tan}');

  await site.write('postcss.config.mjs', "export default { plugins: { '@tailwindcss/postcss': {} } };");
  expect((await site.build()).warnings).toMatchObject([
    { file: 'postcss.config.mjs', message: expect.stringMatching(/is not used.*@tailwindcss\/postcss/) },
  ]);
  install(site.root, 'tailwindcss', '@tailwindcss/postcss');
  await site.write(`${ASSETS}/main.css`, '@import "tailwindcss";');
  expect(await built(site)).toContain('.m-9{');
  await site.write('content/index.md', '<p class="m-11">Hi</p>');
  expect(await built(site)).toContain('.m-11{');
}, 60_000);

test("a plugin's Vite plugins compile the assets, under the cache, and are named when they fail", async () => {
  const site = await siteWith({
    ...plugin('brand', "vite: async ({ load }) => [false, [(await load('vite-brand')).default('brand.txt')]]"),
    'node_modules/vite-brand/package.json': '{ "type": "module", "exports": { "import": "./index.js" } }',
    'node_modules/vite-brand/index.js': `import { readFileSync } from 'node:fs';
      export default (file) => ({ name: 'vite-brand', enforce: 'pre', transform(code, id) {
        if (!id.endsWith('.css')) return;
        this.addWatchFile(file);
        return code.replace('BRAND', readFileSync(file, 'utf8'));
      } });`,
    [`${ASSETS}/main.css`]: 'a { color: BRAND }',
    'brand.txt': 'red',
    'content/index.md': 'Hi',
  });
  expect(await built(site)).toContain('a{color:red}');
  await site.write('brand.txt', 'tan');
  expect(await built(site)).toContain('a{color:tan}');
  await site.remove('brand.txt');
  await expect(site.build()).rejects.toThrow(/main.css +the Vite plugin "vite-brand" of plugin "brand" failed: ENOENT/);
  await site.remove('node_modules');
  await expect(site.build()).rejects.toThrow(/vite of plugin "brand" failed: "vite-brand" is not installed/);

  await site.write('config/site.yaml', 'theme: bare\nhookTimeout: 0.2');
  for (const [hook, complaint] of [
    ['transform: { handler: () => new Promise(() => {}) }', 'transform of the Vite plugin "v" of plugin "brand" took'],
    ["config() { throw new Error('no luck'); }", 'the Vite plugin "v" of plugin "brand" failed: no luck'],
  ]) {
    const [[file, code]] = Object.entries(plugin('brand', `vite: () => [{ name: 'v', ${hook} }]`));
    await site.write(file, code);
    await expect(site.build()).rejects.toThrow(complaint);
  }
}, 60_000);
