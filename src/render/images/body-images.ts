import { posix } from 'node:path';
import { splitLink } from '../../content/links.ts';
import { originOf } from '../../content/page-meta.ts';
import { isElsewhere } from '../../content/paths.ts';
import { printAttributes } from '../../formats/html.ts';
import { lineAt } from '../../formats/text.ts';
import type { Frame } from '../reads/frame.ts';
import { describeFault, measureContent, readImage } from './images.ts';

/** It steps over what is not markup. */
const IMAGE_TAG = /<!--.*?-->|<script\b.*?<\/script>|(<img\s(?:[^>"']|"[^"]*"|'[^']*')*?)(\s*\/?>)/gis;
const ATTRIBUTE = /\s([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+)))?/g;

function attributesIn(tag: string): Map<string, string> {
  const pairs = Array.from(tag.matchAll(ATTRIBUTE), ([, name = '', double, single, bare]): [string, string] => [
    name.toLowerCase(),
    double ?? single ?? bare ?? '',
  ]);
  return new Map(pairs);
}

/** A body keeps no lines, so the image's is found by looking for its name. */
function lineOfImage(frame: Frame, file: string, spellings: string[]): number {
  const text = frame.site.readFile(file)?.normalize() ?? '';
  const at = spellings.map((each) => text.indexOf(each)).find((index) => index >= 0);
  return at === undefined ? 1 : lineAt(text, at);
}

/** A missing image is left to the link check. */
function measuresFor(frame: Frame, written: Map<string, string>, file: string): object {
  const src = written.get('src') ?? '';
  if (src === '' || isElsewhere(src) || written.has('srcset')) return {};
  const { path, source } = splitLink(src, file);
  const shown = /^[1-9]\d*$/.test(written.get('width') ?? '') ? Number(written.get('width')) : undefined;
  const fault = readImage(frame, source, shown)?.fault;
  if (fault && frame.site.building) {
    frame.read(`file:${file}`);
    const line = lineOfImage(frame, file, [`(${path}`, src, path, posix.basename(path)]);
    frame.reads.warnings.push({ file, line, message: describeFault(path, fault) });
  }
  const { width, height, ...sources } = measureContent(frame, source, shown);
  // The author's own width or height, with ours for the other side, could stretch the image.
  const fits = !written.has('height') && (!written.has('width') || width === shown);
  return fits ? { ...sources, width, height } : sources;
}

/** Makes the images in an author's HTML responsive. Attributes that the author wrote stay as they are. */
export function withImages(frame: Frame, html: string, file: string): string {
  if (!/<img\s/i.test(html)) return html;
  // The first in the page's own text is likely to be in view at once.
  const isBody = frame.depth === 0 && file === originOf(frame.run.target.page);
  return html.replace(IMAGE_TAG, (whole, tag?: string, end?: string) => {
    if (tag === undefined) return whole;
    const written = attributesIn(tag);
    const loading = isBody && !frame.hasImage ? undefined : 'lazy';
    frame.hasImage ||= isBody;
    const added = Object.entries({ ...measuresFor(frame, written, file), loading });
    return tag + printAttributes(Object.fromEntries(added.filter(([name]) => !written.has(name)))) + end;
  });
}
