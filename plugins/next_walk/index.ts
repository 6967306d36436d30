import { definePlugin } from 'precast';
import { nextWalk, type Walk } from './next-walk.ts';

export default definePlugin({
  handle: 'next_walk',
  version: '1.0.0',
  name: 'Next walk',
  description: 'A live notice of the next walk in content/_data/walks.yaml.',
  blocks: {
    next_walk: {
      // Reading `ctx.now` is all it takes to be live. The page is still prebuilt, with a hole here.
      load(ctx) {
        const walks: Walk[] = ctx.data.walks ?? [];
        return nextWalk(walks, ctx.now, ctx.site.timezone);
      },
      fallback: '<p class="next-walk">We walk every week. The About page has the programme.</p>',
    },
  },
});
