import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { isAbsolute, join, posix, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Place } from './problem.ts';

const FRAME = /^\s+at (?:async )?(?:.*? \()??((?:file:\/\/|\/|[A-Za-z]:\\).*):(\d+):(\d+)\)?$/gm;
const BUNDLE = /(?:^|\/)(\.precast\/(?:dev-)?code\/\w+|[^/]+\/server\/code-\w+)\/[^/]+\.mjs$/;

/** Where in a plugin's source `error` was thrown, if it passed through one. */
export function placeOfError(error: unknown, root: string): Place {
  if (!(error instanceof Error)) return {};
  const places: Place[] = [];
  for (const [, address = '', line, column] of String(error.stack).matchAll(FRAME)) {
    const place = placeOfFrame(address, Number(line), Number(column), root);
    // The site's owner can do more with the call that the plugin made than with a line deep in a library.
    if (place?.file?.startsWith('plugins/')) return place;
    if (place) places.push(place);
  }
  return places[0] ?? {};
}

function placeOfFrame(address: string, line: number, column: number, root: string): Place | undefined {
  try {
    const file = isAbsolute(address) ? address : fileURLToPath(address);
    const folder = BUNDLE.exec(file.replaceAll(sep, '/'))?.[1];
    if (!folder) {
      // With --enable-source-maps, Node has done the mapping already.
      const inside = relative(join(root, 'plugins'), file).replaceAll(sep, '/');
      return inside.startsWith('../') || isAbsolute(inside) ? undefined : { file: `plugins/${inside}`, line };
    }
    const entry = new SourceMap(JSON.parse(readFileSync(`${file}.map`, 'utf8'))).findEntry(line - 1, column - 1);
    if (!('originalSource' in entry) || entry.generatedLine !== line - 1) return undefined;
    return { file: posix.join(folder, entry.originalSource), line: entry.originalLine + 1 };
  } catch {
    // A later build has removed the bundle.
    return undefined;
  }
}
