import type { Json } from '../formats/json.ts';
import type { Part } from './page-meta.ts';

/** The texts in a value that could name a file. */
export function fileNamesIn(value: Json | undefined): string[] {
  if (typeof value === 'string') return /^[^\n]+\.\w+([?#].*)?$/.test(value) ? [value] : [];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(fileNamesIn) : [];
}

/** What the options of blocks may name, or undefined if nothing. The images in a folder are `<folder>/*`. */
export function mentionsIn(parts: Part[]): string[] | undefined {
  const mentions = parts.flatMap((part) => {
    if (typeof part === 'string') return [];
    const { block, options, parts: inner = [] } = part;
    const folder = options.folder ?? (block === 'gallery' && inner.length === 0 ? '.' : undefined);
    return [...fileNamesIn(options), ...(folder === undefined ? [] : [`${folder}/*`]), ...(mentionsIn(inner) ?? [])];
  });
  return mentions.length > 0 ? mentions : undefined;
}
