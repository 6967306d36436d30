import { posix } from 'node:path';
import type { Part } from '../../content/page-meta.ts';
import { own } from '../../formats/json.ts';
import type { Frame } from '../reads/frame.ts';

function isBlank(parts: Part[]): boolean {
  return parts.every((part) => typeof part === 'string' && part.trim() === '');
}

function findArea(frame: Frame, name: string): { file: string; parts: Part[] } | undefined {
  const { page } = frame.readTarget();
  frame.read(`body:${page.path}`);
  const body = frame.site.bodyOf(page);
  const parts = own(body?.areas, name);
  if (body && parts) return { file: body.file, parts };

  frame.read(`page:${page.path}`);
  frame.read(`areas:${name}`);
  const shared = own(frame.site.snapshot.areas, name);
  let folder = page.kind === 'content' && page.file ? posix.dirname(page.file) : posix.join('content', page.path, '.');
  for (folder = folder.replace(/\/$/, ''); shared && folder !== '.'; folder = posix.dirname(folder)) {
    const area = own(shared, folder);
    if (!area) continue;
    frame.read(`area:${JSON.stringify([name, folder])}`);
    return area;
  }
  return undefined;
}

/** The page's own area of that name, else the nearest shared one at or above its folder. An empty one hides the rest. */
export function areaOf(frame: Frame, name: string): { file: string; parts: Part[] } | undefined {
  const area = findArea(frame, name);
  return area && !isBlank(area.parts) ? area : undefined;
}
