import { type ConfigTree, withValue } from '../../config/tree.ts';
import type { Json } from '../../formats/json.ts';
import type { Connection } from '../database/connection.ts';

/** Stored settings. Templates read them without waiting, so they are answered from a copy in memory. */
export interface SettingStore {
  /** As new as the last `refresh`, or the last change by this process. */
  copy(): { stamp: string; tree: ConfigTree };
  refresh(): Promise<void>;
  /** Removes the key if `value` is undefined. */
  save(path: string[], value: Json | undefined): Promise<void>;
}

export function createSettingStore(connect: () => Promise<Connection>): SettingStore {
  let copy = { stamp: 'empty', tree: {} };

  async function refresh(): Promise<void> {
    const { db, stampOf, inTransaction } = await connect();
    const stamp = stampOf('settings');
    // The copy never holds what may yet be rolled back.
    if (stamp === copy.stamp || inTransaction()) return;
    const rows = await db.selectFrom('precast_settings').selectAll().execute();
    copy = { stamp, tree: Object.fromEntries(rows.map(({ namespace, value }) => [namespace, JSON.parse(value)])) };
  }

  return {
    copy: () => copy,
    refresh,
    async save([namespace = '', ...inside], value) {
      const { db, touch, afterCommit } = await connect();
      await db.transaction().execute(async () => {
        await touch('settings');
        afterCommit(refresh);
        const old = await db
          .deleteFrom('precast_settings')
          .where('namespace', '=', namespace)
          .returning('value')
          .executeTakeFirst();
        const next = withValue(JSON.parse(old?.value ?? '{}'), inside, value);
        if (next === undefined) return;
        await db
          .insertInto('precast_settings')
          .values({ namespace, value: JSON.stringify(next) })
          .execute();
      });
    },
  };
}
