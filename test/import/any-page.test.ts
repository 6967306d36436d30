import fc from 'fast-check';
import { expect, test } from 'vitest';
import { imported } from './old-site.ts';

/** Pieces of every generator's syntax and of ours, whole and broken. `WORD` stands for a word of prose. */
const LINES = [
  ...[
    '',
    '',
    '',
    'WORD',
    'WORD and *WORD*',
    '# WORD',
    '## WORD {#a}',
    '---',
    '===',
    '| WORD | WORD |',
    '|---|',
    '[a]: /b',
  ],
  ...['```', '```js {1', '~~~', '`', '$$', '<div>', '</div>', '<details>', '</details>', '[WORD](', '![WORD](a.png)'],
  ...[':::', '::::', ':::note', ':::tip WORD', '::page_list{', '::include{page="/"}', ':::tabs', '::: a.b', ': WORD'],
  ...[
    '{% raw %}',
    '{% endraw %}',
    '{% if true %}',
    '{% endif %}',
    '{% include a.md %}',
    '{% link b %}',
    '{: .note}',
    '- TOC\n{:toc}',
  ],
  ...['{% box a="b" %}', '{% endbox %}', '{% highlight c %}', '{% endhighlight %}', '{{ a | b: }}'],
  ...['{{< box "a" b=c >}}', '{{< /box >}}', '{{% tabs %}}', '{{% /tabs %}}', '{{< tab "A" >}}', '{{< /tab >}}'],
  ...['{{< ref "b" >}}', '{{< figure src="a.png" width="wide" >}}', '{{< note />}}', '{{< nav a-b="}" 1="2" >}}'],
  ...['!!! note "WORD"', '??? tip', '=== "WORD"', '/// note', '///', '--8<-- "a.md"', '[TOC]'],
  ...['<Tabs>', '</Tabs>', '<TabItem value="WORD">', '</TabItem>', '<Box a={{ b: 1 }} />', '<DocCardList />'],
];
const KEYS =
  'title date slug url permalink aliases redirect_from tags categories weight order lang draft layout access areas id';
const VALUES = [
  '1',
  '""',
  '[a, [b]]',
  '{ a: b }',
  'a: b',
  '2020-13-45',
  '2020-01-02',
  '/../a',
  '/a b?c',
  'null',
  'yes',
  '"x',
  '/',
];

const line = fc.tuple(fc.constantFrom('', '', '', '  ', '    ', '> ', '- ', '1. '), fc.constantFrom(...LINES));
const key = fc.tuple(fc.constantFrom(...KEYS.split(' ')), fc.constantFrom(...VALUES));
const bodies = fc.array(line, { minLength: 4, maxLength: 14 });
const options = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.PAGES ?? 40) };

function pagesIn(folder) {
  let count = 0;
  const textOf = (lines) => lines.map((parts) => parts.join('').replace(/WORD/g, () => `word${count++}x`)).join('\n');
  const plain = fc
    .sample(bodies, options)
    .map((lines, at) => [`${folder}p${at}.md`, `---\ntitle: A\n---\n${textOf(lines)}\n`]);
  const odd = fc
    .sample(fc.array(key, { minLength: 1, maxLength: 4 }), options)
    .map((keys, at) => [`${folder}odd${at}.md`, `---\n${keys.map((pair) => pair.join(': ')).join('\n')}\n---\nText.`]);
  return { plain, files: Object.fromEntries([...plain, ...odd]) };
}

const SITES = {
  jekyll: ['', { '_config.yml': 'permalink: pretty' }],
  hugo: ['content/', { 'hugo.toml': '' }],
  mkdocs: ['docs/', { 'mkdocs.yml': 'site_name: A' }],
  docusaurus: ['src/pages/', { 'docusaurus.config.js': 'export default { presets: [["classic", { docs: false }]] }' }],
};

for (const [generator, [folder, config]] of Object.entries(SITES)) {
  const { plain, files } = pagesIn(folder);
  const site = await imported(generator, { ...config, ...files });

  test(`whatever a page of ${generator} holds, the site builds and no word is lost`, () => {
    const lost = plain.flatMap(([, text], at) => {
      const written = site.file(`content/p${at}.md`);
      return (text.match(/word\d+x/g) ?? []).some((word) => !written.includes(word)) ? { text, written } : [];
    });
    expect(lost).toEqual([]);
  });
}
