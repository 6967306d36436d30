import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const DOCS = { 'config/site.yaml': 'title: Routes\ntheme: docs\nplugins: { search: false }\n' };

/** What the theme printed on a built page. */
export function pageAt(site, path) {
  const html = readFileSync(join(site.root, 'dist/public', path, 'index.html'), 'utf8');
  const tree = /<nav class="docs-tree".*?<\/nav>/s.exec(html)?.[0] ?? '';
  return {
    html,
    labels: Array.from(tree.matchAll(/>([^<>\n]+)<\/(?:a|summary)>/g), ([, label]) => label),
    current: Array.from(tree.matchAll(/aria-current="page">([^<]*)/g), ([, label]) => label),
    prev: /<a rel="prev" href="([^"]*)"><small/.exec(html)?.[1],
    next: /<a rel="next" href="([^"]*)"><small/.exec(html)?.[1],
  };
}

/** The pages that a reader passes who always takes the same one of the two links. */
export function walk(site, from, rel) {
  const paths = [];
  for (let path = from; path && !paths.includes(path); path = pageAt(site, path)[rel]) paths.push(path);
  return paths;
}
