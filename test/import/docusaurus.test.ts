import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { imported, page, SVG } from './old-site.ts';

const SYNTAX = `import Tabs from '@theme/Tabs';
import TabItem from '@theme/TabItem';
import Sign from './_sign.mdx';
import { Weather } from '@site/src/Weather';

# Install

{/* A secret */}

:::caution Loose rock

Wear a helmet.

:::

<Tabs groupId="way">
  <TabItem value="train" label="By train" default>
    Change at **Spiez**.

    \`\`\`js
    import a from 'b'; <Tabs>
    \`\`\`
  </TabItem>
  <TabItem value="car">Park below.</TabItem>
</Tabs>

<Sign name="Ada" />

<Weather place="Zermatt" days={3}>

It may snow.

</Weather>

<img src={require('./map.svg').default} style={{ maxWidth: 30 }} alt="Map" />

See [the start](../intro.md#first), and ![the logo](/img/logo.svg).`;

const { old, at, html, main, file, report, warnings } = await imported(
  'docusaurus',
  {
    'website/docusaurus.config.ts': `import { writeFileSync } from 'node:fs';
writeFileSync(__dirname + '/ran', '');
const title: string = 'Trails';
export default {
  title,
  url: whereWeAre(),
  baseUrl: isPreview() ? '/preview/' : '/',
  i18n: { defaultLocale: 'en', locales: ['en', 'fr'] },
  presets: [['classic', { docs: { path: '../docs', routeBasePath: 'manual' } }]],
  plugins: [['@docusaurus/plugin-client-redirects', { redirects: [{ from: '/start', to: '/manual/' }] }]],
} satisfies Config;`,
    'docs/intro.md': page('slug: /\nsidebar_position: 1', '# Start\n\n## The first step {#first}'),
    'docs/02-guide/_category_.json': '{ "label": "User guide" }',
    'docs/02-guide/01-install.mdx': SYNTAX,
    'docs/02-guide/_sign.mdx': 'Signed, {props.name}.',
    'docs/02-guide/map.svg': SVG,
    'docs/02-guide/a.md': page('id: last\ntitle: Last\nsidebar_position: 9'),
    'docs/02-guide/b.md': page('title: Middle\nslug: between\nsidebar_position: 2'),
    'docs/idea.md': page('draft: true'),
    'website/blog/2022-01-02-open.md': page('title: Open\ntags: [Big Hills]'),
    'website/blog/2022-03-04-named/index.mdx': page('title: Named\nslug: by-name\ndate: 2022-02-30'),
    'website/src/pages/about.md': '# About',
    'website/src/pages/index.tsx': 'export default () => <h1 />;',
    'website/static/img/logo.svg': SVG,
    'website/i18n/fr/docusaurus-plugin-content-docs/current/intro.md': page('slug: /', '# Début\n\n## Un {#first}'),
  },
  { inner: 'website', flags: (root) => ['--within', root, '--set', 'url=https://example.org'] },
);

test.each([
  ['/manual/', 'Start'],
  ['/manual/guide/install/', 'Install'],
  ['/manual/guide/last/', 'Last'],
  ['/manual/guide/between/', 'Middle'],
  ['/blog/2022/01/02/open/', 'Open'],
  ['/blog/by-name/', 'Named'],
  ['/blog/tags/big-hills/', 'Big Hills'],
  ['/blog/tags/', 'Tags'],
  ['/about/', 'About'],
  ['/start/', '/manual/'],
  ['/fr/manual/', 'Début'],
  ['/fr/manual/guide/last/', 'Last'],
  ['/fr/blog/2022/01/02/open/', 'Open'],
])('%s still answers', (path, found) => {
  expect(at(path)).toContain(found);
});

test('posts have the dates of their names, drafts stay out, and the sidebar keeps its order', () => {
  expect(html('/blog/by-name/')).toContain('datetime="2022-03-04');
  expect(html('/sitemap.xml')).not.toMatch(/idea|sign/);
  expect(/<nav class="docs-tree[\s\S]*?<\/nav>/.exec(html('/manual/'))[0]).toMatch(
    /User guide[\s\S]*Install[\s\S]*Middle[\s\S]*Last/,
  );
});

test('MDX becomes ours, but not in code', () => {
  const install = main('/manual/guide/install/');
  for (const part of [
    'Change at <strong>Spiez</strong>.',
    'Signed, Ada.',
    'It may snow.',
    'max-width: 30px',
    'href="/manual/#first"',
  ])
    expect(install).toContain(part);
  const source = file('content/manual/guide/install.md');
  expect(source).toContain(':::caution[Loose rock]');
  expect(source).toMatch(/:::tab\[By train\][\s\S]*\nimport a from 'b'; <Tabs>\n[\s\S]*:::tab\[car\]/);
  expect(source).toContain(':::weather{place="Zermatt" days="3"}');
  expect(source).not.toMatch(/secret|@theme|require/);
  expect(warnings).toEqual([]);
});

test('the config is not run: what only code knows is reported, unless a flag gives it', () => {
  expect(existsSync(join(old.root, 'website/ran'))).toBe(false);
  expect(file('config/site.yaml')).toContain('title: Trails\nurl: https://example.org');
  expect(report).toContain('--set baseUrl=');
  expect(report).not.toContain('--set url=');
  expect(report).toContain('src/pages/index.tsx');
});
