import type { Context } from './context.ts';
import type { FieldMap } from './fields.ts';
import type { AnyValues } from './shared.ts';

/**
 * Something to run as `precast <name>`. What it returns is printed.
 * @example { arguments: ['email'], options: { admin: { type: 'boolean' } }, run: (ctx, { email, admin }) => … }
 */
export interface CommandDefinition {
  description: string;
  /** Names for the words after the command's own. A `?` makes one optional. */
  arguments?: string[];
  /** Flags. The field `dryRun` is `--dry-run`. */
  options?: FieldMap;
  run(ctx: Context, input: AnyValues): unknown;
}
