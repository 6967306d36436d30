import { type Context, InvalidValue, type Json, type Key, parsePage } from 'precast';
import type { KeyChanges } from '../source/front-matter/edit.ts';
import { spellingOf } from '../source/keys.ts';
import { editPage } from '../source/page-text.ts';
import { builderOf } from '../sources.ts';
import { writtenTime } from './fields.ts';

/** A page's own key comes first, and then those of other generators. */
const STARTS = ['date', 'publishDate', 'pubDate', 'published'];
const ENDS = ['expires', 'expiryDate', 'unpublishDate'];

export function timeKey(ctx: Context): Key {
  const [name, help] = [ctx.t('editor.publish.at'), ctx.t('editor.publish.zone', { zone: ctx.site.timezone })];
  return ctx.attributes.fields({ at: { type: 'date_time', name, help } })[0] as Key;
}

function timeIn(ctx: Context, value: unknown): Date | undefined {
  try {
    return timeKey(ctx).parse(value) as Date | undefined;
  } catch (error) {
    if (error instanceof InvalidValue) return undefined;
    throw error;
  }
}

/** The time that was asked for, if it is yet to come. */
export function futureTime(ctx: Context, posted: unknown): Date | undefined {
  const time = timeIn(ctx, posted);
  return time && time > ctx.now ? time : undefined;
}

export function asDraft(text: string): string {
  return editPage(text, { [spellingOf(parsePage(text).values, 'draft') ?? 'draft']: true });
}

/** Takes away what makes a page a draft, in as few steps as will do. */
async function undrafted(ctx: Context, file: string, text: string): Promise<string> {
  const { values } = parsePage(text);
  const draft = spellingOf(values, 'draft') ?? 'draft';
  const switches = Object.keys(values).filter((key) => /^publish(?:ed)?$/i.test(key) && !timeIn(ctx, values[key]));
  const steps: KeyChanges[] = [
    { [draft]: undefined },
    Object.fromEntries(switches.map((key) => [key, true])),
    // Its folder's defaults may make it one.
    { [draft]: false },
  ];
  let result = text;
  for (const step of steps) {
    if ((await builderOf(ctx).pageOf(file, result))?.state !== 'draft') break;
    result = editPage(result, step);
  }
  return result;
}

/** The text of a page that appears at `time`, or at once. */
export async function published(ctx: Context, file: string, text: string, time?: Date): Promise<string> {
  const { values } = parsePage(text);
  const start = time ?? ctx.now;
  const timesOf = (names: string[]): [key: string, time: Date][] =>
    names.flatMap((name) => {
      const key = spellingOf(values, name) ?? '';
      const written = timeIn(ctx, values[key]);
      return written ? [[key, written]] : [];
    });
  const later = timesOf(STARTS)
    .filter(([, written]) => written > start)
    .map(([key]) => key);
  const own =
    spellingOf(values, 'publishDate') ?? spellingOf(values, 'pubDate') ?? spellingOf(values, 'date') ?? 'date';
  const changes: Record<string, Json | undefined> = {};
  for (const key of time ? [...later, own] : later) changes[key] = writtenTime(ctx, start);
  for (const [key, end] of timesOf(ENDS)) if (end <= start) changes[key] = undefined;
  return undrafted(ctx, file, editPage(text, changes));
}
