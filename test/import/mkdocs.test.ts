import { expect, test } from 'vitest';
import { imported, page, SVG } from './old-site.ts';

const SYNTAX = `# Setup

!!! warning "Loose *rock*"

    Wear a helmet.

    === "Train"

        \`\`\` sh title="go.sh" hl_lines="1"
        !!! note
        \`\`\`

    ===  "Car"

        Park below.
        \`\`\`

??? tip
    Folded.

Term

:   !!! note

        In a definition.

> !!! danger
>     In a quote.

[Go](../index.md#cafe-tea){ .md-button } with ++ctrl+c++, [the shop][shop] and [tea][cafe-tea].

![Map](map.svg){ width="30" }

--8<-- "parts/sign.md"

#### <!-- md:setting fast.mode -->

Turn [it][fast.mode] on, with \`\`#!js \`ticks\` \`\` and \\(x_1\\) \\[1\\].

| a | b |
|---- -|
| 1 | 2 |

::: trails.api
    options:
      heading_level: 2`;

const { at, has, html, main, file, report, warnings } = await imported('mkdocs', {
  'mkdocs.yml': `site_name: Trails
site_url: !ENV [SITE_URL, "https://example.org/"]
docs_dir: manual
draft_docs: drafts/
hooks: [hooks.py]
nav:
  - Start:
      - Welcome: index.md
      - Questions: faq.md
  - User guide:
      - guide/README.md
      - guide/setup.md
      - guide/advanced.md
plugins:
  - blog
  - redirects: { redirect_maps: { old/setup.md: guide/setup.md } }
markdown_extensions:
  - pymdownx.keys
  - pymdownx.arithmatex
  - pymdownx.snippets: { auto_append: [parts/links.md] }
  - pymdownx.emoji:
      emoji_index: !!python/name:material.extensions.emoji.twemoji`,
  'parts/sign.md': 'Signed, *the warden*.',
  'parts/links.md': '[shop]: https://example.com/shop\n[unused]: https://example.com/unused\n',
  'manual/index.md': '# Trails\n\n## Café & tea',
  'manual/faq.md': 'No heading.',
  'manual/guide/README.md': '# The guide',
  'manual/guide/setup.md': SYNTAX,
  'manual/guide/advanced.md': '# Advanced',
  'manual/guide/map.svg': SVG,
  'manual/drafts/idea.md': '# Idea',
  'manual/blog/index.md': '# News',
  'manual/blog/posts/a.md': page('date: { created: 2023-04-05 }\ncategories: [Big Hills]', "# It's Open!\n\nText."),
  'manual/blog/posts/b.md': page('date: 2023-04-06\ndraft: true', '# Unsaid'),
});

test.each([
  ['/faq/', 'Questions'],
  ['/guide/', 'The guide'],
  ['/blog/2023/04/05/its-open/', 'Open!'],
  ['/blog/category/big-hills/', 'Big Hills'],
  ['/blog/archive/2023/', '2023'],
  ['/old/setup/', '/guide/setup/'],
])('%s still answers', (path, found) => {
  expect(at(path)).toContain(found);
});

test('the blog lists its posts, and drafts stay out', () => {
  expect(main('/blog/')).toContain('href="/blog/2023/04/05/its-open/"');
  expect(html('/sitemap.xml')).not.toMatch(/unsaid|idea/);
  expect(has('/guide/map.svg')).toBe(true);
});

test("the sidebar has the navigation's groups, names and order", () => {
  const [sidebar] = /<nav class="docs-tree[\s\S]*?<\/nav>/.exec(html('/faq/'));
  expect(sidebar.match(/(?<=>)[A-Z][^<]+/g).slice(0, 6)).toEqual([
    'Start',
    'Welcome',
    'Questions',
    'User guide',
    'Setup',
    'Advanced',
  ]);
});

test('notes, tabs and the extensions become ours, but not in code', () => {
  const setup = main('/guide/setup/');
  for (const part of [
    '<kbd>Ctrl</kbd>+<kbd>C</kbd>',
    '<a href="https://example.com/shop">the shop</a>',
    '<a href="/#cafe-tea">tea</a>',
    '<a href="#fast.mode">it</a>',
    'Signed, <em>the warden</em>.',
    '<td>2</td>',
    '<code>`ticks`</code>',
    '<msub>',
    ' [1].',
    'width="30"',
  ])
    expect(setup).toContain(part);
  expect(setup.replace(/<pre[\s\S]*?<\/pre>/g, '')).not.toMatch(/!!!|\?\?\?|===|:::|```|\{ /);
  expect(setup.match(/<pre/g)).toHaveLength(1);
  const source = file('content/guide/setup.md');
  expect(source).toMatch(/warning\[Loose \*rock\*\][\s\S]*:::tab\[Train\]\s+```sh title="go.sh" \{1\}\n!!! note\n```/);
  expect(source).toContain(':::details[Tip]');
  expect(source).not.toContain('unused');
});

test('every link and anchor leads somewhere', () => {
  expect(warnings).toEqual([]);
});

test('a setting from the environment takes its default, and is reported', () => {
  expect(file('config/site.yaml')).toContain('url: https://example.org');
  expect(report).toContain('--set site_url=');
});
