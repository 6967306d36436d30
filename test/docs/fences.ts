import { readdirSync, readFileSync } from 'node:fs';

const ROOT = new URL('../../', import.meta.url);

export const PAGES = Object.fromEntries(
  [
    'README.md',
    'CHANGELOG.md',
    ...readdirSync(new URL('docs', ROOT), { recursive: true }).map((name) => `docs/${name}`),
  ]
    .filter((file) => file.endsWith('.md'))
    .map((file) => [file, readFileSync(new URL(file, ROOT), 'utf8')]),
);

/** A page's code fences. One is a `file` if the line above it or its own first comment names one. */
export function fencesOf(page) {
  const text = PAGES[page];
  return Array.from(text.matchAll(/(?:^`([^`\n]+)`:\n\n)?^(`{3,})(\w+)\n(.*?)^\2$/gms), (match) => {
    const [, above, , lang, code] = match;
    const file = above ?? /^(?:#|\/\/|\/\*|<% \/\*) ((?:config|content|plugins|themes)\/\S+\.\w+)/.exec(code)?.[1];
    return { page, lang, code, file, line: text.slice(0, match.index).split('\n').length };
  });
}

export const filesOf = (fences) => Object.fromEntries(fences.flatMap(({ file, code }) => (file ? [[file, code]] : [])));
