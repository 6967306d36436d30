import type { Params } from '../../api/context.ts';
import { matchAction, type ResolvedController } from '../../host/controllers.ts';
import { isFixed, matchSegments, type Route } from '../../host/routes.ts';
import type { PageEntry } from '../pages/page-index.ts';
import type { Target } from '../reads/frame.ts';
import type { Registry } from '../site/registry.ts';
import type { Site } from '../site/site.ts';

/** Something that answers at a URL, to these methods. */
export type Match = { methods: string[] } & (
  | { target: Target; route?: never }
  | { route: Route; params: Params; target?: never }
);

export function controllerOf(site: Registry, page: PageEntry): ResolvedController | undefined {
  if (page.kind === 'single') return site.singlePages.get(page.path);
  return page.type === undefined ? undefined : site.pageTypes.get(page.type);
}

/** The page path for a URL's segments. */
export function pathOfSegments(segments: string[]): string {
  const path = segments.map((segment) => `/${segment}`).join('');
  return /\.html?$/i.test(path) ? path : `${path}/`;
}

/** The page's answer to the segments after its own path. */
export function matchPage(site: Registry, page: PageEntry, rest: string[]): Match | undefined {
  const controller = controllerOf(site, page);
  const path = rest.length === 0 ? page.path : `${page.path.replace(/\/?$/, '/')}${rest.join('/')}/`;
  const found = controller && matchAction(controller, rest);
  if (found) {
    const { action, params } = found;
    return { methods: action.methods, target: { page, path, controller, action: action.name, params, pageNumber: 1 } };
  }
  if (rest.length === 0)
    return controller ? undefined : { methods: ['GET'], target: { page, path, params: {}, pageNumber: 1 } };

  const numbered = rest.length === 2 && rest[0] === 'page' && /^(?!1$)[1-9]\d{0,8}$/.test(rest[1] ?? '');
  const first = numbered ? matchPage(site, page, []) : undefined;
  return first?.target && { ...first, target: { ...first.target, path, pageNumber: Number(rest[1]) } };
}

/** All that could answer at a URL, best first: its page, a fixed route, an action of a page above, any other route. */
export function matchesAt(site: Site, segments: string[]): Match[] {
  const [pages, fixed, others]: [Match[], Match[], Match[]] = [[], [], []];
  for (const route of site.routes) {
    const params = matchSegments(route.segments, route.where, segments);
    if (params) (isFixed(route) ? fixed : others).push({ methods: [route.method], route, params });
  }
  const pageAt = (length: number): Match | undefined => {
    const head = segments.slice(0, length);
    // An encoded slash belongs to a parameter, and is never part of a page's path.
    const entry = head.some((segment) => segment.includes('/')) ? undefined : site.pages.get(pathOfSegments(head));
    return entry && matchPage(site, entry, segments.slice(length));
  };
  for (let length = Math.min(segments.length - 1, 64); length >= 0; length--) {
    const match = pageAt(length);
    if (match) pages.push(match);
  }
  const own = pageAt(segments.length);
  return (own ? [own] : []).concat(fixed, pages, others);
}

export function takes({ methods }: Match, method: string): boolean {
  return methods.includes(method) || methods.includes('ALL') || (method === 'HEAD' && methods.includes('GET'));
}
