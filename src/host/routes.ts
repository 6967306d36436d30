import type { Params, UrlParams } from '../api/context.ts';
import type { Paths } from '../api/controller.ts';
import type { AddRoute, GroupOptions, Middleware, RouteHandler, Router } from '../api/router.ts';
import { messageOf, type Report, SiteError } from '../diagnostics/problem.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { own } from '../formats/json.ts';
import { type Audience, audienceOf, inAll, isAccess } from '../security/access.ts';
import { groupShape, routeShape } from './plugin-shape.ts';
import { describePlugin, type Plugin } from './plugins.ts';

export interface Route {
  /** `ALL` takes every method. */
  method: string;
  pattern: string;
  segments: string[];
  where: Record<string, RegExp>;
  middleware: Middleware[];
  crossSite: boolean;
  audience?: Audience;
  /** It takes a bearer token that has all of these, and no cookie. */
  scopes?: string[];
  name: string | undefined;
  prebuild: boolean | Paths;
  translated?: boolean;
  handler: RouteHandler;
  plugin: Plugin;
}

export function segmentsOf(path: string): string[] {
  return path.split('/').filter(Boolean);
}

/** Makes each pattern match a whole parameter, and drops the flags that would give it a memory. */
export function anchored(where: Record<string, RegExp> = {}): Record<string, RegExp> {
  return Object.fromEntries(
    Object.entries(where).map(([name, { source, flags }]) => [
      name,
      RegExp(`^(?:${source})$`, flags.replace(/[gym]/g, '')),
    ]),
  );
}

const parameterOf = (segment: string): string | undefined => /^[:*](\w+)\??$/.exec(segment)?.[1];

/** The parameters, if `given` fits `pattern`: literal segments, `:name`, `:name?` and `*name`. */
export function matchSegments(pattern: string[], where: Record<string, RegExp>, given: string[]): Params | undefined {
  if (given.length > pattern.length && !pattern.at(-1)?.startsWith('*')) return undefined;
  const params: Params = {};
  for (const [index, segment] of pattern.entries()) {
    const name = segment[0] === ':' || segment[0] === '*' ? parameterOf(segment) : undefined;
    const value = segment[0] === '*' ? given.slice(index).join('/') || undefined : given[index];
    if (name === undefined) {
      if (segment !== value) return undefined;
    } else if (value === undefined) {
      if (!segment.endsWith('?')) return undefined;
    } else if (own(where, name)?.test(value) === false) return undefined;
    else params[name] = value;
  }
  return params;
}

/** The segments of `pattern` with `params` in place, and the parameters left over. */
export function fillSegments(
  pattern: string[],
  where: Record<string, RegExp>,
  params: UrlParams,
  what: string,
): { segments: string[]; rest: UrlParams } {
  const rest = { ...params };
  const segments = pattern.flatMap((segment) => {
    const name = parameterOf(segment);
    if (name === undefined) return segment;
    const value = String(own(rest, name) ?? '');
    delete rest[name];
    if (value === '' && segment.endsWith('?')) return [];
    if (value === '') throw new SiteError(`${what} needs the parameter "${name}".`);
    if (own(where, name)?.test(value) === false)
      throw new SiteError(`${what} does not take "${value}" as its "${name}".`);
    return segment[0] === '*' ? value.split('/') : value;
  });
  return { segments, rest };
}

type Inherited = Required<Omit<GroupOptions, 'access' | 'scopes'>> & Pick<Route, 'audience' | 'scopes'>;

function routerFor(plugin: Plugin, outer: Inherited, routes: Route[], report: Report): Router {
  const complain = (message: string): void => report.error(plugin, `plugin "${plugin.handle}": ${message}`);
  const within = (options: GroupOptions): Inherited => ({
    prefix: `${outer.prefix}/${options.prefix ?? ''}`,
    where: { ...outer.where, ...options.where },
    crossSite: options.crossSite ?? outer.crossSite,
    middleware: [...outer.middleware, ...(options.middleware ?? [])],
    // A wrong value is reported with the other options.
    audience: inAll(outer.audience, isAccess(options.access) ? audienceOf(options.access) : undefined),
    scopes: Array.isArray(options.scopes) ? [...new Set([...(outer.scopes ?? []), ...options.scopes])] : outer.scopes,
  });

  const add =
    (method: string): AddRoute =>
    (path, handler, options = {}) => {
      const { prefix, where, middleware, crossSite, audience, scopes } = within({ ...options, prefix: path });
      const segments = segmentsOf(prefix.normalize());
      const pattern = `/${segments.join('/')}`;
      const what = `the route ${method} ${pattern}`;
      if (typeof options === 'function') {
        return complain(`${what} takes one handler. Give middleware after it: { middleware: [first, second] }.`);
      }
      routeShape(options, what, complain);
      if (typeof handler !== 'function') complain(`${what} needs a function after its path.`);
      for (const [index, segment] of segments.entries()) {
        const misplaced = /^\*|\?$/.test(segment) && segments.slice(index + 1).some((next) => !next.endsWith('?'));
        if (/[:*]/.test(segment) && (!parameterOf(segment) || misplaced)) {
          complain(
            `${what} cannot have "${segment}". Use a whole segment: ":name", or at the end ":name?" or "*name".`,
          );
        }
      }
      // A misspelt name would leave the parameter unchecked. A group's may be for only some of its routes.
      const parameters = segments.flatMap((segment) => parameterOf(segment) ?? []);
      for (const name of Object.keys(options.where ?? {}).filter((name) => !parameters.includes(name))) {
        complain(`${what} has a "where" for an ${unknown('parameter', name, parameters)}`);
      }
      const { name, prebuild = false, translated } = options;
      if (prebuild && (method !== 'GET' || middleware.length > 0 || audience || scopes)) {
        complain(`${what} cannot be prebuilt: only a GET route without middleware, access or scopes can.`);
      }
      const address = { method, pattern, segments, where: anchored(where) };
      // No other site can make a browser send a token, and the cookie that it can send counts for nothing here.
      const guards = { middleware, audience, scopes, crossSite: crossSite || scopes !== undefined };
      routes.push({ ...address, ...guards, name, prebuild, translated, handler, plugin });
    };

  return {
    get: add('GET'),
    head: add('HEAD'),
    post: add('POST'),
    put: add('PUT'),
    patch: add('PATCH'),
    delete: add('DELETE'),
    options: add('OPTIONS'),
    all: add('ALL'),
    group(options, define) {
      groupShape(options, 'a group of routes', complain);
      define(routerFor(plugin, within(options), routes, report));
    },
  };
}

/** What a route takes, without the names of its parameters. */
function shapeOf({ segments, where }: Route): string {
  return segments
    .map((segment) => segment.replace(/^([:*])(\w+)/, (_, sign, name) => sign + (own(where, name) ?? '')))
    .join('/');
}

function reportClashes(routes: Route[], report: Report): void {
  const shapes = routes.map(shapeOf);
  for (const [index, route] of routes.entries()) {
    for (const [before, earlier] of routes.slice(0, index).entries()) {
      const both = `${describePlugin(earlier.plugin)} and ${describePlugin(route.plugin)}`;
      // Within one plugin, `all` after `get` is a way to take the remaining methods.
      const shared =
        route.method === earlier.method ||
        earlier.method === 'ALL' ||
        (route.method === 'ALL' && route.plugin !== earlier.plugin);
      if (shared && shapes[index] === shapes[before]) {
        report.error(route.plugin, `${both} both claim ${route.method} ${route.pattern}. Change one of the paths.`);
      }
      if (route.name !== undefined && route.name === earlier.name) {
        report.error(route.plugin, `${both} both name a route "${route.name}". Rename one.`);
      }
    }
  }
}

/** Every plugin's routes in the order they are tried: fixed paths, then the others as declared. */
export function collectRoutes(plugins: Plugin[], report: Report): Route[] {
  const routes: Route[] = [];
  for (const plugin of plugins) {
    try {
      const outermost = { prefix: '', where: {}, middleware: [], crossSite: false };
      plugin.definition.routes?.(routerFor(plugin, outermost, routes, report));
    } catch (error) {
      report.error(plugin, `plugin "${plugin.handle}" threw while declaring its routes: ${messageOf(error)}`);
    }
  }
  // A site's own route, such as /feed.xml, takes the place of a built-in's.
  const claimOf = (route: Route): string => `${route.method} ${shapeOf(route)}`;
  const claimed = new Set(routes.filter(({ plugin }) => plugin.kind !== 'builtin').map(claimOf));
  const kept = routes.filter(
    (route) => !(route.prebuild && route.plugin.kind === 'builtin' && claimed.has(claimOf(route))),
  );
  reportClashes(kept, report);
  // A GET route takes HEAD too, so one that is just for HEAD has to come before it.
  const rank = (route: Route): number => (isFixed(route) ? 0 : 2) + (route.method === 'HEAD' ? 0 : 1);
  return kept.sort((a, b) => rank(a) - rank(b));
}

export function isFixed(route: Route): boolean {
  return !/[:*]/.test(route.pattern);
}
