import { expect, test } from 'vitest';
import { imported, page, SVG } from './old-site.ts';

const SYNTAX = `{% comment %}A secret{% endcomment %}
Welcome to {{ site.title }}, by {{ site.data.people.ada.name | upcase }}.
See [the post]({{ site.baseurl }}{% post_url 2020-03-04-first-walk %}#whats-new-2), [huts][h] and [the map][m].

[h]: {% link _huts/lower.md %}
[m]: {{ "/assets/map.svg" | relative_url }}

{% raw %}Write {{ this }} to print it.{% endraw %}

{% highlight ruby linenos %}
puts "*a*"
{% endhighlight %}

\`{{ site.title }}\` and \`{: .x}\` are code.

{% include tip.md %}

Mind the ice.
{: .warning}

[Out](https://example.com){:target="_blank"}

| a | b |
| c | d |

<em>
  An [aside](/notes/about/).
</em>

{% weather zermatt days=3 %}
It may **snow**.
{% endweather %}

{% include video.html id="abc" title="The climb" %}

{% for person in site.data.people %}{{ person[1].name }};{% endfor %}`;

const TEX = String.raw`Let \\( a\_1 *
b\_2 \\) and $ c^{\*} $ be \(small\), as in [a paper](https://example.com/a paper.pdf "Read"), [gone][gone] or [this][lost].
It costs $5 or $6 at [the inn](https://example.com/Inn_(town\)).

<div>
$$
d_1
$$
</div>

\\[ e \\]

\begin{align}
f &= g
\end{align}

| h | i
| j | k

<p id = "end"></p>

[The end](#end)`;

const { at, has, html, main, file, report, warnings } = await imported('jekyll', {
  '_config.yml': `title: Field notes
url: https://example.org
baseurl: /notes
timezone: Asia/Tokyo
paginate: 4
exclude: [scripts, "*.psd"]
plugins: [jekyll-redirect-from]
kramdown: { input: kramdown }
collections:
  huts: { output: true, permalink: "/shelter/:name/" }
  quotes: {}
defaults:
  - { scope: { path: trips, type: posts }, values: { permalink: "/:short_year/:i_month/:y_day/:slug/" } }`,
  Gemfile: 'gem "jekyll"',
  '_data/people.yml': 'ada: { name: Ada }\nbo: { name: Bo }',
  '_includes/tip.md': 'Take *water*.\n',
  '_includes/video.html': '<iframe src="{{ include.id }}"></iframe>',
  'index.html': page('title: Home', '<ul>{% for post in site.posts %}<li>{{ post.title }}</li>{% endfor %}</ul>'),
  'about.md': page('title: About\npermalink: /about/\nredirect_from: [/me/, /old/me.html]', SYNTAX),
  '_posts/2019-01-01-tex.md': page('title: TeX\nexcerpt: Some sums', TEX),
  '_posts/2009-01-01-old.textile': page('title: Old'),
  '_layouts/post.html': "<script>MathJax = { tex: { inlineMath: [['$', '$']] } }</script>",
  'contact.markdown': page('title: Contact'),
  'gone.md': page('redirect_to: https://example.com/new'),
  'plain.txt': 'As it is',
  'scripts/tool.md': page('title: Tool'),
  'logo.psd': '',
  'assets/map.svg': SVG,
  '_posts/2020-03-04-first-walk.md': page('title: First\ncategories: Alps Winter\ntags: a b', "## 2. What's new 2\n"),
  '_posts/2020-03-05-late.md': page('title: Late\ndate: 2020-03-05 23:30:00 +0000'),
  '_posts/2020-03-06-no-front-matter.md': 'Only text.',
  '_posts/2020-03-07-hidden.md': page('title: Hidden\npublished: false'),
  '_posts/2020-03-08-odd.md': page('title: One: two\ntitle: [x\ndate: soon\norder: first'),
  '_posts/2999-01-01-ahead.md': page('title: Ahead'),
  'trips/_posts/2021-02-03-Far Away.md': page('title: Far'),
  '_drafts/idea.md': page('title: Idea'),
  '_huts/lower.md': page('title: Lower hut'),
  '_quotes/one.md': page('title: Quote'),
  'de/about.md': page('title: Über uns\nlang: de\npermalink: /de/about/'),
});

test.each([
  ['/contact.html', 'Contact'],
  ['/alps/winter/2020/03/04/first-walk.html', 'First'],
  ['/2020/03/06/late.html', 'Late'],
  ['/2020/03/06/no-front-matter.html', 'No Front Matter'],
  ['/21/2/034/far-away/', 'Far'],
  ['/shelter/lower/', 'Lower hut'],
  ['/page2/', '/notes/'],
  ['/me/', '/notes/about/'],
  ['/old/me.html', '/notes/about/'],
  ['/gone.html', 'https://example.com/new'],
])('%s still answers', (path, found) => {
  expect(at(path)).toContain(found);
});

test('posts keep their dates and tags, and a loop over them is a list', () => {
  expect(html('/alps/winter/2020/03/04/first-walk.html')).toMatch(/<time datetime="2020-03-0[34]/);
  expect(file('content/posts/2020-03-04-first-walk.md')).toContain('tags:\n  - a\n  - b');
  expect(file('content/index.html')).toContain('::page_list');
  expect(main('/')).toMatch(/Far[\s\S]*Late[\s\S]*First/);
});

test('what was unpublished stays so, and other files are copied', () => {
  for (const title of ['Hidden', 'Ahead', 'Idea', 'Quote', 'Tool'])
    expect(html('/sitemap.xml')).not.toMatch(new RegExp(title, 'i'));
  expect(file('content/drafts/idea.md')).toContain('draft: true');
  expect(['/plain.txt', '/assets/map.svg', '/logo.psd', '/Gemfile'].map(has)).toEqual([true, true, false, false]);
});

test('Liquid and kramdown become ours, but not in code', () => {
  const about = main('/about/');
  for (const part of [
    'Welcome to Field notes, by ADA.',
    'href="/notes/alps/winter/2020/03/04/first-walk.html#whats-new-2"',
    'href="/notes/shelter/lower/"',
    'href="/notes/assets/map.svg"',
    'Write {{ this }} to print it.',
    '<code>{{ site.title }}</code> and <code>{: .x}</code>',
    'Take <em>water</em>.',
    '<a href="https://example.com" target="_blank">Out</a>',
    '<td>a</td>',
    '<a href="/notes/about/">aside</a>',
    'Ada;Bo;',
  ])
    expect(about).toContain(part);
  expect(about).not.toMatch(/secret|\{%/);
  expect(file('content/about.md')).toContain('```ruby showLineNumbers\nputs "*a*"\n```');
  expect(file('content/about.md')).toContain(':::warning\n\nMind the ice.');
});

test('what MathJax typeset is a formula, and loose links and tables are read as kramdown did', () => {
  const post = main('/2019/01/01/tex.html');
  expect(post.match(/<math/g)).toHaveLength(5);
  expect(file('content/posts/2019-01-01-tex.md')).toContain('Let $$a_1 * b_2$$ and');
  expect(post).toContain('be (small), as in <a href="https://example.com/a%20paper.pdf" title="Read">');
  expect(post).toContain('$5 or $6 at <a href="https://example.com/Inn_(town)">');
  expect(post).toContain('<td>k</td>');
  expect(main('/')).toContain('Some sums');
});

test('a reference without a definition and a post in another format are reported', () => {
  expect(main('/2019/01/01/tex.html')).toContain(', gone or [this][lost].');
  expect(report).toMatch(/has no definition.* In 1 place: _posts\/2019-01-01-tex.md:6/);
  expect(report).toMatch(/another format.*old\.textile/);
});

test("every link and anchor leads somewhere, kramdown's ids too", () => {
  expect(warnings).toEqual([]);
});

test("a tag or include of the site's own is a block that shows its content", () => {
  expect(file('content/about.md')).toContain(':::weather{value="zermatt" days="3"}');
  expect(main('/about/')).toContain('It may <strong>snow</strong>.');
  expect(main('/about/')).toContain('The climb');
  expect(report).toMatch(/## Needs a person[\s\S]*templates\/blocks\/weather.eta\. In 1 place: about.md:\d+/);
});

test('the menu has the pages, and not the years of the posts', () => {
  const [menu] = /<nav class="site-menu[\s\S]*?<\/nav>/.exec(html('/'));
  expect(menu.match(/(?<=href=")[^"]*/g)).toEqual(['/notes/about/', '/notes/contact.html']);
});

test('odd front matter is kept as text, and reported', () => {
  expect(has('/2020/03/08/odd.html')).toBe(true);
  expect(file('content/posts/2020-03-08-odd.md')).toContain('old_order: first');
  expect(report).toContain('_posts/2020-03-08-odd.md');
});

test('pages in a language of their own are paired', () => {
  expect(html('/de/about/')).toContain('<html lang="de"');
  expect(html('/about/')).toContain('hreflang="de" href="https://example.org/notes/de/about/"');
});
