import fc from 'fast-check';
import { markdownToHtml } from 'satteri';
import { describe, expect, test } from 'vitest';
import { compileBody } from '../../src/content/body.ts';
import { formatProblem, Report } from '../../src/diagnostics/problem.ts';

function compile(text, file = 'a.md') {
  const report = new Report();
  const body = compileBody(file, text, 1, report);
  return { ...body, problems: [...report.errors, ...report.warnings].map(formatProblem) };
}

/** The body on one line, with each block as `[name:inside]`. */
function outline(text, file) {
  const print = (parts) =>
    parts.map((part) => (part.block ? `[${part.block}${part.parts ? `:${print(part.parts)}` : ''}]` : part)).join('');
  const { parts, problems } = compile(text, file);
  expect(problems).toEqual([]);
  return print(parts).replace(/\s*\n\s*/g, '');
}

test("GitHub's extensions work, and raw HTML is kept", () => {
  const html = outline('|a|\n|-|\n|b|\n\n- [x] ~~c~~[^1] www.example.org <kbd>d</kbd>\n\n[^1]: e');
  for (const part of ['<table>', 'checkbox', '<del>', 'href="http://www', 'data-footnotes', '<kbd>']) {
    expect(html).toContain(part);
  }
});

describe('headings', () => {
  test('get readable, unique ids in any script', () => {
    const titles = ['What’s `new` & why?', 'Zu\u0308rich', '山の 天気', 'مرحبا بك', 'हिन्दी', 'A', 'A', 'A-1', '?'];
    const ids = compile(titles.map((title) => `## ${title}`).join('\n')).headings.map(({ id }) => id);
    expect(ids).toEqual(['whats-new--why', 'zürich', '山の-天気', 'مرحبا-بك', 'हिन्दी', 'a', 'a-1', 'a-1-1', 'section']);
  });

  test('keep an id that the author chose', () => {
    expect(outline('# Top\n## B {#top}\n## C\n<h3 id="c">D</h3>')).toBe(
      '<h1 id="top-1">Top</h1><h2 id="top">B</h2><h2 id="c-1">C</h2><h3 id="c">D</h3>',
    );
  });

  test('are listed as text, without footnotes and comments', () => {
    const { headings } = compile('## *A* < b[^1]\n\n<!-- <h2>Old</h2> -->\n\n[^1]: c');
    expect(headings).toEqual([{ level: 2, id: 'a--b', text: 'A < b' }]);
  });
});

describe('directives', () => {
  test.each([
    ['a\n::x\nb', '<p>a</p>[x]<p>b</p>'],
    [':::x\r\n*a*\r\n:::\r\n', '[x:<p><em>a</em></p>]'],
    [':::x\n:::y\n::z\n:::\n:::', '[x:[y:[z]]]'],
    ['::::x\n::: y\n- a\n:::\n::::', '[x:[y:<ul><li>a</li></ul>]]'],
    ['- ::x\n- :::y\n  a\n  :::', '<ul><li>[x]</li><li>[y:a]</li></ul>'],
    ['> :::x\n> a\n> :::', '<blockquote>[x:<p>a</p>]</blockquote>'],
    ['<div>\n::x\n</div>', '<div>[x]</div>'],
    [':::x\n```\n:::\n```\n:::', '[x:<pre><code>:::</code></pre>]'],
    [':::x\n[a]\n:::\n\n[a]: /b', '[x:<p><a href="/b">a</a></p>]'],
  ])('%j holds blocks', (text, expected) => expect(outline(text)).toBe(expected));

  test('work in HTML, which is otherwise left alone', () => {
    const text = '<div>\n      :::x\n*a*\n      :::\n</div>\n<pre>\n::y\n</pre>';
    expect(outline(text, 'a.HTML')).toBe('<div>[x:*a*]</div><pre>::y</pre>');
  });

  test.each([
    '10:30 foo:bar std::vector <% a %> {{ b }}',
    '::1',
    '::before is a selector',
    '::x{a=1} makes a box',
    'see ::x',
    '\\::x',
    '```\n::x{a="<b>&"}\n:::y\n```',
    '- a\n\n  ~~~\n  ::x\n  ~~~',
    '    ::x{',
    '<pre>\n\n::x\n</pre>',
    '<script>\n::x\n</script>',
    '<!--\n::x\n\n:::y\n-->',
    'a <!--\n::x\n--> b',
    '<?precastblock 0?>\n\n`a`\n\n    ::x',
  ])('%j stays as Markdown has it', (text) => {
    expect(compile(text)).toMatchObject({ parts: [markdownToHtml(text).html], problems: [] });
  });

  test.each([
    [':::x[A [b] c]{d}', { title: 'A [b] c', d: true }],
    ['::: x Two `words` {open}', { title: 'Two `words`', open: true }],
    ['::: x Use {{ a }}', { title: 'Use {{ a }}' }],
    ['::: x [Draft] notes', { title: '[Draft] notes' }],
  ])('%j has a title', (line, options) => expect(compile(`${line}\n:::`).parts).toMatchObject([{ options }]));

  test('take options', () => {
    const { parts } = compile(`\n::x{a="b \\" }" c='d', e=“f g” h=/i?j=1 k cache.lifetime=5 cache.output l=""}`);
    const options = {
      a: 'b " }',
      c: 'd',
      e: 'f g',
      h: '/i?j=1',
      k: true,
      cache: { lifetime: '5', output: true },
      l: '',
    };
    expect(parts).toEqual([{ block: 'x', options, line: 2 }]);
  });

  test.each([
    ['\n::x{a=1', /:2 .*do not end with/],
    ['::x{a="b}', /:1 .*cannot read/],
    ['::x{a=1}}', /:1 .*cannot read/],
    ['::x{__proto__.a=1}', /:1 .*cannot read/],
    ['::x{a=1 a=2}', /:1 .*"a" is repeated/],
    ['::x{a=1 a.b=2}', /:1 .*"a" is repeated/],
    [':::x a=1\n:::', /:1 .*in braces/],
    [':::x[A]{title=B}\n:::', /:1 .*"title" is repeated/],
    ['a\n\n:::x\nb', /:3 .*never closed/],
    ['::::x\n:::y\n::::', /:2 .*:::y is never closed/],
    ['- :::x\n  a\n:::', /:3 .*another list item/],
    ['a\n\n:::', /:3 .*closes no block/],
  ])('%j is reported', (text, message) => expect(compile(text).problems).toEqual([expect.stringMatching(message)]));

  test.each([
    [':::tip\na\n:::code-group\nb\n:::\nc', 'tip(a code-group(b)) c', [/:1 .*ends at line 5/]],
    [':::tip\n:::tabs\n:::x\na\n:::\nb\n:::x\n:::', 'tip(tabs(x(a))) b x()', [/:2 .*line 5/, /:1 .*line 5/]],
    ['::::x\n:::tip\na\n::::\nb', 'x(tip(a)) b', [/:2 .*block around it/]],
    [':::x\n:::tip\na\n:::\nb', 'x(tip(a) b)', [/:1 .*never closed/]],
  ])('only a note or the like may lack its closing line: %j', (text, expected, messages) => {
    const print = (parts) =>
      parts
        .map((part) => (part.block ? `${part.block}(${print(part.parts)})` : part.replace(/<.*?>|\n/g, '')))
        .join(' ');
    const { parts, problems } = compile(text);
    expect(print(parts)).toBe(expected);
    expect(problems).toEqual(messages.map((message) => expect.stringMatching(message)));
  });

  test.each([
    ['[[toc]]\n\n    [[toc]]', '[toc]<pre><code>[[toc]]</code></pre>'],
    [':::tabs\n== A\na\n== B\n- b\n:::\nc\n== d', '[tabs:[tab:<p>a</p>][tab:<ul><li>b</li></ul>]]<p>c== d</p>'],
    [':::tabs\n== A\n:::x\n:::\n```\n== a\n```\n:::', '[tabs:[tab:[x:]<pre><code>== a</code></pre>]]'],
    ['::::tabs\n== A\n:::tabs\n== B\n:::\n== C\n::::', '[tabs:[tab:[tabs:[tab:]]][tab:]]'],
  ])("VitePress's short forms are blocks: %j", (text, expected) => expect(outline(text)).toBe(expected));

  test('never leave a marker behind, or a heading id twice', () => {
    const margin = fc.constantFrom('', '', '> ', '- ', '  ', '    ');
    const html = [
      '<!--',
      '-->',
      '<pre>',
      '</pre>',
      '<div markdown="1">',
      '<p markdown="1">',
      '</p>',
      '</div>',
      '<img>',
    ];
    const line = fc.constantFrom('::x', ':::y{a=1}', ':::', '```', '', '# A', '# A {#a}', '# A 1', 'text', ...html);
    const property = fc.property(fc.array(fc.tuple(margin, line), { maxLength: 12 }), (lines) => {
      const { parts, headings } = compile(lines.map((pair) => pair.join('')).join('\n'));
      expect(JSON.stringify(parts)).not.toContain('precast');
      expect(new Set(headings.map(({ id }) => id)).size).toBe(headings.length);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

test.each([
  ['<div markdown = "1">*a*</div>\n*b*', '<div><p><em>a</em></p></div><p><em>b</em></p>'],
  [
    '<aside markdown="1" class="q">\n  <img src="i">\n  *a*\n  <p markdown="1">\n1. [b]\n  </p>\n</aside>\n\n[b]: /c',
    '<aside class="q"><p><img src="i"><em>a</em></p><p>1. <a href="/c">b</a></p></aside>',
  ],
  [
    "<div markdown='1'>\n    <div markdown=1>\n        *a*\n        ::x\n    </div>\n</div>",
    '<div><div><p><em>a</em></p>[x]</div></div>',
  ],
  [
    '<table>\n  <tr>\n    <td markdown="span">*a*</td>\n    <td markdown="span">*b*</td>\n  </tr>\n</table>',
    '<table><tr><td><em>a</em></td><td><em>b</em></td></tr></table>',
  ],
  ['> <div markdown="1">\n> *a*\n> </div>', '<blockquote><div><p><em>a</em></p></div></blockquote>'],
  ['- <div markdown="1">\n  *a*\n  </div>', '<ul><li><div><p><em>a</em></p></div></li></ul>'],
  ['a <span markdown="1">*b*</span>', '<p>a <span><em>b</em></span></p>'],
  ['<div markdown="1">\n`</div>`\n</div>', '<div><p><code>&lt;/div&gt;</code></p></div>'],
  ['```\n<p markdown="1">*a*</p>\n```', '<pre><code>&lt;p markdown="1"&gt;*a*&lt;/p&gt;</code></pre>'],
])('markdown="1" is honoured in %j', (text, expected) => expect(outline(text)).toBe(expected));
