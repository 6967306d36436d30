import { expect, test } from 'vitest';
import { printed, probes } from '../../support/probes.ts';
import { siteWith } from '../../support/site.ts';

const blocks = probes({
  quiet: `{ cache: { output: false }, load: () => 'quiet' }`,
  nosy: `{ cache: { output: false }, fallback: '[wait]', load: (ctx) => ctx.request.ip }`,
});

test('a cached block that reads the visit is an error that names block and read', async () => {
  const site = await siteWith(
    probes({
      nosy: `{ cache: { output: true }, load(ctx) { try { return ctx.request.cookies.name; } catch { return ''; } } }`,
      wide: `{ cache: { output: true, vary: ['page'] }, load: (ctx) => ctx.request.query.sort }`,
    }),
  );
  const { code, stderr } = await site.run('build');
  expect(code).toBe(1);
  expect(stderr).toMatch(/content\/nosy.md:1 .*"nosy".*request\.cookies/);
  expect(stderr).toMatch(/content\/wide.md:1 .*"wide".*request\.query\.sort/);
});

test('pages: all also bakes output: false blocks that read nothing live', async () => {
  const site = await siteWith({ ...blocks, 'config/cache.yaml': 'pages: all' });
  await site.build();
  expect(printed(await site.read('/quiet/'))).toBe('quiet');
  expect(await site.read('/quiet/')).not.toContain('<script');
  expect(printed(await site.read('/nosy/'))).toBe('wait');
});

test('pages: manual prebuilds only pages that ask', async () => {
  const site = await siteWith({
    ...blocks,
    'config/cache.yaml': 'pages: manual',
    'content/asked.md': '---\ncache: true\n---\n[asked]',
  });
  await site.build();
  expect(printed(await site.read('/asked/'))).toBe('asked');
  await expect(site.read('/quiet/')).rejects.toThrow('ENOENT');
  expect(printed(await (await site.serve()).text('/quiet/'))).toBe('quiet');
});
