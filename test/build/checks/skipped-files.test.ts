import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { siteWith } from '../../support/site.ts';
import { treeOf } from '../../support/tree.ts';

const named = (names: string[], text: string) => Object.fromEntries(names.map((name) => [`content/${name}`, text]));

test('what is skipped is one warning a folder, and the "ignore" that each offers silences it', async () => {
  const skipped = ['_posts/a.md', '_posts/2024/b.md', '_about.md', 'api/_static/a.css', '_forms/contact.txt'];
  const sources = [
    'docs/a.mdx',
    'docs/deep/b.rst',
    'docs/c.md.txt',
    '_config.yml',
    'hugo.toml',
    'site.yaml',
    '_public/.env',
  ];
  const site = await siteWith({
    ...named([...skipped, ...sources, '_drafts/d.md', 'blog/_drafts/e.md'], 'SECRET'),
    ...named(['index.md', '_DSC1.txt', 'admin/config.yml'], 'public'),
  });
  const { warnings } = await site.build();

  expect(warnings.map(({ file, message }) => `${file} ${message.split(':')[0]}`).sort()).toEqual([
    'content/ 1 file is not published (_about.md)',
    'content/ 3 files are not published (_config.yml, hugo.toml, site.yaml)',
    'content/_forms/ 1 file is not published (contact.txt)',
    'content/_posts/ 2 files are not published (2024/b.md, a.md)',
    'content/_public/ 1 file is not published (.env)',
    'content/api/_static/ 1 file is not published (a.css)',
    'content/docs/ 3 files are not published (a.mdx, c.md.txt, deep/b.rst)',
  ]);
  expect(JSON.stringify(treeOf(`${site.root}/dist/public`))).not.toMatch(/mdx|rst|_config|hugo|\.env/);
  expect(await site.read('/admin/config.yml')).toBe('public');
  expect(await site.read('/_DSC1.txt')).toBe('public');

  const offered = warnings.flatMap(({ message }) => JSON.parse(/ignore: (\[.*\])/.exec(message)[1]));
  await site.write('config/site.yaml', `theme: bare\nignore: ${JSON.stringify([...offered, 'admin/'])}`);
  expect((await site.build()).warnings).toEqual([]);
  await expect(site.read('/admin/config.yml')).rejects.toThrow('ENOENT');
});

test('a file that was meant to restrict its folder, and is not read, is an error', async () => {
  const misnamed = [
    'a/_default.yaml',
    'b/defaults.yaml',
    'c/.defaults.yaml',
    'd/_defaults.yaml.txt',
    'e/_defaults.md',
    'f/_deafults (1).yml',
    'g/_access.yaml',
    'h/index.mdx',
    'i/_defaults',
    'j/index.md',
  ];
  const site = await siteWith({
    'config/site.yaml': 'theme: bare\nignore: [j/index.md]',
    ...named(misnamed, 'access: members'),
    ...named(['h/page.md', 'j/page.md', 'k/defaults.yaml', 'k/_default.png'], 'size: 3'),
  });
  const { code, stderr } = await site.run('check');

  expect(code).toBe(1);
  expect(Array.from(stderr.matchAll(/^content\/(.+):1 {2}this file is not read/gm), ([, name]) => name)).toEqual(
    misnamed,
  );
});

test('front matter shows a page under any ending, and a link that leads nowhere is named', async () => {
  const site = await siteWith({
    ...named(['post', 'post.txt', 'post.dm', 'data.yaml'], '\uFEFF---\r\ndraft: true\r\n---\r\nSECRET'),
    'content/notes.txt': 'Notes\n---\ntitle: Plain',
  });
  symlinkSync('gone.md', `${site.root}/content/a.md`);
  expect((await site.build()).warnings).toMatchObject([
    { message: expect.stringContaining('3 files are not published (post, post.dm, post.txt)') },
    { file: 'content/a.md', message: expect.stringContaining('leads nowhere') },
  ]);

  symlinkSync('gone.yaml', `${site.root}/content/_defaults.yaml`);
  await expect(site.build()).rejects.toThrow(/_defaults.yaml +this symbolic link leads nowhere/);
});
