import type { Context } from 'precast';
import type { Result } from './changes/change.ts';
import { stemOf } from './disk/names.ts';
import type { Source } from './sources.ts';

export function momentOf(ctx: Context, moment: Date | undefined): string | undefined {
  return moment?.toLocaleString(ctx.lang, { dateStyle: 'medium', timeStyle: 'short', timeZone: ctx.site.timezone });
}

export const titleOf = ({ file, page }: Pick<Source, 'file' | 'page'>): string => page?.title ?? stemOf(file);

/** A file as the editor sees it, from `content/`. */
export const shortName = (file: string): string => file.replace(/^content\/?/, '');

/** The errors and the status of a page that asks for a change, after it was not made. */
export function setbackOf(ctx: Context, result: Result | undefined): { errors: string[]; status: number } {
  if (result?.kind === 'overtaken') return { errors: [ctx.t('editor.refused.overtaken')], status: 409 };
  if (result?.kind !== 'refused') return { errors: [], status: 200 };
  return { errors: result.problems.map(({ message }) => message), status: result.status };
}
