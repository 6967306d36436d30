import type { Html } from '../formats/html.ts';

export interface Ban {
  /** An address or a range, in its standard spelling: `203.0.113.7`, `2001:db8::/32`. */
  readonly address: string;
  readonly reason: string | undefined;
  readonly createdAt: Date;
  readonly expiresAt: Date | undefined;
}

/** A banned address gets 403 for every request. */
export interface Bans {
  /**
   * Bans an address or a range for `lifetime` seconds, or for good. What is neither throws `InvalidValue`.
   * @example await ctx.security.bans.add('203.0.113.0/24', { lifetime: 3600, reason: 'spam' })
   */
  add(address: string, options?: { lifetime?: number; reason?: string }): Promise<void>;
  /** Lifts the ban on just this address or range. False if there was none. */
  remove(address: string): Promise<boolean>;
  /** Whether any ban covers this address. */
  has(address: string): Promise<boolean>;
  /** The bans in force, newest first. */
  all(): Promise<Ban[]>;
}

export interface RateResult {
  readonly allowed: boolean;
  /** Seconds until the count starts again. */
  readonly retryAfter: number;
}

/** Counts attempts by key, in the database, so every server of a site shares the counts. */
export interface RateLimiter {
  /** Counts one attempt. A key that is an IPv6 address counts for its whole /64. */
  hit(key: string): Promise<RateResult>;
  reset(key: string): Promise<void>;
}

export interface Security {
  /** A token for one action by this visitor, good for `lifetime` seconds (a day by default). It sets a cookie. */
  token(action: string, options?: { lifetime?: number }): string;
  checkToken(action: string, token: unknown): boolean;

  /** A signature of `text` by the site's secret key, safe in a URL. Start the text with what it is for. */
  sign(text: string): string;
  verify(text: string, signature: unknown): boolean;
  /** Authenticated encryption by the site's secret key. The result is safe in a URL. */
  encrypt(text: string): string;
  /** Throws for anything that `encrypt` did not give with this key. */
  decrypt(encrypted: string): string;
  hashPassword(password: string): Promise<string>;
  /** With no hash it is false, and takes as long, so that the time does not tell who has an account. */
  checkPassword(password: string, hash: string | null | undefined): Promise<boolean>;

  sanitizeHtml(text: unknown): Html;
  /** These three give the clean value, or undefined if the input is not one. */
  sanitizeInteger(input: unknown): number | undefined;
  sanitizeEmail(input: unknown): string | undefined;
  /** An `http` or `https` URL, or a path from this site's root. */
  sanitizeUrl(input: unknown): string | undefined;

  readonly bans: Bans;
  /** @example await ctx.security.rateLimiter('sign-in', { attempts: 5, seconds: 900 }).hit(email) */
  rateLimiter(name: string, limit: { attempts: number; seconds: number }): RateLimiter;
}
