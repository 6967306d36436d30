import { type Size, widthsOf } from './widths.ts';

/** What a build knows of an image in `content/`. */
export interface ImageInfo {
  /** Of its content. */
  hash: string;
  size?: Size;
  resizable?: boolean;
  /** It holds coordinates, so a copy without them is published in its place. */
  located?: boolean;
  /** Why it cannot be shown. */
  fault?: string;
}

/** By each file's name from the site's folder, with accents composed. */
export type Images = Record<string, ImageInfo>;

/** A smaller copy of an image in `content/`. */
export interface Variant {
  file: string;
  width: number;
  /** Made from the content, so the bytes under a name never change. */
  name: string;
}

export const VARIANTS_PATH = '/assets/images/';

export function variantsOf(file: string, image: ImageInfo | undefined, shown?: number): Variant[] {
  if (!image?.size || !image.resizable) return [];
  return widthsOf(image.size, shown).map((width) => ({ file, width, name: `${image.hash}-${width}.webp` }));
}

/** The variant that belongs at a path of the site, whether or not it has been made. */
export function variantAt(images: Images, path: string): Variant | undefined {
  if (!path.startsWith(VARIANTS_PATH)) return undefined;
  const name = path.slice(VARIANTS_PATH.length);
  return Object.entries(images)
    .flatMap(([file, image]) => (name.startsWith(image.hash) ? variantsOf(file, image) : []))
    .find((variant) => variant.name === name);
}
