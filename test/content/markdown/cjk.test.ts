import fc from 'fast-check';
import { markdownToHtml } from 'satteri';
import { expect, test } from 'vitest';
import { renderMarkdown } from '../../../src/content/markdown/markdown.ts';

const inline = (text: string): string => decodeURI(renderMarkdown(text).replace(/^<p>|<\/p>\n$/g, ''));

test.each([
  ['**注意：**这里很滑。', '<strong>注意：</strong>这里很滑。'],
  ['これは**「重要」**です。', 'これは<strong>「重要」</strong>です。'],
  ['**스크립트(script)**는', '<strong>스크립트(script)</strong>는'],
  ['这是*“斜体”*和***（两者）***的', '这是<em>“斜体”</em>和<em><strong>（两者）</strong></em>的'],
  ['这是~~「删除」~~的', '这是<del>「删除」</del>的'],
  ['用**`code`**和**[链接](/a)**吧', '用<strong><code>code</code></strong>和<strong><a href="/a">链接</a></strong>吧'],
  ['**注意：**English', '<strong>注意：</strong>English'],
  ['𠮷**(a)**𠮷', '𠮷<strong>(a)</strong>𠮷'],
  ['这是__粗体__和_「斜体」_的', '这是<strong>粗体</strong>和<em>「斜体」</em>的'],
])('%s is emphasised', (text, expected) => expect(inline(text)).toBe(expected));

test.each([
  ['见https://example.com/a，然后', ['https://example.com/a']],
  ['见https://example.com了解更多', ['https://example.com']],
  ['（https://example.com/a?b=1）。', ['https://example.com/a?b=1']],
  ['请看www.example.com。', ['http://www.example.com']],
  ['https://example.com/を参照', ['https://example.com/']],
  ['https://example.com/a에서', ['https://example.com/a']],
  ['https://ja.wikipedia.org/wiki/東京。次', ['https://ja.wikipedia.org/wiki/東京']],
  ['https://a.com、https://b.com和www.c.com。', ['https://a.com', 'https://b.com', 'http://www.c.com']],
  ['**https://a.com**，好', ['https://a.com']],
  ['写给a@example.com。', ['mailto:a@example.com']],
])('the bare link in %s ends where the sentence goes on', (text, links) => {
  const html = inline(text);
  expect(Array.from(html.matchAll(/href="([^"]*)"/g), (match) => match[1])).toEqual(links);
  expect(html.replace(/<[^>]*>/g, '')).toBe(text.replaceAll('*', ''));
});

test.each([
  '文件_名称_列表，姓名____年龄____岁',
  '三\\*四，\\*\\*五：\\*\\*六',
  '`**注意：**这 https://a.com，好`\n\n```\n见www.a.com，__这__里\n```',
  '[文](https://a.com/a，b) <https://a.com/a中> [字][x] [图](/中*（a）__中__文)\n\n[x]: https://a.com/a中',
  '<a href="https://a.com/a中" title="中**（a）">文</a>',
  '中文 a**"b"**c',
])('%j stays as CommonMark has it', (text) => expect(renderMarkdown(text)).toBe(markdownToHtml(text).html));

test('no character of the text is lost, and none is added', () => {
  const piece = fc.constantFrom(
    '中',
    '。',
    '「',
    'a',
    ' ',
    '\n',
    '*',
    '**',
    '__',
    '~~',
    '`',
    'https://a.com/',
    'www.a.com',
  );
  const letters = (html: string): string => html.replace(/<[^>]*>|[*_~`\s]/g, '');
  const property = fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
    const text = `文${pieces.join('').replace(/\n(?=[\s]*[`~])/g, '')}`;
    const html = renderMarkdown(text);
    expect(letters(html)).toBe(letters(text));
    expect(html).not.toMatch(/%EF%B7|%E2%B8/);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
