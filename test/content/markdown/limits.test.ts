import { expect, test } from 'vitest';
import { compileBody } from '../../../src/content/body.ts';
import { formatProblem, Report } from '../../../src/diagnostics/problem.ts';

function errorsIn(text: string): string[] {
  const report = new Report();
  compileBody('a.md', text, 1, report);
  return report.errors.map(formatProblem);
}

const nested = (open: string, close: string) => (depth: number) => `${open.repeat(depth)}a\n${close.repeat(depth)}`;

test.each([
  ['blocks', nested(':::note\n', ':::\n'), 101],
  ['elements with markdown="1"', nested('<div markdown="1">\n', '</div>\n'), 101],
  ['quotes and lists', nested('> ', ''), 1],
  ['quotes and lists', nested('1. ', ''), 1],
])('%s may be 100 deep, and no deeper', (what, textOf, line) => {
  expect(errorsIn(textOf(100))).toEqual([]);
  expect(errorsIn(textOf(3000))).toEqual([expect.stringContaining(`a.md:${line}  ${what} are nested more than 100`)]);
});

test('what only looks deep is let through', () => {
  const siblings = '<div markdown="1">a</div>\n\n'.repeat(200);
  const code = `\`\`\`\n${'>'.repeat(200)}\n${'<div markdown="1">\n'.repeat(200)}\`\`\`\n`;
  expect(errorsIn(`${siblings}${code}\n${'- '.repeat(200)}\n`)).toEqual([]);
});

test('a text that is too long is refused at the line where it passes the limit', () => {
  expect(errorsIn(`${'a'.repeat(999)}\n`.repeat(10_001))).toEqual([
    expect.stringContaining('a.md:10001  the Markdown passes 10,000,000 characters'),
  ]);
});
