import { expect, test } from 'vitest';
import { siteWith } from '../../support/site.ts';
import { people, visitorsOf } from '../../support/visitors.ts';

test('the overview tells of a failed build until it is mended, and only an administrator why', async () => {
  const site = await siteWith({
    'plugins/people/index.ts': people['plugins/people/index.ts'].replace('personal_tokens', 'dashboard'),
    'config/site.yaml': 'theme: bare\nplugins: { accounts: true, dashboard: true }\n',
    'content/index.md': '# Home',
    'content/later.md': '---\ndate: 2999-03-01 09:00\n---',
  });
  const server = await site.watch();
  const { admin, board } = await visitorsOf(server);
  const overview = async (visitor) => (await visitor('/dashboard/')).text();
  const soon = (read) => expect.poll(read, { timeout: 20_000 });
  expect(await overview(admin)).toContain('The next build is due on Mar 1, 2999');

  await site.write('content/index.md', '---\ndate: <secret>\n---');
  await soon(() => overview(admin)).toMatch(
    /The last build failed.*<code>content\/index\.md:2<\/code>.*&lt;secret&gt;/s,
  );
  expect(await overview(board)).toContain('The last build failed');
  expect(await overview(board)).not.toContain('secret');
  expect(await server.text('/')).toContain('Home');

  await site.write('content/index.md', '# Mended');
  await soon(() => overview(admin)).not.toContain('The last build failed');
});
