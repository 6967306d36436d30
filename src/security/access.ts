import type { Access } from '../api/access.ts';
import type { User } from '../api/request.ts';
import { is, type Shape } from '../formats/shape.ts';

/**
 * Who may have something: whoever holds all the handles of any one of these lists. Where it is left out, everyone may.
 * Restrictions add up (a folder's, its page's, an action's), which one `Access` could not say.
 */
export type Audience = string[][];

export function isAccess(value: unknown): value is Access {
  const handles = [value].flat();
  return handles.length > 0 && handles.every((handle) => typeof handle === 'string' && /^[\w.:-]+$/.test(handle));
}

export const accessShape: Shape = is('the handle of a group or permission, such as "members", or a list', isAccess);

/** In one order, and without an alternative that asks for more than another does. */
function simplified(alternatives: Audience): Audience {
  const spelt = new Set(alternatives.map((handles) => [...new Set(handles)].sort().join(' ')));
  const unique = [...spelt].sort().map((handles) => handles.split(' '));
  return unique.filter((one) => !unique.some((other) => other !== one && other.every((each) => one.includes(each))));
}

export function audienceOf(access: Access | undefined): Audience | undefined {
  return access === undefined ? undefined : simplified([access].flat().map((handle) => [handle]));
}

/** Those who are in all of them. */
export function inAll(...audiences: (Audience | undefined)[]): Audience | undefined {
  return audiences.reduce(
    (a, b) => (a && b ? simplified(a.flatMap((one) => b.map((other) => [...one, ...other]))) : (a ?? b)),
    undefined,
  );
}

export function inAny(...audiences: Audience[]): Audience {
  return simplified(audiences.flat());
}

/** Whether everyone in `inner` is sure to be in `outer` too. */
export function isWithin(inner: Audience | undefined, outer: Audience | undefined): boolean {
  if (!outer || !inner) return !outer;
  return inner.every((held) => admits(outer, { groups: held, admin: held.includes('admins') }));
}

export function admits(
  audience: Audience | undefined,
  user: Partial<Pick<User, 'groups' | 'permissions' | 'admin'>> | undefined,
): boolean {
  if (!audience) return true;
  if (!user) return false;
  // A plugin in plain JavaScript may identify a user by an id alone.
  const held = ['members', ...(user.groups ?? []), ...(user.permissions ?? [])];
  return user.admin === true || audience.some((handles) => handles.every((handle) => held.includes(handle)));
}

export function describeAudience(audience: Audience): string {
  return audience.map((handles) => handles.join(' and ')).join(', or ');
}
