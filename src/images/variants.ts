import { type Size, widthsOf } from './widths.ts';

/** What a build knows of an image in `content/`. */
export interface ImageInfo {
  /** Of its content. */
  hash: string;
  size?: Size;
  resizable?: boolean;
  /** It holds coordinates, so a copy without them is published in its place. */
  located?: boolean;
  /** Its copies of this width and more would have no fewer bytes than it has, so it is offered in their place. */
  tooWide?: number;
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
  const widths = widthsOf(image.size, shown).filter((width) => width < (image.tooWide ?? Infinity));
  return widths.map((width) => ({ file, width, name: `${image.hash}-${width}.webp` }));
}

/** Whether the original takes the place of a copy that an image shown this wide would have. */
export function offersOriginal(image: ImageInfo | undefined, shown?: number): boolean {
  return Boolean(image?.size && widthsOf(image.size, shown).some((width) => width >= (image.tooWide ?? Infinity)));
}

/** The variant that belongs at a path of the site, whether or not it has been made or is still offered. */
export function variantAt(images: Images, path: string): Variant | undefined {
  if (!path.startsWith(VARIANTS_PATH)) return undefined;
  const name = path.slice(VARIANTS_PATH.length);
  return Object.entries(images)
    .flatMap(([file, image]) => (name.startsWith(image.hash) ? variantsOf(file, { ...image, tooWide: undefined }) : []))
    .find((variant) => variant.name === name);
}
