import { defineBlock } from 'precast';
import { gradeName } from './grade.ts';

const TERRAIN = ['Easy paths', 'Mountain paths', 'Rough mountain paths', 'Alpine tracks', 'Hard alpine ground'];

export const difficulty = defineBlock({
  name: 'Difficulty',
  description: 'The grade in the front matter of the page.',
  load(ctx) {
    const value = ctx.page.attributes.difficulty;
    return typeof value === 'number' ? { grade: gradeName(value), terrain: TERRAIN[value - 1] } : {};
  },
});
