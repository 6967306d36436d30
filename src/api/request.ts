import type { AttributesOf } from './site-types.ts';

/** A posted file. It waits in a temporary folder, and is deleted after the request unless something stores it. */
export interface Upload {
  /** The name on the visitor's computer, without any folder. */
  readonly name: string;
  /** The media type that the browser claimed. */
  readonly type: string;
  readonly size: number;
  readonly path: string;
}

/** The visit. Reading any member makes the reader live. */
export interface Request {
  readonly method: string;
  /** The first value of each parameter. */
  readonly query: Readonly<Record<string, string | undefined>>;
  /** Every value of one query parameter. */
  queryAll(name: string): string[];
  readonly cookies: Readonly<Record<string, string | undefined>>;
  /** Names are in lower case. */
  readonly headers: Readonly<Record<string, string | undefined>>;
  /** A posted form or JSON, else empty. `address[city]` nests, a repeated name is a list, a file is an `Upload`. */
  readonly body: Readonly<Record<string, unknown>>;
  /** The visitor's address. A forwarded one counts only from a proxy that `config/security.yaml` lists. */
  readonly ip: string;
  /** The visitor's country, such as `CH`, if a listed proxy says it in the configured `countryHeader`. */
  readonly country: string | undefined;
  /** What middleware left in `res.locals`. */
  readonly locals: Readonly<Record<string, unknown>>;
}

/** Someone who is signed in. */
export interface User {
  readonly id: string | number;
  readonly name?: string;
  readonly email?: string;
  /** Passes every access check. */
  readonly admin: boolean;
  /** Handles. */
  readonly groups: readonly string[];
  /** The handles of all that those groups are permitted. */
  readonly permissions: readonly string[];
  /** Values for the attribute keys of the category `user`. */
  readonly attributes: Readonly<AttributesOf<'user'>>;
}

export interface CookieOptions {
  /** Seconds. Left out, the cookie ends when the browser closes. */
  lifetime?: number;
  /** True by default. */
  httpOnly?: boolean;
  /** `lax` by default. */
  sameSite?: 'lax' | 'strict' | 'none';
}
