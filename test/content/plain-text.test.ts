import { expect, test } from 'vitest';
import { compileBody } from '../../src/content/body.ts';
import { plainText, summaryOf } from '../../src/content/plain-text.ts';
import { Report } from '../../src/diagnostics/problem.ts';

const partsOf = (text: string) => compileBody('a.md', text, 1, new Report()).parts;

test("a footnote's words are text, and its marks and heading are not", () => {
  const parts = partsOf('Water boils at 100[^a] degrees[^a].\n\n[^a]: At sea level.');
  expect(summaryOf(parts)).toBe('Water boils at 100 degrees.');
  expect(plainText(parts)).toBe('Water boils at 100 degrees. At sea level.');
});

test.each([
  ['<ruby>漢<rp>(</rp><rt>kan</rt><rp>)</rp></ruby>字', '漢字'],
  ['Go <svg><title>Arrow</title></svg><span aria-hidden="true">→</span> on <button>Copy</button>', 'Go on'],
  ['<p>&copy; Caf&eacute; &#x1F600; &amp;lt;</p>', '© Café 😀 &lt;'],
  ['<!-- <p>Old</p> -->\n\n<video><p>No video</p></video>\n\nNew', 'New'],
  ['100<sup id="fnref:1"><a href="#fn:1" class="footnote">1</a></sup> degrees', '100 degrees'],
  ['100<a href="#fn1" class="footnote-ref"><sup>1</sup></a> or 90<sup>[[2]](#n2)</sup>', '100 or 90'],
  ['10<sup>-3</sup> m on the 1<sup>st</sup><span hidden>old</span>', '10⁻³ m on the 1st'],
  ['un<wbr>broken <q>word</q>s', 'unbroken words'],
])('the text and summary of %j are its words alone', (text, expected) => {
  expect([plainText(partsOf(text)), summaryOf(partsOf(text))]).toEqual([expected, expected]);
});

test('a footnote is never the summary', () => {
  expect(summaryOf(partsOf('- Item[^1]\n\n[^1]: Note'))).toBe('');
});
