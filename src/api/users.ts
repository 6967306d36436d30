import type { Id } from './entries.ts';
import type { StoredQuery } from './query.ts';
import type { User } from './request.ts';

/** A user in the site's database. */
export interface Account extends User {
  readonly id: number;
  /** In lower case, and no other account's. */
  readonly email: string;
  /** Only an `active` account can sign in. `unconfirmed` and `spam` come from registration. */
  readonly status: 'active' | 'unconfirmed' | 'spam' | 'suspended';
  /** Counts the account's changes, from 1. */
  readonly revision: number;
  readonly createdAt: Date;
  readonly updatedAt: Date;
}

/** It can make an administrator, so pick what a visitor may set: never pass a request's body as it is. */
export interface AccountInput {
  email?: string;
  name?: string | null;
  /** 8 to 256 characters. Without one, the user has to reset it by mail. */
  password?: string;
  admin?: boolean;
  /** All of the user's groups, by handle. */
  groups?: readonly string[];
  /** `active` by default. */
  status?: Account['status'];
  /** Values for the keys of the category `user`, from a form post or code. `null` empties one. */
  attributes?: Readonly<Record<string, unknown>>;
}

export interface Group {
  readonly handle: string;
  readonly name: string;
  readonly permissions: string[];
}

export interface Groups {
  /** In order of their handles. */
  all(): Promise<Group[]>;
  get(handle: string | undefined): Promise<Group | undefined>;
  /** Throws `InvalidEntry`, as `update` does. */
  create(group: { handle: string; name?: string; permissions?: readonly string[] }): Promise<Group>;
  update(handle: string, changes: { name?: string; permissions?: readonly string[] }): Promise<Group | undefined>;
  /** Its users stay. False if there was no such group. */
  delete(handle: string): Promise<boolean>;
}

/** Something that a plugin declared in `permissions`, and that a group can be given. */
export interface Permission {
  readonly handle: string;
  readonly name: string;
  readonly plugin: string;
}

/**
 * Secrets that stand for a user, such as a sign-in or a link in a mail. They are stored hashed, and all of a user's end
 * when the password, the address or the status changes.
 */
export interface Tickets {
  /** A new secret, safe in a URL, that is good for `lifetime` seconds. */
  issue(id: number, lifetime: number): Promise<string>;
  holder(secret: unknown): Promise<Account | undefined>;
  /** Ends the ticket. Of several calls at once, only one is given its holder. */
  redeem(secret: unknown): Promise<Account | undefined>;
  /** Ends all of a user's tickets for this purpose. */
  revoke(id: number): Promise<void>;
}

/**
 * The accounts, oldest first unless sorted. Its fields are `id`, `name`, `email`, `admin`, `groups`, `status`,
 * `createdAt`, `updatedAt` and the attributes. What takes an id keeps within its filters.
 * @example await ctx.users.where('groups', 'guides').where('town', 'Sion').sortBy('name').all()
 */
export interface Users extends StoredQuery<Account> {
  get(id: Id): Promise<Account | undefined>;
  /** The account with this address and password, whatever its status. It takes as long if there is none. */
  authenticate(email: unknown, password: unknown): Promise<Account | undefined>;

  /** Throws `InvalidEntry`. */
  create(input: AccountInput): Promise<Account>;
  /**
   * Changes only what `input` names. Throws `InvalidEntry` also if `revision` is given and the account has changed
   * since, and if no active administrator would be left.
   */
  update(id: Id, input: AccountInput, options?: { revision?: number | string }): Promise<Account | undefined>;
  /** False if there was no such account. Throws `InvalidEntry` for the last active administrator. */
  delete(id: Id): Promise<boolean>;

  readonly groups: Groups;
  /** All that the site's plugins declare. */
  readonly permissions: Permission[];
  /** @example const secret = await ctx.users.tickets('unsubscribe').issue(user.id, 86_400) */
  tickets(purpose: string): Tickets;
}
