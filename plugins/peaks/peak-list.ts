import { defineBlock } from 'precast';

/** It reads stored entries, so it is a hole in a prebuilt page, and is cached until a peak changes. */
export const peakList = defineBlock({
  name: 'Peak list',
  description: 'The highest peaks in the summit book.',
  options: { limit: { type: 'number', min: 1, step: 1, default: 100 } },
  fallback: '<p>The summit book cannot be opened just now.</p>',
  async load(ctx, { limit }) {
    return { peaks: await ctx.entries('peak').sortBy('height', 'desc').limit(limit).all() };
  },
});
