import { expect, test } from 'vitest';
import { plugin, siteWith } from '../support/site.ts';

const CAUSE = 'the attribute type "lost" has no "load". Its "parse" gives an instance of the class Location';

test('a type whose instances come back as plain data is named as the cause', async () => {
  const site = await siteWith({
    'content/index.md': '---\nwhole: 1\nlost: 2\n---\n::attribute{key=whole}',
    ...plugin(
      'places',
      `attributeTypes: { lost, whole: { ...lost, load: lost.parse } },
      attributeKeys: { page: { lost: { type: 'lost' }, whole: { type: 'whole' } } }`,
      `class Location { constructor(id) { this.id = id; } getName() { return 'Location ' + this.id; } }
      const lost = { parse: (input) => new Location(input.id ?? input), store: ({ id }) => ({ id }), display: (value) => value.getName() };`,
    ),
  });
  expect((await site.build()).warnings).toEqual([
    { file: 'content/index.md', line: 3, message: expect.stringContaining(CAUSE) },
  ]);
  expect(await site.read('/')).toContain('Location 1');

  await site.write('content/index.md', '---\nlost: 2\n---\n::attribute{key=lost}');
  await expect(site.build()).rejects.toThrow(`getName is not a function, because ${CAUSE}`);
});
