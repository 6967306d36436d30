import { pathOfSegments } from '../../render/urls/match.ts';
import { moveLink, moveLinks, type OriginOf, towardsRuntime } from '../../render/urls/two-hosts.ts';
import type { Release } from '../releases/release.ts';

/** The decoded path of a link below the site's prefix. */
function pathIn({ site }: Release, link: string): string | undefined {
  const { base } = site.settings;
  try {
    const path = decodeURIComponent(link.replace(/[?#].*/s, '')).normalize();
    return `${path}/`.startsWith(`${base}/`) ? path.slice(base.length) : undefined;
  } catch {
    return undefined;
  }
}

/** What lies outside the site's prefix is the static host's too. */
function isOnStaticHost(release: Release, link: string): boolean {
  const path = pathIn(release, link);
  if (path === undefined || release.site.publicPathOf(`content${path}`)) return true;
  return [path, pathOfSegments(path.split('/').filter(Boolean))].some((each) => release.prebuilt(each));
}

function homeOf(release: Release): OriginOf | undefined {
  const { url, runtime } = release.site.settings;
  if (!url || !runtime) return undefined;
  const { origin } = new URL(url);
  return (link) => (isOnStaticHost(release, link) ? origin : undefined);
}

/** A page of a runtime that is apart from its static host, with links that lead back there. */
export function linkingHome(release: Release, html: string): string {
  const home = homeOf(release);
  return home ? moveLinks(html, home, /^<(a|area)\s/i) : html;
}

export function redirectingHome(release: Release, to: string): string {
  const home = homeOf(release);
  return home ? moveLink(to, home) : to;
}

/** A hole's HTML for the page at `path` on a static host, which lacks all that was not prebuilt. */
export function forStaticHost(release: Release, path: string, html: string): string {
  const { runtime } = release.site.settings;
  if (!runtime) return html;
  return moveLinks(towardsRuntime(release.site, path, html), (link) =>
    isOnStaticHost(release, link) ? undefined : runtime,
  );
}
