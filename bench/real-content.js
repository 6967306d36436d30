import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const FRONT_MATTER = /^(---|\+\+\+)\r?\n[\s\S]*?\n\1[^\n]*\n?/;
const TITLE = /^title\s*[:=]\s*["']?(.*?)["']?\s*$/m;

/** The day that is `count` days into 2015. */
export const dayOf = (count) => new Date(Date.UTC(2015, 0, 1 + count)).toISOString().slice(0, 10);

/**
 * A real site's Markdown as files of `content/` that are the same work for Precast and for Hugo. Each body stays whole,
 * with its code, tables, HTML and broken links, and the front matter is only a title and a date.
 */
export function realContent(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.md'));
  const pages = names.sort().map((name, index) => {
    const text = readFileSync(join(folder, name), 'utf8');
    const frontMatter = FRONT_MATTER.exec(text)?.[0] ?? '';
    const title = TITLE.exec(frontMatter)?.[1] || basename(name, '.md');
    // Hugo would look for the templates of shortcodes.
    const body = text.slice(frontMatter.length).replace(/\{\{([<%])/g, '{ {$1');
    // It would also take an index for a section or a bundle, and leave out pages.
    const file = /^_?index\.md$/.test(basename(name)) ? join(name, '../overview-page.md') : name;
    return [join('content', file), `---\ntitle: ${JSON.stringify(title)}\ndate: ${dayOf(index)}\n---\n${body}`];
  });
  return Object.fromEntries(pages);
}
