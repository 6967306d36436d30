import { defineBlock } from 'precast';

/** `02_larch-saddle.jpg` is "02 larch saddle": poor words for a picture, but a link needs some. */
function nameOf(path: string): string {
  return path.replace(/^.*\/|\.\w+$/g, '').replace(/[-_]+/g, ' ');
}

export const gallery = defineBlock({
  name: 'Gallery',
  description: 'A grid of the Markdown images inside it, or of the pictures in a folder.',
  options: { folder: { type: 'text', help: 'A folder beside the page, or a path from the root.' } },
  load(ctx, { folder }) {
    return {
      /** A function, because only the template knows whether the block has content of its own. */
      pictures(hasContent: boolean) {
        if (hasContent && folder === undefined) return [];
        const paths = ctx.images(folder);
        if (paths.length === 0) ctx.warn(`there are no images in "${folder ?? '.'}". Name a folder beside the page.`);
        return paths.map((path) => ctx.image(path, { alt: nameOf(path), width: 400 }));
      },
    };
  },
});
