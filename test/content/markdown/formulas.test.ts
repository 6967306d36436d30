import { markdownToHtml } from 'satteri';
import { expect, test } from 'vitest';
import type { Dollars } from '../../../src/content/markdown/formulas.ts';
import { renderMarkdown } from '../../../src/content/markdown/markdown.ts';

function formulasIn(text: string, dollars?: Dollars): string[] {
  return Array.from(
    renderMarkdown(text, dollars).matchAll(/math-(\w+)">([^<]*)</g),
    ([, kind, tex]) => `${kind} ${tex}`,
  );
}

test.each([
  ['$$\n\\int x\\,dx = \\{ a*b*c \\}\n$$', ['display \\int x\\,dx = \\{ a*b*c \\}']],
  ['$$ a\n= b $$\n\nNext', ['display a\n= b']],
  ['Text\n$$\na\n\n- b\n$$\nmore', ['display a\n\n- b']],
  ['😀 `$$` so $$a<b$$ and $$ c_1 $$.', ['inline a&lt;b', 'inline c_1']],
  ['> $$\n> a\n> b\n> $$', ['display a\nb']],
  ['- $$a$$\n- [$$b$$](/c)', ['display a', 'inline b']],
  ['| a |\n|-|\n| $$|x|$$ |', ['inline |x|']],
  ['<div markdown="1">\n$$a$$\n</div>', ['display a']],
])('%j has formulas', (text, expected) => expect(formulasIn(text)).toEqual(expected));

test('single dollars are formulas only where they are asked for', () => {
  const text = 'So $a*b*c$ and **$\\$d$** cost $5, or $$e$$.';
  expect(formulasIn(text, 'single')).toEqual(['inline a*b*c', 'inline \\$d', 'inline e']);
  expect(formulasIn(text)).toEqual(['inline e']);
  expect(formulasIn(text, 'none')).toEqual([]);
});

test.each([
  'From $5 to $6, US$7-US$8, or $9/$10.',
  'Rated $$ or $$$, and $$, not $$.',
  '| a | b |\n|-|-|\n| $$ | cheap |\n| $$ | $5 |',
  '\\$a$ and \\$\\$b\\$\\$',
  '$$\nnever closed\n\n# Heading\n\n```\n$$\n```',
  '```sql\nDO $$ a $$\n```\n\n    DO $$\n    b\n    $$\n\n`$$c$$` <code>$d$</code>',
  '<script>\n$$("a"); $$("b")\n</script>',
  '[a](/$b$) <https://c.org/$d$> ![$e$](f)',
  'Set $HOME and `$PATH`.',
])('%j has none, and stays as it was', (text) => {
  expect(renderMarkdown(text, 'single')).toBe(markdownToHtml(text).html);
});
