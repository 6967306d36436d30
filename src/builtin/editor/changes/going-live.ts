import { setTimeout } from 'node:timers/promises';
import type { BuildReport, Context, Message, Reply } from 'precast';
import { builderOf, openSource } from '../sources.ts';
import { linkTo } from '../urls.ts';
import { momentOf } from '../wording.ts';
import type { Change } from './change.ts';

/** How long a save waits for its build, in milliseconds. */
const PATIENCE = 4000;

/** What visitors see of a file, once the build that holds it has ended. */
export async function verdictOn(ctx: Context, file: string, { errors }: BuildReport): Promise<Message> {
  if (errors.length > 0) return { kind: 'warning', text: ctx.t('editor.saved.blocked') };
  const { version, page } = (await openSource(ctx, file)) ?? {};
  const key = version ? (page?.state ?? 'published') : 'deleted';
  return { kind: 'success', text: ctx.t(`editor.saved.${key}`, { time: momentOf(ctx, page?.appears) }) };
}

/** Tells the editor that a change is live. False if its build takes longer, and they are yet to be told. */
async function announce(ctx: Context, file: string, from?: string): Promise<boolean> {
  const building = builderOf(ctx).publish(from ? [from, file] : [file]);
  const built = await Promise.race([building, setTimeout(PATIENCE, undefined, { ref: false })]);
  if (!built) return false;
  const { text, kind } = await verdictOn(ctx, file, built);
  ctx.messages.add(text, kind);
  return true;
}

/** Waits for a change that was made, and leads to its file, or to the list if that is gone. */
export async function afterChange(ctx: Context, { file, from, after }: Change, source?: string): Promise<Reply> {
  const isTold = await announce(ctx, file, from);
  if (after) return ctx.redirect(linkTo(ctx, 'edit', { file, source, saved: isTold ? 'live' : 'building' }));
  if (!isTold) ctx.messages.add(ctx.t('editor.saved.building'));
  return ctx.redirect(linkTo(ctx, 'view'));
}
