import type { Context, Reply } from 'precast';
import type { Change, Result } from '../changes/change.ts';
import { afterChange } from '../changes/going-live.ts';
import { makeChange } from '../changes/make.ts';
import { digestOf } from '../disk/content-folder.ts';
import { openSource } from '../sources.ts';
import { linkTo } from '../urls.ts';
import { setbackOf, shortName } from '../wording.ts';

export async function remove(ctx: Context): Promise<Reply> {
  const { method, query, body } = ctx.request;
  const source = await openSource(ctx, query.file);
  if (!source?.version) return ctx.notFound();
  const { file, version: before } = source;
  const version = digestOf(before.bytes);
  const change: Change = { action: 'delete', file, before, after: undefined };
  let result: Result | undefined;
  if (method === 'POST') result = body._version === version ? await makeChange(ctx, change) : { kind: 'overtaken' };
  if (result?.kind === 'made') return afterChange(ctx, change);
  const { errors, status } = setbackOf(ctx, result);
  const title = ctx.t('editor.delete.title', { file: shortName(file) });
  return ctx.render('editor/delete', { action: linkTo(ctx, 'delete', { file }), version, errors }, { title, status });
}
