import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { kindOf } from '../../formats/files/list-files.ts';
import { findPackage, packageNameOf, readPackage } from '../bundler/packages.ts';

/** An `@import` or a `url()` that names a file. */
export interface StyleReference {
  kind: 'import' | 'url';
  from: string;
  line: number;
  specifier: string;
  /** Absolute. Empty when nothing is there. */
  files: string[];
}

export const STYLE = /\.(css|less|s[ac]ss)$/i;
export const SASS = /\.s[ac]ss$/;
const REFERENCE =
  /\/\*[\s\S]*?\*\/|^\s*\/\/.*|(@import\s*(?:\([^)]*\)\s*)?(?:url\(\s*)?|\burl\(\s*)(?:"([^"\n]*)"|'([^'\n]*)'|([^\s"');]+))/gm;

/** What the style sheets among `files` refer to, at any depth. Vite follows these too, but does not say which. */
export function styleReferences(files: Iterable<string>): StyleReference[] {
  const references: StyleReference[] = [];
  const waiting = new Set(files);
  for (const from of waiting) {
    if (!STYLE.test(from) || kindOf(from) !== 'file') continue;
    const text = readFileSync(from, 'utf8');
    for (const match of text.matchAll(REFERENCE)) {
      const specifier = match[2] ?? match[3] ?? match[4];
      // Addresses, fragments and variables name no file.
      if (!specifier || /^([a-z][\w+.-]*:|[/#]|@[\w-]+$|var\()|[@#]\{|^\$/i.test(specifier)) continue;
      const kind = match[1]?.startsWith('@') ? 'import' : 'url';
      // Sass finds its imports by rules of its own, and says which files they were.
      if (kind === 'import' && SASS.test(from)) continue;
      const line = text.slice(0, match.index).split('\n').length;
      const reference: StyleReference = { kind, from, line, specifier, files: filesFor(specifier, dirname(from)) };
      references.push(reference);
      for (const file of reference.files) waiting.add(file);
    }
  }
  return references;
}

function filesFor(specifier: string, folder: string): string[] {
  const path = decodePath(specifier.replace(/[?#].*/, ''));
  const existing = (file: string): string[] =>
    [file, `${file}.less`, `${file}.css`].filter((f) => kindOf(f) === 'file');
  const nearby = existing(resolve(folder, path));
  const name = nearby.length === 0 ? packageNameOf(path) : undefined;
  const home = name && findPackage(name, folder);
  if (!home) return nearby;
  const { style, main } = readPackage(home);
  return [join(home, 'package.json'), ...existing(join(home, path.slice(name.length) || String(style ?? main)))];
}

export function decodePath(path: string): string {
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}
