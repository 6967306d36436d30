import { defineBlock } from 'precast';
import type { HutLocation } from './hut-location.ts';
import { findLocation } from './locations.ts';

export const hut = defineBlock({
  name: 'Hut',
  description: 'The hut in the front matter of the page.',
  load(ctx) {
    // The build has checked it against the key that index.ts declares.
    const value = ctx.page.attributes.hut as HutLocation | undefined;
    return { location: findLocation(value?.location), label: value?.label };
  },
});
