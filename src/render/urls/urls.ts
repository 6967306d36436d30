import type { UrlParams } from '../../api/context.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { unknown } from '../../diagnostics/suggest.ts';
import { fillSegments, segmentsOf } from '../../host/routes.ts';
import { languageAt } from '../../languages/site-languages.ts';
import type { Frame } from '../reads/frame.ts';
import type { Project } from '../site/project.ts';
import { matchesAt } from './match.ts';

/** The link to a path of the site. Letters of any script stay readable. */
export function linkTo(site: Project, path: string): string {
  const link = site.settings.base + path;
  return /^[\w/.-]*$/.test(link) ? link : link.replace(/[\s"#%<>?\\^`{|}]/g, encodeURIComponent);
}

/** Lets code hand back a `url` where a path is wanted. A site with a page of the same name as its prefix keeps it. */
export function withoutBase(frame: Frame, path: string): string {
  const { base } = frame.site.settings;
  if (!base || !path.startsWith(`${base}/`)) return path;
  const page = path.replace(/[?#].*/s, '');
  frame.read(`page:${page}`);
  return page !== `${base}/` && frame.site.pages.get(page) ? path : path.slice(base.length);
}

function withQuery(url: string, params: UrlParams): string {
  const given = Object.entries(params).filter(([, value]) => value !== undefined && value !== null);
  if (given.length === 0) return url;
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)] as [string, string]));
  return url.replace(/(?=#)|$/, () => `${url.includes('?') ? '&' : '?'}${query}`);
}

function joined(segments: string[]): string {
  return segments.map((segment) => `/${encodeURIComponent(segment)}`).join('');
}

/** What goes before the path of a `translated` page or route in the language being rendered: `/fr`, or nothing. */
function languagePrefix(frame: Frame): string {
  const { language } = frame.run;
  return language && language.lang !== frame.site.settings.lang ? language.home.slice(0, -1) : '';
}

/** A link to a `translated` page or route stays in the language being rendered. */
function inLanguage(frame: Frame, link: string): string {
  const { site } = frame;
  const prefix = languagePrefix(frame);
  const path = prefix && link.replace(/[?#].*/s, '');
  if (!path || languageAt(site.settings.languages, path)) return link;
  frame.read(`page:${path}`);
  const [match] = matchesAt(site, segmentsOf(path));
  const single = match?.target?.page.kind === 'single' ? site.singlePages.get(match.target.page.path) : undefined;
  return (match?.route ?? single?.definition)?.translated ? prefix + link : link;
}

/** Adds the site's prefix to a link from the root, and leaves any other link as it is. */
export function prefixed(frame: Frame, link: string): string {
  return /^\/(?![/\\])/.test(link) ? linkTo(frame.site, '') + inLanguage(frame, withoutBase(frame, link)) : link;
}

export function urlOf(frame: Frame, pathOrRoute: string, params: UrlParams = {}): string {
  const { site } = frame;
  const route = pathOrRoute[0] === '/' ? undefined : site.routes.find(({ name }) => name === pathOrRoute);
  if (route) {
    const { segments, rest } = fillSegments(route.segments, route.where, params, `the route "${route.name}"`);
    return withQuery(linkTo(site, route.translated ? languagePrefix(frame) : '') + (joined(segments) || '/'), rest);
  }
  if (/^[/#?]|^[a-z][a-z\d+.-]*:/i.test(pathOrRoute)) return withQuery(prefixed(frame, pathOrRoute), params);
  const names = site.routes.flatMap(({ name }) => name ?? []);
  throw new SiteError(`${unknown('route', String(pathOrRoute), names)} A path starts with "/".`);
}

export function actionUrlOf(frame: Frame, name: string, values: (string | number)[]): string {
  const { controller, page } = frame.readTarget();
  const action = controller?.actions.get(name);
  if (!action) throw new SiteError(`${page.path} has an ${unknown('action', name, controller?.actions.keys() ?? [])}`);
  const names = action.pattern.flatMap((segment) => /^:(\w+)/.exec(segment)?.[1] ?? []);
  const what = `the action "${name}"`;
  if (values.length > names.length) throw new SiteError(`${what} takes at most ${names.length} parameters.`);
  const params = Object.fromEntries(names.map((param, index) => [param, values[index]]));
  const { segments } = fillSegments(action.pattern, action.where, params, what);
  const own = linkTo(frame.site, page.path);
  return segments.length === 0 ? own : `${own.replace(/\/$/, '')}${joined(segments)}/`;
}
