import { expect, test } from 'vitest';
import { activeContentOf } from '../../lib/index.js';

test.for([
  '<script>run()</script>',
  '<img src=x onerror=run()>',
  '<a href="java&#115;cript:run()">a</a>',
  '[a](javascript:run())',
  '[a]\n\n[a]: JAVASCRIPT:run()',
  '<javascript:run()>',
  '<iframe srcdoc="x"></iframe>',
  '<svg><animate attributeName="href"/></svg>',
  '<!-- --!><img src=x onerror=run()> -->',
  '<div title="',
  '<my-widget></my-widget>',
  ':::note\n<script>run()</script>\n:::',
  '::button{url="javascript:run()"}',
  '---\nlink: "javascript:run()"\n---\n',
  '---\nnotes: [{ text: "<img src=x onerror=run()>" }]\n---\n',
  '---\nareas:\n  footer: "[a](javascript:run())"\n---\n',
])('%j could run a script', (text) => {
  expect(activeContentOf('content/a.md', text)).not.toEqual([]);
});

test.for([
  '# Title\n\n**Bold**, [a link](https://example.org/?a=1&b=2) and ![a photo](a.jpg "Its title").',
  '`<script>` and\n\n```html\n<script>run()</script>\n```',
  '| a | b |\n| :- | -: |\n| 1 | 2 |\n\n- [x] done\n\nA note[^1]\n\n[^1]: Here.',
  '<details><summary>More</summary><img src="a.png" alt="It\'s here" width=20></details>',
  '---\ntitle: "JavaScript: the good parts"\ndescription: On Vec<T, U>\n---\n::page_list{under="/blog"}',
])('%j is harmless', (text) => {
  expect(activeContentOf('content/a.md', text)).toEqual([]);
});

test('code in an HTML page is markup, and so is what looks like front matter in an area', () => {
  expect(activeContentOf('content/a.html', '`<script>run()</script>`')).toEqual(['<script>run()']);
  expect(activeContentOf('content/_areas/a.md', '---\n# <script>run()</script>\n---\n')).not.toEqual([]);
});
