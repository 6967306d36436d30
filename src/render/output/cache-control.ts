/** For a file that is named after its content. */
export const IMMUTABLE = 'public, max-age=31536000, immutable';

/** Browsers always ask again, which an ETag makes cheap, so a host can purge the only cache that keeps a page. */
export function sharedFor(lifetime: number | undefined): string {
  return lifetime === undefined ? 'no-cache' : `public, max-age=0, s-maxage=${Math.floor(lifetime)}`;
}
