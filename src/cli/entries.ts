import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf, problemsOf, SiteError } from '../diagnostics/problem.ts';
import { unknown } from '../diagnostics/suggest.ts';
import type { Model } from '../fields/model.ts';
import { parseDate } from '../formats/dates.ts';
import { syncStorage } from '../server/releases/release.ts';
import { UNWATCHED } from '../storage/access.ts';
import { connect } from '../storage/database/connect.ts';
import type { Connection } from '../storage/database/connection.ts';
import { adoptFormerEntries } from '../storage/entries/former.ts';
import type { EntryScope } from '../storage/entries/rows.ts';
import { exportEntries, type Format } from '../storage/entries/transfer/export.ts';
import { BadRows, importEntries } from '../storage/entries/transfer/import.ts';
import { handleFinder } from '../storage/entries/transfer/import-columns.ts';
import { readTable } from '../storage/entries/transfer/import-table.ts';
import { undeclaredScopes } from '../storage/entries/undeclared.ts';
import { openForCommand } from './open-site.ts';

const TOTAL = /^(?:(?:grand )?total[es]?|sum(?:me)?|gesamt):?$/i;

async function importFile(scope: EntryScope, file: string, timezone: string): Promise<void> {
  try {
    const bytes = await readFile(file).catch((cause: unknown) => {
      throw new SiteError(`cannot be read (${messageOf(cause)}). Check the path.`, { cause });
    });
    const table = readTable(bytes, handleFinder(scope.entity));
    const done = await importEntries(scope, table, (input) => parseDate(input, timezone));
    console.log(`${scope.entity.handle}: ${done.added} added, ${done.updated} updated, ${done.unchanged} unchanged.`);
    if (table.guessed) console.log(`${file} is not Unicode, so it was read as Windows-1252.`);
    const { last } = done;
    if (last?.line && TOTAL.test(String(Object.values(last.values).find(Boolean)))) {
      console.log(
        `${file}:${last.line} looks like a row of totals, and was imported. If it is one, delete that entry.`,
      );
    }
    if (done.renumbered > 0) {
      console.log(`${done.renumbered} got new ids, as theirs were taken. Correct links to them in other files.`);
    }
  } catch (error) {
    if (!(error instanceof SiteError)) throw error;
    const problems = problemsOf(error, { file });
    const total = error instanceof BadRows ? error.total : 0;
    const more = total > problems.length ? ` These are the first ${problems.length} of ${total} problems.` : '';
    console.error(`Nothing was imported.${more}`);
    throw new SiteError(problems);
  }
}

async function exportAll(scope: EntryScope, format: Format, spam: boolean): Promise<void> {
  const flagged = await exportEntries(scope, format, process.stdout, { spam });
  if (flagged === 0) return;
  const which = flagged === 1 ? 'The last entry is' : `The last ${flagged} entries are`;
  console.error(`${which} flagged as spam, with "spam" set to true. Add --no-spam to leave spam out.`);
}

function noSuchEntity({ entities }: Model, handle: string): SiteError {
  const renamed = [...entities.values()].find(({ formerHandles }) => formerHandles.includes(handle));
  if (renamed) return new SiteError(`"${handle}" is now called "${renamed.handle}". Give that name.`);
  return new SiteError(`${unknown('entity', handle, entities.keys())} A new one needs "precast build" first.`);
}

/** Entries outlast their form file. One that was renamed may not have been served since. */
async function scopeOf(connection: Connection, model: Model, handle: string): Promise<EntryScope> {
  const entity = model.entities.get(handle);
  if (entity) {
    await adoptFormerEntries({ connection, entity });
    return { connection, access: UNWATCHED, model, entity };
  }
  const undeclared = (await undeclaredScopes(connection, model)).find((scope) => scope.entity.handle === handle);
  if (!undeclared) throw noSuchEntity(model, handle);
  return undeclared;
}

/** Entities come from the build in `dist/`, as they do for the server that stored their entries. */
export async function entries(
  action: string,
  handle: string,
  { format, file, spam = true }: { format: unknown; file?: string; spam?: boolean },
): Promise<void> {
  if (action !== 'export' && action !== 'import') throw new SiteError(unknown('action', action, ['export', 'import']));
  if (format !== 'json' && format !== 'csv') throw new SiteError(unknown('format', String(format), ['json', 'csv']));
  if ((action === 'import') !== (file !== undefined)) {
    throw new SiteError(
      `Write "precast entries import ${handle} <file>" or "precast entries export ${handle} > <file>".`,
    );
  }
  const release = await openForCommand('build');
  try {
    const { model, root, settings, storage } = release.site;
    const entity = model.entities.get(handle);
    if (!entity && (file !== undefined || !storage?.exists())) throw noSuchEntity(model, handle);
    if (file !== undefined) await syncStorage(release.site);
    // Not the site's own connection, which refuses values that do not fit their fields: those can still be exported.
    const connection = await connect(join(root, 'storage'));
    connection.s3 = settings.s3;
    try {
      const scope = await scopeOf(connection, model, handle);
      await (file === undefined ? exportAll(scope, format, spam) : importFile(scope, file, settings.timezone));
    } finally {
      await connection.db.destroy();
    }
  } finally {
    await release.close();
  }
}
