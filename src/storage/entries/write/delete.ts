import type { Entry } from '../../../api/entries.ts';
import type { Key } from '../../../api/fields.ts';
import { InvalidEntry } from '../../../fields/invalid-value.ts';
import { own } from '../../../formats/json.ts';
import { localOf } from '../../access.ts';
import { holdersOf, linksTo } from '../links.ts';
import { entriesOf, entryOf } from '../read/entries.ts';
import { type Selection, selectRows } from '../read/select.ts';
import { dataOf, type EntryRow, type EntryScope, idsIn } from '../rows.ts';
import { noteWrite } from '../schema.ts';
import { changeRow, releaseFiles } from './save.ts';

/** An entry that is to be deleted. */
interface Deletions {
  scope: EntryScope;
  row: EntryRow;
  entry: Entry;
}

const NAMED = 5;

function ruleOf(key: Key): 'clear' | 'restrict' | 'cascade' {
  return key.onDelete ?? (key.required ? 'restrict' : 'clear');
}

/** The entry, and all that cascade from it. A holder of several links goes with the last of them. */
async function deletedWith(scope: EntryScope, row: EntryRow): Promise<Map<number, Deletions>> {
  const deletions = new Map([[row.id, { scope, row, entry: await entryOf(scope, row) }]]);
  // A map's iterator also reaches what is added on the way.
  for (const [id, target] of deletions) {
    for (const { holder, key } of linksTo(target.scope).filter((link) => ruleOf(link.key) === 'cascade')) {
      for (const row of await holdersOf(holder, key, [id])) {
        const isOrphan = idsIn(own(dataOf(holder.entity, row), key.handle)).every((linked) => deletions.has(linked));
        if (isOrphan && !deletions.has(row.id))
          deletions.set(row.id, { scope: holder, row, entry: await entryOf(holder, row) });
      }
    }
  }
  return deletions;
}

async function refusal(
  { scope, entry }: Deletions,
  holder: EntryScope,
  key: Key,
  rows: EntryRow[],
): Promise<InvalidEntry> {
  const local = localOf(scope);
  const labels = (await entriesOf(holder, rows.slice(0, NAMED))).map((each) =>
    local.entity(holder.entity).labelOf(each),
  );
  const message = local.t(rows.length > NAMED ? 'validation.held_by_more' : 'validation.held', {
    entry: local.entity(scope.entity).labelOf(entry),
    field: local.key(key).name,
    holders: labels.map((label) => `"${label}"`).join(', '),
    more: rows.length - NAMED,
  });
  return new InvalidEntry([{ field: 'id', message }]);
}

/** Takes the entry out of the associations of those that stay, unless one of them forbids it. Spam forbids nothing. */
async function unlink(target: Deletions, deletions: Map<number, Deletions>): Promise<void> {
  for (const { holder, key } of linksTo(target.scope)) {
    const rows = (await holdersOf(holder, key, [target.row.id])).filter(({ id }) => !deletions.has(id));
    const insisting = ruleOf(key) === 'restrict' ? rows.filter(({ spam }) => !spam) : [];
    if (insisting.length > 0) throw await refusal(target, holder, key, insisting);
    for (const row of rows) {
      const left = idsIn(own(dataOf(holder.entity, row), key.handle)).filter((id) => id !== target.row.id);
      await changeRow(holder, row, { [key.handle]: left.length > 0 ? left : null });
    }
  }
}

/** Deletes the first entry of the selection, and applies the `onDelete` of every association that links to it. */
export function deleteEntry(scope: EntryScope, selection: Selection): Promise<boolean> {
  const { connection, access } = scope;
  return connection.db.transaction().execute(async () => {
    const [first] = await selectRows(scope, selection);
    if (!first) return false;
    const deletions = await deletedWith(scope, first);
    for (const { entry } of deletions.values()) await access.hook?.(entry.entity, 'beforeDelete', { entry });
    for (const target of deletions.values()) await unlink(target, deletions);
    for (const { scope, row, entry } of deletions.values()) {
      const { numDeletedRows } = await connection.db
        .deleteFrom('precast_entries')
        .where('id', '=', row.id)
        .executeTakeFirstOrThrow();
      // A hook can have deleted it already.
      if (!numDeletedRows) continue;
      const data = dataOf(scope.entity, row);
      await releaseFiles(scope, data, Object.keys(data));
      noteWrite(scope);
      connection.afterCommit(() => access.emit('entry:deleted', { entry }));
      await access.hook?.(entry.entity, 'afterDelete', { entry });
    }
    return true;
  });
}
