import type { AttributeSet, Key } from '../api/fields.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { isPlainObject } from '../formats/json.ts';
import { complain, type Declaration, flagAt, labelOf, memberOf, membersOf, refuseUnknown } from './declaration.ts';
import { textsAt } from './local-text.ts';

function keysOf(declaration: Declaration, keys: Key[]): Key[] {
  return [memberOf(declaration, 'keys').value ?? []].flat().flatMap((handle) => {
    const key = keys.find((each) => each.handle === handle);
    if (!key)
      complain(
        declaration,
        unknown(
          'key',
          String(handle),
          keys.map((each) => each.handle),
        ),
        'keys',
      );
    return key ?? [];
  });
}

function declare(sets: Map<string, AttributeSet>, handle: string, declaration: Declaration, keys: Key[]): void {
  const earlier = sets.get(handle);
  const refuse = (change: string, member?: string): void => {
    const owner = earlier?.owner === 'site' ? 'the site' : `plugin "${earlier?.owner}"`;
    complain(declaration, `${owner} locked this set, so it cannot be ${change}. You can add keys to it.`, member);
  };
  if (declaration.value === false) {
    if (!earlier) complain(declaration, `cannot remove an ${unknown('set', handle, sets.keys())}`);
    else if (earlier.locked) refuse('removed');
    else sets.delete(handle);
    return;
  }
  if (!isPlainObject(declaration.value)) {
    complain(declaration, 'must be like { name: Route, keys: [region, season] }, or false to remove the set');
    return;
  }
  refuseUnknown(declaration, 'setting', ['name', 'keys', 'locked']);
  const named = textsAt(declaration, 'name');
  if (earlier?.locked && (named.name ?? earlier.name) !== earlier.name) refuse('renamed', 'name');
  sets.set(handle, {
    ...(named.name === undefined && earlier ? earlier : { name: labelOf(handle), ...named }),
    handle,
    owner: earlier?.owner ?? declaration.owner.handle,
    locked: flagAt(declaration, 'locked') || earlier?.locked === true,
    keys: [...new Set([...(earlier?.keys ?? []), ...keysOf(declaration, keys)])],
  });
}

/** The sets of each category. Declarations come in load order, and a later one changes an earlier one's set. */
export function resolveSets(
  groups: [string, Declaration][],
  categories: Map<string, Key[]>,
): Map<string, AttributeSet[]> {
  const byCategory = new Map<string, Map<string, AttributeSet>>();
  for (const [category, group] of groups) {
    const keys = categories.get(category);
    if (!keys) {
      complain({ ...group, what: 'attributeSets' }, unknown('category', category, categories.keys()));
      continue;
    }
    const sets = byCategory.get(category) ?? new Map<string, AttributeSet>();
    byCategory.set(category, sets);
    for (const [handle, set] of membersOf(group, (name) => `${category} set "${name}"`))
      declare(sets, handle, set, keys);
  }
  return new Map([...byCategory].map(([category, sets]) => [category, [...sets.values()]]));
}
