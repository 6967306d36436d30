import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CSSOptions, Plugin } from 'vite';
import { digestOfFile, type Inputs } from '../bundler/bundle-cache.ts';
import { decodePath, STYLE, styleReferences } from './style-references.ts';

/**
 * Lightning CSS's flags for `:dir()` and `light-dark()`. What it writes for older browsers means something else: the
 * first goes by language, and the second is invalid unless a style sheet, rather than the page, sets `color-scheme`.
 */
const KEPT_AS_WRITTEN = 4 | 1_048_576;
/** `*zoom: 1` and `(min-width: 0\0)`, as in Bootstrap 3 and Pure. */
const OLD_HACK = /[\s;{]\*[a-z-]+\s*:|\\0\s*\)/i;
const ROOT_URL = /(?<=\burl\(\s*["']?)\/(?!\/)[^"')?#]+/g;

/**
 * Lightning CSS is quicker and places its errors better. Only PostCSS reads a byte-order mark or an old hack, and only
 * its maps are right: Lightning CSS mixes up the names of files that it imports at the same time.
 */
export function styleOptions(entries: string[], isMapped: boolean): CSSOptions {
  const files = new Set([...entries, ...styleReferences(entries).flatMap((reference) => reference.files)]);
  const texts = [...files].filter((file) => STYLE.test(file)).map((file) => readFileSync(file, 'utf8'));
  const hasHacks = texts.some((text) => OLD_HACK.test(text));
  const needsPostcss = isMapped || hasHacks || texts.some((text) => text.startsWith('\uFEFF'));
  return {
    lightningcss: { exclude: KEPT_AS_WRITTEN, errorRecovery: hasHacks },
    // Without any plugin, Vite would not have a sheet parsed.
    ...(needsPostcss && { transformer: 'postcss', postcss: { plugins: [{ postcssPlugin: 'precast', Once() {} }] } }),
  };
}

/** Makes `url(/photo.jpg)` relative if that file is in `content/`, so that it works below the path of the site's `url`. */
export function relativeContentUrls(site: string, inputs: Inputs): Plugin {
  const relative = (path: string): string => {
    const file = join(site, 'content', decodePath(path));
    inputs.set(file, digestOfFile(file));
    return inputs.get(file) ? `..${path}` : path;
  };
  return {
    name: 'precast:content-urls',
    transform: { filter: { id: STYLE }, handler: (code) => ({ code: code.replace(ROOT_URL, relative), map: null }) },
  };
}
