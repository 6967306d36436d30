import { type FileProcessor, InvalidFile } from 'precast';

/** A processor sees every file of the site, so this one looks only at new photos and their replacements. */
export const largeEnough: FileProcessor = {
  async process(ctx, { key, replaces, width = 0, height = 0 }) {
    const isPhoto = replaces ? await ctx.entries('photo').where('image', replaces).first() : key?.category === 'photo';
    if (!isPhoto) return undefined;
    const least = ctx.config.get('shortestSide', 0);
    if (Math.min(width, height) < least)
      throw new InvalidFile('too_small', `must be at least ${least} pixels on each side`);
    return { attributes: { panorama: width >= height * 2 } };
  },
};
