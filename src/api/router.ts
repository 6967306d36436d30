import type { Access } from './access.ts';
import type { Context } from './context.ts';
import type { Paths } from './controller.ts';
import type { AtPath } from './params.ts';

/** Express middleware. Precast does not depend on Express's types, so any function of this shape fits. */
// biome-ignore lint/suspicious/noExplicitAny: Express's request and response
export type Middleware = (req: any, res: any, next: (error?: unknown) => void) => unknown;

/** Returns a string (plain text), a plain value (JSON), nothing (404), a `Response`, or a reply from the context. */
export type RouteHandler<Ctx = Context> = (ctx: Ctx) => unknown;

interface SharedOptions {
  /** A pattern that the whole of a parameter must match. */
  where?: Record<string, RegExp>;
  middleware?: Middleware[];
  /** Lets pages of any other site post to it. Such a route must check for itself who is asking. */
  crossSite?: boolean;
  /** Who may call it. A group's and a route's must both be met. */
  access?: Access;
  /** Asks for a bearer token that has all of these, and those of the groups around it. A sign-in cookie will not do. */
  scopes?: string[];
}

export interface RouteOptions extends SharedOptions {
  /** For `ctx.url(name, params)`. */
  name?: string;
  /** Writes a GET route's answer to a file at build time: `true`, or the sets of parameters to write. */
  prebuild?: boolean | Paths;
  /** It also answers below the home of each other language, as at `/fr/feed.xml`. */
  translated?: boolean;
}

export interface GroupOptions extends SharedOptions {
  prefix?: string;
}

/** A path has `:name` for one segment, `:name?` for an optional last one, and `*name` for all the rest. */
export type AddRoute<Ctx = Context> = <Path extends string>(
  path: Path,
  handler: RouteHandler<AtPath<Ctx, Path>>,
  options?: RouteOptions,
) => void;

export interface Router<Ctx = Context> {
  get: AddRoute<Ctx>;
  head: AddRoute<Ctx>;
  post: AddRoute<Ctx>;
  put: AddRoute<Ctx>;
  patch: AddRoute<Ctx>;
  delete: AddRoute<Ctx>;
  options: AddRoute<Ctx>;
  all: AddRoute<Ctx>;
  group<Prefix extends string>(
    options: GroupOptions & { prefix?: Prefix },
    routes: (router: Router<AtPath<Ctx, Prefix>>) => void,
  ): void;
}
