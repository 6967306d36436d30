import type { Context } from 'precast';
import { digestOf } from '../disk/content-folder.ts';
import { commit } from '../disk/git.ts';
import { kindOf } from '../disk/names.ts';
import { builderOf, diskOf } from '../sources.ts';
import { describeProblems, newAmong } from './build-problems.ts';
import type { Change, Problem, Result } from './change.ts';
import { followMove, forget, record } from './history.ts';
import { overstepsIn, type Pages } from './rights.ts';

const VERBS = { add: 'Add', edit: 'Edit', move: 'Move', delete: 'Delete', undo: 'Undo a change to' };

let lastTurn: Promise<unknown> = Promise.resolve();

/** Two changes that each pass the check could break the build together, and git takes one commit at a time. */
export function inTurn<T>(work: () => Promise<T>): Promise<T> {
  const result = lastTurn.then(work);
  lastTurn = result.catch(() => undefined);
  return result;
}

/** False if git failed. The files are saved all the same. */
export async function commitIfAsked(ctx: Context, files: string[], subject: string): Promise<boolean> {
  if (ctx.config.get('git') !== true) return true;
  try {
    await commit(builderOf(ctx).root, files, subject, ctx.user);
    return true;
  } catch (error) {
    ctx.log.error(`${files.join(' and ')} could not be committed: ${Object(error).stderr || error}`);
    return false;
  }
}

async function pagesOf(ctx: Context, { file, from, before, after }: Change): Promise<Pages> {
  const builder = builderOf(ctx);
  return {
    before: before && (await builder.pageOf(from ?? file, before.text)),
    after: after && (await builder.pageOf(file, after.text)),
  };
}

/** A build lets a file replace a page with code, so a page called "Login" would lock everyone out. */
export async function addressProblem(ctx: Context, { before, after }: Pages): Promise<Problem | undefined> {
  if (!after || after.path === before?.path) return undefined;
  const isTaken = (await ctx.inventory.pages()).some(({ path, kind }) => path === after.path && kind === 'single');
  return isTaken ? { message: ctx.t('editor.refused.reserved', { path: after.path }) } : undefined;
}

/** False if a file is no longer as the change expects it. */
function write(ctx: Context, { file, from, before, after }: Change): boolean {
  const disk = diskOf(ctx);
  if (digestOf(disk.read(from ?? file)) !== digestOf(before?.bytes) || (from && disk.has(file))) return false;
  // A page may list its own address as an alias, so the site is whole between the two steps of a move.
  if (after) disk.write(from ?? file, after.bytes);
  else disk.remove(file);
  if (from) disk.move(from, file);
  return true;
}

function unwritable(ctx: Context, file: string, error: unknown): Problem {
  const { code } = Object(error);
  if (typeof code !== 'string') throw error;
  ctx.log.error(`${file} could not be written: ${error}`);
  return { message: ctx.t('editor.refused.disk', { code }) };
}

async function make(ctx: Context, change: Change): Promise<Result> {
  const builder = builderOf(ctx);
  const { action, file, from, after } = change;
  const pages = await pagesOf(ctx, change);
  const oversteps = await overstepsIn(ctx, change, pages);
  if (oversteps.length > 0) return { kind: 'refused', problems: oversteps, status: 403 };
  // An undo may bring back a file that was put there by hand for that very purpose.
  const taken = action === 'undo' ? undefined : await addressProblem(ctx, pages);
  if (taken) return { kind: 'refused', problems: [taken], status: 422 };

  const { lastFailure, lastSuccess } = builder.status();
  const found = await builder.check({ ...(from && { [from]: null }), [file]: after?.text ?? null });
  const others = lastFailure?.errors.filter((error) => error.file !== file);
  const errors = newAmong(found.errors, others);
  if (errors.length > 0) return { kind: 'refused', problems: await describeProblems(ctx, file, errors), status: 422 };

  // Recorded first, so that no crash can leave a change that cannot be undone.
  const id = await record(ctx, change, pages, kindOf(file) === 'page');
  let result: Result;
  try {
    result = { kind: write(ctx, change) ? 'made' : 'overtaken' };
  } catch (error) {
    result = { kind: 'refused', problems: [unwritable(ctx, file, error)], status: 503 };
  }
  if (result.kind !== 'made') return forget(ctx, id).then(() => result);

  if (from) await followMove(ctx, from, file);
  const files = from ? [from, file] : [file];
  if (!(await commitIfAsked(ctx, files, `${VERBS[action]} ${files.join(' to ')}`)))
    ctx.messages.add(ctx.t('editor.saved.uncommitted'), 'warning');
  const warnings = newAmong(found.warnings, lastSuccess?.warnings).slice(0, 3);
  for (const { message } of await describeProblems(ctx, file, warnings)) ctx.messages.add(message, 'warning');
  return result;
}

/** The one way in which a page or an area changes: it is allowed, checked, recorded, written and committed. */
export function makeChange(ctx: Context, change: Change): Promise<Result> {
  return inTurn(() => make(ctx, change));
}
