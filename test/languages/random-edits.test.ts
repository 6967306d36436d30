import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { siteWith } from '../support/site.ts';
import { treeOf } from '../support/tree.ts';

const pick = (list, n) => list[n % list.length];
const NAMES = ['index', 'a', 'blog/b'];
const BODIES = ['::nav', '::page_list{under="/blog" lang=all}', '::tags', '[A](/a/)', '::next_previous'];
const LANGUAGES = ['{ de: {}, fr: {} }', '{ de: {}, fr: { fallback: true, title: F } }', '{ fr: {}, de: {}, ar: {} }'];

/** Each gives a file and its new text, or none to remove it. */
const EDITS = {
  original: (a, b) => [
    `content/${pick(NAMES, a)}.md`,
    b % 4 ? `---\ntags: [t${b % 2}]\n---\n# D${b}\n\n${pick(BODIES, b)}` : undefined,
  ],
  translation: (a, b) => {
    const front = pick(['', 'draft: true', 'tags: [t0]', a % 3 ? `slug: s${a % 3}` : ''], b);
    return [`content/fr/${pick(NAMES, a)}.md`, b % 5 ? `---\n${front}\n---\n# F${b}\n\n${pick(BODIES, a)}` : undefined];
  },
  keyed: (_, b) => [
    'content/fr/other.md',
    b % 3 ? `---\ntranslationKey: ${pick(['lone', 'none'], b)}\n---\n` : undefined,
  ],
  area: (a, b) => [`content/${pick(['', 'fr/'], a)}_areas/footer.md`, b % 3 ? `Foot ${b}` : undefined],
  catalogue: (a, b) => [
    `locales/${pick(['de', 'fr', 'en'], a)}.yaml`,
    b % 4
      ? `${pick(['theme.skip', 'navigation.tags', 'languages.label', 'navigation.pages'], a + b)}: M${b}\nstay.name: N${a}`
      : undefined,
  ],
  settings: (a) => ['config/site.yaml', `url: https://example.org/\nlang: de\nlanguages: ${pick(LANGUAGES, a)}`],
};

async function outputOf(site) {
  const { warnings } = await site.build();
  return { warnings, files: treeOf(join(site.root, 'dist/public')) };
}

test('after edits to translations and catalogues, a build gives what a clean one does', {
  timeout: 120_000,
}, async () => {
  const files = Object.fromEntries([
    EDITS.settings(1),
    ...[0, 1, 2].map((n) => EDITS.original(n, n + 1)),
    EDITS.translation(1, 2),
    ['content/lone.md', '# Lone'],
    [
      'content/_forms/stay.yaml',
      'fields: { a: { type: text, name: stay.name }, b: { type: text, name: { de: D, fr: F } } }',
    ],
    ['content/stay.md', '::form{handle="stay"}'],
  ]);
  const site = await siteWith(files);
  await outputOf(site);
  const names = [...Object.keys(EDITS), 'translation', 'translation', 'catalogue', 'catalogue'];
  const round = fc.tuple(
    fc.shuffledSubarray(names, { minLength: names.length }),
    fc.infiniteStream(fc.noBias(fc.nat(99))),
  );
  for (const [order, numbers] of fc.sample(round, { seed: Number(process.env.SEED ?? 5), numRuns: 2 })) {
    for (const name of order) {
      const [file, text] = EDITS[name](numbers.next().value, numbers.next().value);
      await (text === undefined ? site.remove(file) : site.write(file, text));
      if (text === undefined) delete files[file];
      else files[file] = text;
      expect(await outputOf(site), `${file}: ${text}`).toEqual(await outputOf(await siteWith(files)));
    }
  }
});
