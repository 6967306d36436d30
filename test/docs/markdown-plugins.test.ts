import { expect, test } from 'vitest';
import { plugin, siteWith } from '../support/site.ts';
import { fencesOf } from './fences.ts';

test('the recipes for Markdown do what the manual says, alike in a build and in dev', async () => {
  const fences = fencesOf('docs/developers/markdown-plugins.md');
  const recipes = fences.filter(({ lang }) => lang === 'ts');
  const stages = fences.find(({ lang }) => lang === 'md')?.code;
  const site = await siteWith({
    ...Object.assign(
      {},
      ...recipes.map(({ code }, at) => plugin(`recipe${at}`, code, "import { html } from 'precast';")),
    ),
    'plugins/recipe2/templates/blocks/remark.eta': '<%= it.model.body %>',
    'content/index.md': `## Route\n\n[SAC](https://example.org) ![Map](https://example.org/a.png)\n\n${stages}\n::remark{text="*a* <b>"}`,
  });
  await site.build();
  const built = await site.read('/');
  const shown = await (await (await site.dev()).fetch('/')).text();
  for (const html of [built, shown]) {
    expect(html).toContain('<ol title="Day one"><li>Alpiglen</li><li>Eigergletscher</li></ol>');
    expect(html).toContain('Route <a href="#route" aria-label="Link here">#</a></h2>');
    expect(html).toContain('target="_blank"><abbr title="Swiss Alpine Club">SAC</abbr></a>');
    expect(html).toContain('alt="Map" title="Map"');
    expect(html).toContain('<p><em>a</em> &lt;b&gt;</p>');
  }
});
