import { posix } from 'node:path';
import type { StoredFile } from '../../api/files.ts';
import type { Image, ImageOptions } from '../../api/images.ts';
import { splitLink } from '../../content/links.ts';
import { isElsewhere } from '../../content/paths.ts';
import { Html, printAttributes } from '../../formats/html.ts';
import { own } from '../../formats/json.ts';
import { type ImageInfo, offersOriginal, VARIANTS_PATH, variantsOf } from '../../images/variants.ts';
import { type Size, WIDEST, widthsOf } from '../../images/widths.ts';
import { configOf } from '../context/config.ts';
import type { Frame } from '../reads/frame.ts';
import { publicPathOf } from '../site/content.ts';
import type { Project } from '../site/project.ts';
import { linkTo, prefixed, withoutBase } from '../urls/urls.ts';

type Measures = Pick<Image, 'srcset' | 'sizes' | 'width' | 'height'>;

/** About as wide as a column of text gets. */
const USUAL_WIDTH = 960;
const UNMEASURED: Measures = { srcset: undefined, sizes: undefined, width: undefined, height: undefined };

/** The input also says how wide the image is shown, which is how a build knows the variants that a page needs. */
export function readImage(frame: Frame, file: string, shown: number = WIDEST): ImageInfo | undefined {
  frame.read(`image:${JSON.stringify([file, shown])}`);
  return own(frame.site.snapshot.images, file);
}

export function imagesRead(inputs: string[]): [file: string, shown: number][] {
  return inputs.filter((input) => input.startsWith('image:')).map((input) => JSON.parse(input.slice(6)));
}

export function imagesIn({ snapshot }: Project, folder: string): string[] {
  const files = Object.keys(snapshot.images ?? {}).filter((file) => posix.dirname(file) === folder);
  return files.sort(new Intl.Collator('en', { numeric: true }).compare);
}

function measure(frame: Frame, size: Size | undefined, copies: string[], shown: number | undefined): Measures {
  if (!size) return UNMEASURED;
  const width = Math.min(size.width, shown ?? WIDEST);
  const height = Math.max(1, Math.round((size.height * width) / size.width));
  if (copies.length === 0) return { ...UNMEASURED, width, height };
  const room = shown === undefined ? Math.min(width, USUAL_WIDTH) : width;
  const usual = `(max-width: ${room}px) 100vw, ${room}px`;
  const sizes = shown === undefined ? String(configOf(frame, undefined).get('images.sizes', usual)) : usual;
  return { srcset: copies.join(', '), sizes, width, height };
}

/** `prefix` goes before each path. An author's HTML needs none, since all its links get theirs afterwards. */
export function measureContent(frame: Frame, file: string, shown: number | undefined, prefix = ''): Measures {
  const image = readImage(frame, file, shown);
  const copies = variantsOf(file, image, shown).map(({ name, width }) => `${prefix}${VARIANTS_PATH}${name} ${width}w`);
  if (copies.length > 0 && offersOriginal(image, shown)) {
    // In a `srcset`, a space or a comma would end the address.
    const path = publicPathOf(file).split('/').map(encodeURIComponent).join('/');
    copies.push(`${prefix}${path} ${image?.size?.width}w`);
  }
  return measure(frame, image?.size, copies, shown);
}

export function describeFault(src: string, fault: string): string {
  return `the image "${src}" cannot be read: ${fault}. Save it again as a JPEG, PNG, GIF, WebP or AVIF file.`;
}

/** Only a relative path reads the page, so a logo in a footer is the same on every page. */
function sourceOf(frame: Frame, written: string, page: ImageOptions['page']): string {
  if (written[0] === '/') return posix.join('content', withoutBase(frame, written)).normalize();
  const { file, path } = page ?? frame.readTarget().page;
  if (!page) frame.read(`page:${path}`);
  // In an included page, a path is beside that page.
  const included = page ? undefined : frame.run.including.at(-1);
  if (included) frame.readLocal();
  const beside = included ?? file;
  return posix.join(beside?.startsWith('content/') ? posix.dirname(beside) : `content${path}`, written).normalize();
}

type Found = Measures & { src: string };

function fromContent(frame: Frame, src: string, { page, width }: ImageOptions, warn: (text: string) => void): Found {
  if (isElsewhere(src)) return { ...UNMEASURED, src };
  // A path is a file's name as it stands, or else a link, as in Markdown.
  const file = [src, splitLink(src, '').path]
    .map((path) => sourceOf(frame, path, page))
    .find((each) => {
      frame.read(`published:${each}`);
      return frame.site.publicPathOf(each) !== undefined;
    });
  if (file === undefined) {
    warn(`there is no image ${sourceOf(frame, src, page)}. Add the file, or correct "${src}".`);
    return { ...UNMEASURED, src: prefixed(frame, src) };
  }
  const fault = readImage(frame, file, width)?.fault;
  if (fault) warn(describeFault(src, fault));
  const measures = measureContent(frame, file, width, linkTo(frame.site, ''));
  return { ...measures, src: linkTo(frame.site, frame.site.publicPathOf(file) ?? '') };
}

function fromStorage(frame: Frame, { url = '', width, height }: StoredFile, shown: number | undefined): Found {
  const size = width && height ? { width, height } : undefined;
  const copies = size ? widthsOf(size, shown).map((each) => `${url}&width=${each} ${each}w`) : [];
  return { ...measure(frame, size, copies, shown), src: url };
}

/** `ctx.image`. */
export function imageOf(
  frame: Frame,
  src: string | StoredFile,
  options: ImageOptions,
  warn: (message: string) => void,
): Image {
  if (!src || (typeof src !== 'string' && !src.url)) {
    if (src) warn(`a stored file is private, so it has no URL. Give its field "public: true".`);
    return Object.assign(new Html(''), UNMEASURED, { src: '' });
  }
  const width = Number(options.width) >= 1 ? Math.round(Number(options.width)) : undefined;
  const found =
    typeof src === 'string' ? fromContent(frame, src, { ...options, width }, warn) : fromStorage(frame, src, width);
  const { alt, loading = 'lazy' } = options;
  const members = { ...found, sizes: found.srcset && (options.sizes ?? found.sizes) };
  const { src: link, ...measures } = members;
  const attributes = printAttributes({ src: link, alt: alt ?? '', class: options.class, ...measures, loading });
  return Object.assign(new Html(`<img${attributes}>`), members);
}

/** `ctx.images`. */
export function listImages(frame: Frame, written: string): string[] {
  const folder = sourceOf(frame, written, undefined).replace(/\/$/, '');
  frame.read(`images:${folder}`);
  return imagesIn(frame.site, folder).map((file) => file.slice('content'.length));
}
