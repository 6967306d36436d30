/** For a file that is named after its content. */
export const IMMUTABLE = 'public, max-age=31536000, immutable';

/** Browsers always ask again, which an ETag makes cheap, so a host can purge the only cache that keeps a page. */
export function sharedFor(lifetime: number | undefined): string {
  return lifetime === undefined ? 'no-cache' : `public, max-age=0, s-maxage=${Math.floor(lifetime)}`;
}

export const secondsUntil = (time: number): number => Math.max(0, Math.floor((time - Date.now()) / 1000));

/** The same header, but that no cache may use its copy after `time`. */
export function endingAt(header: string, time: number): string {
  const left = secondsUntil(time);
  const directives = header
    .split(/\s*,\s*/)
    .filter((directive) => !/^stale-/i.test(directive))
    .map((directive) =>
      directive.replace(/^(max-age|s-maxage)="?(\d+)"?$/i, (_, name, seconds) => `${name}=${Math.min(seconds, left)}`),
    );
  // With no age given, a cache may guess one.
  return [...directives, ...(/max-?age|no-cache|no-store/i.test(header) ? [] : ['no-cache'])].join(', ');
}
