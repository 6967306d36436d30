import { messageOf } from '../../diagnostics/problem.ts';
import type { Services } from '../../render/site/services.ts';

/** Tells of stored entries that a renamed or deleted form has left out of sight. */
export async function warnOfUndeclared({ storage, log }: Services): Promise<void> {
  if (!storage?.exists()) return;
  try {
    for (const { handle, count } of await storage.undeclaredEntities()) {
      const cause = `no form or plugin declares "${handle}" any more, and its stored entries (${count}) are not shown.`;
      const remedy = `If it was renamed, give it "was: ${handle}". "precast entries export ${handle}" still writes them.`;
      log('warn', `${cause} ${remedy}`, { entity: handle });
    }
  } catch (error) {
    log('warn', `could not look for entries that have no form: ${messageOf(error)}`);
  }
}
