import type { Html } from '../formats/html.ts';
import type { StoredFile } from './files.ts';
import type { Page } from './page.ts';

export interface ImageOptions {
  /** Left out, the image counts as decoration. */
  alt?: string;
  /** The widest that it is shown, in CSS pixels. Copies wider than a dense screen needs are then not made. */
  width?: number;
  /** The `sizes` attribute. */
  sizes?: string;
  class?: string;
  /** `lazy` by default. */
  loading?: 'lazy' | 'eager';
  /** The page that a relative path is beside. By default it is the one being rendered. */
  page?: Page;
}

/** Prints as an `<img>`. What is not known of an image, such as the size of one on another site, is undefined. */
export interface Image extends Html {
  /** The link to the file at its full size. */
  readonly src: string;
  readonly srcset: string | undefined;
  readonly sizes: string | undefined;
  readonly width: number | undefined;
  readonly height: number | undefined;
}

export interface ImageMembers {
  /**
   * A responsive image, from a path beside the page or from the root of `content/`, a URL, or a public stored file.
   * @example it.image(post.attributes.cover, { page: post, width: 320, alt: '' })
   */
  image(src: string | StoredFile, options?: ImageOptions): Image;
  /** The images in a folder beside the page or from the root of `content/`, by name, as paths for `image`. */
  images(folder?: string): string[];
}
