const PAGE_EXTENSION = /\.(?:md|markdown|html?)$/i;
/** What a URL would need escaped, or a file system refuses. */
const UNSAFE = /-*[\s\p{Cc}\p{Cs}?#%\\"<>|^`{}*:][-\s\p{Cc}\p{Cs}?#%\\"<>|^`{}*:]*/gu;

/** What this folder holds is copied to the root of the site as it is, and is always public. */
export const UNTOUCHED = 'content/_public/';

export function isPageFile(name: string): boolean {
  return PAGE_EXTENSION.test(name);
}

/** The folders and the name that stand for a page: `content/a/b.md` and `content/a/b/index.md` give `a` and `b`. */
export function namesOfFile(file: string): string[] {
  const names = file.normalize().replace(PAGE_EXTENSION, '').split('/').slice(1);
  return /^_?index$/i.test(names.at(-1) ?? '') ? names.slice(0, -1) : names;
}

/** The path of a page that has no `slug` or `url`: `content/a/My trip.md` gives `/a/My-trip/`. */
export function pathOfFile(file: string): string {
  const path = ['', ...namesOfFile(file).map((name) => name.replace(UNSAFE, '-')), ''].join('/');
  // Static hosts look for this very file.
  return path === '/404/' ? '/404.html' : path;
}

/** The names along a decoded path. Undefined if it leaves the site. */
function namesOfPath(text: string): string[] | undefined {
  if (/^(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i.test(text)) return undefined;
  const names: string[] = [];
  for (const name of text.split(/[/\\]/)) {
    if (name === '..') {
      if (names.pop() === undefined) return undefined;
    } else if (name !== '' && name !== '.') names.push(name);
  }
  return names;
}

/** A path as someone wrote it, in the form of `PageMeta.path`. Undefined if it leaves the site. */
export function normalisePath(input: string): string | undefined {
  if (/^(?:\/[\w-]+)*\/$/.test(input)) return input;
  const text = decode(input.trim()).normalize();
  const path = namesOfPath(text)
    ?.map((name) => `/${name.replace(UNSAFE, '-')}`)
    .join('');
  if (path === undefined) return undefined;
  return text.endsWith('.html') ? path.replace(/\/index\.html$/, '/') : `${path}/`;
}

/** An old URL as the server looks it up. Nothing in it is replaced, since it was another system that chose it. */
export function pathOfAlias(input: string): string | undefined {
  const text = input
    .trim()
    .replace(/(?:%[\da-f]{2})+/gi, decode)
    .normalize();
  const path = namesOfPath(text)
    ?.map((name) => `/${name}`)
    .join('');
  if (path === undefined) return undefined;
  return /\.html?$/i.test(path) ? path.replace(/\/index\.html$/, '/') : `${path}/`;
}

/** A `%` that starts no escape, as in `100%`, is only a character. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Whether an address has a scheme or a host, and so names nothing in `content/`. */
export const isElsewhere = (address: string): boolean => /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(address);
