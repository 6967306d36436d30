import { Html } from '../../formats/html.ts';
import type { Plugin } from '../../host/plugins.ts';
import { type Marked, mark, splitAtHoles } from '../blocks/holes.ts';
import { contextOf } from '../context/context.ts';
import type { Frame } from '../reads/frame.ts';
import type { Registry } from '../site/registry.ts';
import { callHook, describeValue, hookError } from './call-hook.ts';

/** An element, since minifiers drop comments, and a `template`, since a parser leaves that wherever it stands. */
const placeholder = (index: number): string => `<template data-precast-hole="${index}"></template>`;
const PLACEHOLDER = /<template\b[^<>]*?\bdata-precast-hole=["']?(\d+)[^<>]*>\s*<\/template>/gi;

export function isTransformed({ plugins }: Registry, { isPage }: { isPage?: boolean }): boolean {
  return !!isPage && plugins.some(({ definition }) => definition.transformHtml);
}

async function transformBy(plugin: Plugin, frame: Frame, page: string, holes: number): Promise<string> {
  const hook = { plugin, name: 'transformHtml' };
  const given = await callHook(frame.site, hook, () =>
    plugin.definition.transformHtml?.(contextOf(frame, plugin.handle), page),
  );
  if (typeof given !== 'string' && !(given instanceof Html))
    throw hookError(hook, `returned ${describeValue(given)}. Return the page's HTML, changed or not.`);
  const html = String(given);
  if (holes === 0) return html;
  const kept = new Set(Array.from(html.matchAll(PLACEHOLDER), ([, index]) => Number(index)));
  if (kept.size === holes && [...kept].every((index) => index < holes)) return html;
  throw hookError(hook, 'lost the place of a live block. Leave each <template data-precast-hole> as it is.');
}

/** Hands a page to each plugin's `transformHtml` in load order. Its holes are hidden from them, and then `restore`d. */
export async function transformHtml(
  frame: Frame,
  html: string,
  restore: (hole: Marked) => string = mark,
): Promise<string> {
  const holes: Marked[] = [];
  let page = splitAtHoles(html)
    .map((piece) => (typeof piece === 'string' ? piece : placeholder(holes.push(piece) - 1)))
    .join('');
  for (const plugin of frame.site.plugins) {
    if (plugin.definition.transformHtml) page = await transformBy(plugin, frame, page, holes.length);
  }
  if (holes.length === 0) return page;
  return page.replace(PLACEHOLDER, (_, index) => restore(holes[Number(index)] as Marked));
}
