export interface Token {
  /** Not secret. A client's is its `client_id`. */
  readonly id: string;
  /** A `client` has a secret that it trades for `access` tokens. A `personal` token acts as its user. */
  readonly kind: 'client' | 'access' | 'personal';
  readonly name: string;
  readonly scopes: string[];
  /** The id of a personal token's user. */
  readonly user: number | undefined;
  /** The id of the client that an access token was given to. */
  readonly client: string | undefined;
  readonly createdAt: Date;
  readonly expiresAt: Date | undefined;
}

export interface TokenInput extends Pick<Token, 'kind' | 'name'>, Partial<Pick<Token, 'user' | 'client'>> {
  scopes: readonly string[];
  /** Seconds. Left out, it lasts until it is revoked. */
  lifetime?: number;
}

/** API clients and bearer tokens. Only a hash of each secret is stored. */
export interface Tokens {
  /** The scopes that the site's routes ask for. */
  readonly scopes: string[];
  /**
   * Throws `InvalidEntry` for an empty name or a scope that no route asks for.
   * @example const { secret } = await ctx.tokens.create({ kind: 'personal', user: 7, name: 'CI', scopes: ['peaks'] })
   */
  create(input: TokenInput): Promise<{ token: Token; secret: string }>;
  /** What has this secret, unless it has expired or was revoked. */
  find(secret: unknown): Promise<Token | undefined>;
  /** Those in force, newest first. */
  all(filter?: Partial<Pick<Token, 'kind' | 'user'>>): Promise<Token[]>;
  /** A client's access tokens end with it. False if there was none with this id. */
  revoke(id: string): Promise<boolean>;
}
