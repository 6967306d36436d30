import type { Colouring } from '../../content/code/colour.ts';
import { highlightBody } from '../../content/code/highlight.ts';
import type { Body } from '../../content/page-meta.ts';

/** The work on a compiled body that has to be waited for. It changes the body in place, and may be done again. */
export async function finishBody(site: Colouring, body: Body): Promise<void> {
  await highlightBody(site, body);
}
