import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { parseDate } from '../../../src/formats/dates.ts';
import { connect } from '../../../src/storage/database/connect.ts';
import { databaseOf } from '../../../src/storage/database/url.ts';
import { exportEntries } from '../../../src/storage/entries/transfer/export.ts';
import { importEntries } from '../../../src/storage/entries/transfer/import.ts';
import { handleFinder } from '../../../src/storage/entries/transfer/import-columns.ts';
import { readTable } from '../../../src/storage/entries/transfer/import-table.ts';
import { testStorage } from '../test-storage.ts';

/** Storage that `peak` entries can be moved into and out of. */
export async function movable(options = {}) {
  const made = testStorage(options);
  const { model } = made.storage;
  const connection = await connect(made.folder, model, databaseOf(made.folder, made.url));
  onTestFinished(() => connection.db.destroy());
  const scope = { connection, access: made.access, model, entity: model.entities.get('peak') };
  return {
    ...made,
    load: async (file) =>
      importEntries(scope, readTable(Buffer.from(file), handleFinder(scope.entity)), (input) =>
        parseDate(input, 'UTC'),
      ),
    async save(format, options) {
      const out = new PassThrough();
      const result = text(out);
      await exportEntries(scope, format, out, options);
      out.end();
      return result;
    },
  };
}
