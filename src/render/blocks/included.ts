import type { Part } from '../../content/page-meta.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { entryAt } from '../pages/access.ts';
import type { Frame } from '../reads/frame.ts';

/** Another page's body, whose blocks see the page that shows it. */
export async function renderIncluded(
  frame: Frame,
  path: string,
  renderParts: (frame: Frame, parts: Part[], file: string) => Promise<string>,
): Promise<string> {
  const { site, run } = frame;
  frame.read(`body:${path}`);
  frame.read(`page:${path}`);
  const page = entryAt(frame, path);
  if (!page && site.building && site.pages.get(path)) {
    throw new SiteError(`${path} is restricted, so a public page cannot include it. Link to it instead.`);
  }
  const body = page && site.bodyOf(page);
  if (!body) return '';
  // A server fills blocks side by side, so there is no one chain to follow. Its limit on depth ends a circle.
  if (!site.building) return renderParts(frame, body.parts, body.file);

  const start = run.including.indexOf(body.file);
  if (start >= 0) {
    const circle = [...run.including.slice(start), body.file].join(' includes ');
    throw new SiteError(`pages include each other in a cycle: ${circle}. Remove one of these includes.`);
  }
  run.including.push(body.file);
  try {
    return await renderParts(frame, body.parts, body.file);
  } finally {
    run.including.pop();
  }
}
