import { expect, test } from 'vitest';
import { imported, page, SVG } from './old-site.ts';

const SYNTAX = `See [the walk]({{< ref "first.md#the-way-up" >}}), [b][b] and [c][c], in {{< param "region" >}}.

[b]: {{< relref "/posts/bundle" >}}
[c]: https://example.com/c

{{< figure src="/logo.svg" caption="Our *logo*" >}}

{{< highlight go "linenos=table,hl_lines=1,linenostart=7" >}}
fmt.Println("{{ x }}")
{{< /highlight >}}

{{< youtube abc123 >}}

1. First
   {{% alert title="Careful" color="warning" %}}
   Loose **rock**.
   {{% /alert %}}
2. Second

{{< tabs items="Train,Car" >}}
  {{< tab >}}Change at Spiez.{{< /tab >}}
  {{< tab >}}
  Park below.
  {{< /tab >}}
{{< /tabs >}}

\`\`\`md
{{</* ref "x" */>}} {{< note >}}
\`\`\`

{{% term id="col" title="Col" %}}
A pass between two peaks.
{{% /term %}}

{{< year.inline >}}Since {{ now.Year }}.{{< /year.inline >}}

A [col](#def-col) is {{< badge text="new" >}} here.[^1] [The footnote](#fn:1) says more.

[^1]: Or a saddle, at \\(x_1\\).`;

const { at, has, html, main, file, report, warnings } = await imported('hugo', {
  'hugo.toml': `baseURL = "https://example.org/"
title = "Field notes"
defaultContentLanguage = "en"
[params]
region = "Valais"
[markup.goldmark.extensions.passthrough.delimiters]
inline = [['\\(', '\\)']]
[permalinks]
posts = "/:year/:month/:slug/"
[languages.en]
weight = 1
[languages.ja]
languageName = "日本語"
[languages.fr]
contentDir = "french"
[languages.pirate]
weight = 9`,
  'content/_index.md': page('title: Home'),
  'content/_index.ja.md': page('title: ホーム'),
  'content/About Us.md': page('title: About\naliases: [/me/]', SYNTAX),
  'content/About Us.ja.md': page('title: 概要\nslug: gaiyou\naliases: [/watashi/]'),
  'content/About Us.pirate.md': page('title: Arr'),
  'french/About Us.md': page('title: À propos'),
  'content/gaiyou.md': page('title: Another page'),
  'content/legal.md': '+++\ntitle = "Legal"\nurl = "/Terms.html"\n+++\n',
  'content/json.md': '{\n"title": "From JSON"\n}\n\nText.',
  'content/posts/first.md': page(
    'title: A First Walk!\ndate: 2020-03-31T23:00:00-05:00\ntags: [Big Hills]\ncategories: [Trips]',
    '## The way up',
  ),
  'content/posts/bundle/index.md': page('title: B\nslug: bundled\ndate: 2021-01-02', '![Map](map.svg)'),
  'content/posts/bundle/map.svg': SVG,
  'content/posts/bundle/part.md': page('title: Material'),
  'content/posts/later.md': page('title: Later\ndate: 2020-01-01\npublishDate: 2999-01-01'),
  'content/posts/over.md': page('title: Over\ndate: 2020-01-01\nexpiryDate: 2020-02-01'),
  'content/guide/_index.md': page('title: Guide'),
  'content/guide/a.md': page('title: Second\nweight: 2'),
  'content/guide/b.md': page('title: First\nweight: 1'),
  'content/plans/_index.md': page('title: Plans\ncascade: { draft: true }'),
  'content/plans/secret/index.md': page('title: Secret'),
  'content/plans/secret/secret.svg': SVG,
  'static/logo.svg': SVG,
  'static/_headers': '/*',
  'data/huts.toml': 'count = 3',
});

test.each([
  ['/about-us/', 'About'],
  ['/ja/gaiyou/', '概要'],
  ['/fr/about-us/', 'À propos'],
  ['/pirate/about-us/', 'Arr'],
  ['/Terms.html', 'Legal'],
  ['/json/', 'From JSON'],
  ['/2020/03/a-first-walk/', 'A First Walk!'],
  ['/2021/01/bundled/', 'B'],
  ['/posts/', 'osts'],
  ['/tags/big-hills/', 'Big Hills'],
  ['/categories/trips/', 'Trips'],
  ['/tags/', 'Tags'],
  ['/categories/', 'Categories'],
  ['/me/', '/about-us/'],
  ['/ja/watashi/', '/ja/gaiyou/'],
])('%s still answers', (path, found) => {
  expect(at(path)).toContain(found);
});

test('what was unpublished stays so, with its files', () => {
  expect(html('/sitemap.xml')).not.toMatch(/later|over|plans|part/);
  expect(has('/plans/secret/secret.svg')).toBe(false);
});

test('files, data and order come along', () => {
  expect(['/2021/01/bundled/map.svg', '/logo.svg', '/_headers'].map(has)).toEqual([true, true, true]);
  expect(file('content/_data/huts.toml')).toBe('count = 3');
  expect(file('content/guide/b.md')).toContain('order: 1');
});

test('translations are paired whatever their slugs, and a language that has no tag is reported', () => {
  expect(html('/about-us/')).toContain('hreflang="ja" href="https://example.org/ja/gaiyou/"');
  expect(html('/about-us/')).toContain('hreflang="fr" href="https://example.org/fr/about-us/"');
  expect(html('/gaiyou/')).not.toContain('https://example.org/ja/gaiyou/');
  expect(report).toContain('"pirate" is no language tag');
});

test('shortcodes become ours, but not in code', () => {
  const about = main('/about-us/');
  for (const part of [
    'href="/2020/03/a-first-walk/#the-way-up"',
    '<a href="/2021/01/bundled/">b</a> and <a href="https://example.com/c">c</a>, in Valais.',
    'Our <em>logo</em></figcaption>',
    'youtube-nocookie.com/embed/abc123',
    'A pass between two peaks.',
    '<msub>',
  ])
    expect(about).toContain(part);
  expect(about).toMatch(/<li>[\s\S]*Careful[\s\S]*Loose <strong>rock[\s\S]*<\/li>\s*<li>[\s\S]*Second/);
  const source = file('content/about-us.md');
  expect(source).toContain('```go {1} startLineNumber=7\nfmt.Println("{{ x }}")\n```');
  expect(source).toMatch(/:::tab\[Train\]\s+Change at Spiez.\s+:::\s+:::tab\[Car\]\s+Park below./);
  expect(source).toContain('```md\n{{< ref "x" >}} {{< note >}}\n```');
  expect(source.replace(/```[\s\S]*?```/g, '')).not.toContain('{{');
});

test("every link and anchor leads somewhere, those of the site's own shortcodes and of footnotes too", () => {
  expect(warnings).toEqual([]);
});
