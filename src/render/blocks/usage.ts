import { ALERT_BLOCK } from '../../content/markdown/alerts.ts';
import type { Body, Part } from '../../content/page-meta.ts';
import type { Site } from '../site/site.ts';

function handlesIn(parts: Part[]): string[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string') return [];
    // To its author, an alert is a quote and not a block that they placed.
    return [...(part.block === ALERT_BLOCK ? [] : [part.block]), ...handlesIn(part.parts ?? [])];
  });
}

/** The blocks that a body and its areas name, or undefined if there are none. */
export function blocksIn({ parts, areas }: Body): string[] | undefined {
  const handles = handlesIn(areas ? [...parts, ...Object.values(areas).flat()] : parts);
  return handles.length > 0 ? [...new Set(handles)] : undefined;
}

/** Whether a page, an area or a template that the site's theme can reach names the block. */
export function usesBlock({ pages, snapshot, settings, templates }: Site, handle: string): boolean {
  const calls = (name: string): boolean => {
    const source = templates.named(settings.theme, name).template?.source ?? '';
    return [...source.matchAll(/\bblock\(\s*["'`]([\w-]+)/g)].some((call) => call[1] === handle);
  };
  return (
    templates.namesIn(settings.theme, '').some(calls) ||
    Object.values(snapshot.areas).some((byFolder) =>
      Object.values(byFolder).some(({ parts }) => handlesIn(parts).includes(handle)),
    ) ||
    pages.startingWith('/').some(({ blocks }) => blocks?.includes(handle))
  );
}
