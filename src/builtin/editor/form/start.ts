import type { Context } from 'precast';
import { folderOf } from '../disk/names.ts';
import { editPage } from '../source/page-text.ts';
import { builderOf, openSource, type Source } from '../sources.ts';
import { writtenTime } from './fields.ts';
import { translationStart } from './translations.ts';

/** The page or area that a new file translates, if the URL names one. */
export async function originalOf(ctx: Context): Promise<Source | undefined> {
  const original = await openSource(ctx, ctx.request.query.from);
  return original?.version && original;
}

/** The text that a form starts with. Undefined if there is no such file, and the URL does not ask for a new one. */
export async function startingText(ctx: Context, { file, isArea, version }: Source): Promise<string | undefined> {
  if (version) return version.text;
  const original = await originalOf(ctx);
  if (original) return translationStart(ctx, original, file);
  const { title } = ctx.request.query;
  if (title === undefined || isArea) return title === undefined ? undefined : '';
  // A list sorts its pages by date, so one among dated pages needs a date too.
  const siblings = (await builderOf(ctx).pages()).filter((page) => folderOf(page.file) === folderOf(file));
  const isPost = siblings.filter((page) => page.appears).length * 2 >= Math.max(siblings.length, 1);
  const minute = new Date(Math.floor(ctx.now.getTime() / 60_000) * 60_000);
  return `${editPage('', { title, date: isPost ? writtenTime(ctx, minute) : undefined })}\n`;
}
