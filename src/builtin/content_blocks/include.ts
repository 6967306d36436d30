import { defineBlock } from 'precast';
import { pageAt } from './page-at.ts';

export const include = defineBlock({
  name: 'Include',
  description: 'The body of another page, or a shared area.',
  options: {
    page: { type: 'text', help: 'A path such as /about/, or a file such as ../about.md.' },
    area: { type: 'text', help: 'The name of a file in _areas/, for text that is no page of its own.' },
  },
  load(ctx, { page: written, area }) {
    if ((written === undefined) === (area === undefined)) {
      throw new Error('it takes either page or area, as in ::include{page="/about/"}.');
    }
    if (written === undefined) return { area };
    const page = pageAt(ctx, written);
    if (page?.kind === 'content') return { page };
    throw new Error(
      `"${written}" is not a published page: it is missing, a draft, not yet due, expired or restricted. Correct the path, or publish the page.`,
    );
  },
});
