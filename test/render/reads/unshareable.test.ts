import { expect, test, vi } from 'vitest';
import { plugin, servedSite } from '../../support/site.ts';

const { server, summary } = await servedSite({
  'content/index.md': '# Home\n\n::roll',
  'plugins/school/templates/blocks/roll.eta': '',
  ...plugin(
    'school',
    `blocks: { roll: { cache: { record: 60 }, load: () => ({ pupils: [{ greet() {} }] }) } },
    routes(router) {
      router.get('/class', (ctx) => ctx.cache.expensive.remember('school.class', 300, () => [new StudentList()]));
      router.get('/plain', (ctx) => ctx.cache.expensive.remember('school.plain', 300, () => ({ at: new Date() })));
    }`,
    'class StudentList {}',
  ),
});

test('a build names a record that can never be kept, at its block', () => {
  const message = expect.stringContaining('the record of block "roll" is never kept, because it holds a function');
  expect(summary.warnings).toEqual([{ file: 'content/index.md', line: 3, message }]);
});

test('a server says once why a value is not remembered', async () => {
  for (const path of ['/class', '/class', '/plain', '/last']) await server.text(path);
  await vi.waitFor(() => expect(server.log.at(-1).path).toBe('/last'), { timeout: 30_000 });

  expect(server.log.filter(({ level }) => level === 'warn').map(({ message }) => message)).toEqual([
    expect.stringContaining(
      'remember("school.class") is never kept, because it holds an instance of the class StudentList',
    ),
  ]);
});
