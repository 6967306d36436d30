import fc from 'fast-check';
import { Parser } from 'htmlparser2';
import { expect, test } from 'vitest';
import { renderSnippet } from '../../../src/content/markdown/snippet.ts';

const render = (...args: Parameters<typeof renderSnippet>): string => String(renderSnippet(...args)).trim();

test.each([
  ['**注意：**a <b onclick="x">c</b>', '<p><strong>注意：</strong>a &lt;b onclick="x"&gt;c&lt;/b&gt;</p>'],
  ['<script>a</script>', '<p>&lt;script&gt;a&lt;/script&gt;</p>'],
  ['<!--precast:live:1-->', '<p>&lt;!--precast:live:1--&gt;</p>'],
  ['::form{handle=a}', '<p>::form{handle=a}</p>'],
  ['# main {#a}', '<h1>main {#a}</h1>'],
  ['[a](JavaScript:x) ![b](data:text/html,c) <vbscript:d>', '<p><a>a</a> <img alt="b"> <a>vbscript:d</a></p>'],
  ['[a](https://b.org) [c](/d:e)', '<p><a href="https://b.org" rel="nofollow ugc">a</a> <a href="/d:e">c</a></p>'],
])("a visitor's %j is harmless", (text, expected) => expect(render(text)).toBe(expected));

test('raw HTML is kept only on request', () => {
  expect(render('<kbd>a</kbd> [b](app:c)', { html: true })).toBe('<p><kbd>a</kbd> <a href="app:c">b</a></p>');
});

test('inline text starts no block', () => {
  expect(render('1. *a*\n\n# `b`', { inline: true })).toBe('1. <em>a</em> # <code>b</code>');
  expect([render('', { inline: true }), render(undefined), render(null)]).toEqual(['', '', '']);
});

test('the footnotes of two texts do not share ids', () => {
  const ids = (render('a[^1]\n\n[^1]: b') + render('c[^1]\n\n[^1]: d')).match(/ id="[^"]*"/g);
  expect(new Set(ids).size).toBe(6);
});

test('text that is nested too deep is shown as it is', () => {
  expect(render(`${'>'.repeat(5000)}<b>`)).toBe(`<p>${'&gt;'.repeat(5000)}&lt;b&gt;</p>`);
});

test('no text gives a tag, an attribute or an address that Markdown itself would not', () => {
  const piece = fc.constantFrom(
    ...[
      '<script>',
      '<img src=x onerror=y>',
      '<!--',
      '[a](',
      '![a](',
      ')',
      '"',
      ' ',
      '\n',
      '\n\n',
      '`',
      '```',
      '<',
      '>',
    ],
    ...[
      'javascript:',
      'java&#9;script:',
      '&#106;avascript&colon;',
      'onx=',
      '中',
      '**',
      'www.a.com',
      '[a]: ',
      '[a]',
      '\\',
    ],
  );
  const property = fc.property(fc.array(piece, { maxLength: 10 }), fc.boolean(), (pieces, inline) => {
    const onopentag = (name: string, attributes: Record<string, string>): void => {
      expect(name).toMatch(/^(?:p|a|img|em|strong|code|pre|blockquote|br|hr)$/);
      expect(Object.keys(attributes).join()).toMatch(/^(?:(?:href|src|alt|title|rel|class),?)*$/);
      const address = URL.parse(attributes.href ?? attributes.src ?? '', 'https://example.org');
      expect(address?.protocol ?? 'http:').toMatch(/^https?:$/);
    };
    new Parser({ onopentag }).end(render(pieces.join(''), { inline }));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
