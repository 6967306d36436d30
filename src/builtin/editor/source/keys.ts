import { type Json, parsePage } from 'precast';
import { editPage } from './page-text.ts';

const plain = (key: string): string => key.toLowerCase().replace(/[-_ ]/g, '');

/** How the front matter spells one of a page's own keys, if it has it. */
export function spellingOf(values: Record<string, Json>, name: string): string | undefined {
  return Object.keys(values).find((key) => plain(key) === plain(name));
}

/** The text of a page that was at `oldPath`, and is now at `path`. */
export function withAlias(text: string, oldPath: string, path: string): string {
  const { values } = parsePage(text);
  const key = spellingOf(values, 'aliases') ?? 'aliases';
  const kept = [values[key] ?? []].flat().filter((alias) => alias !== path && alias !== oldPath);
  return oldPath === path ? text : editPage(text, { [key]: [...kept, oldPath] });
}
