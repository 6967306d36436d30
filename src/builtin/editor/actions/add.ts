import type { Context, Key, Reply } from 'precast';
import { addressProblem } from '../changes/make.ts';
import { fileFor, folderOf, nameFor } from '../disk/names.ts';
import { controlOf } from '../form/controls.ts';
import { builderOf, openSource, type Source } from '../sources.ts';
import { linkTo } from '../urls.ts';
import { shortName } from '../wording.ts';

async function whyNot(ctx: Context, { file, version }: Source): Promise<string | undefined> {
  if (version) return ctx.t('editor.refused.taken', { file: shortName(file) });
  return (await addressProblem(ctx, { before: undefined, after: await builderOf(ctx).pageOf(file, '') }))?.message;
}

/** Asks where a new page or area goes, and opens the form for it. Nothing is written until that is saved. */
export async function add(ctx: Context): Promise<Reply> {
  const { title, folder = '', area } = ctx.request.query;
  const isArea = area !== undefined;
  let error: string | undefined;
  if (title !== undefined) {
    const name = isArea ? title.trim() : nameFor(title);
    const source = name
      ? await openSource(
          ctx,
          fileFor([folder.replace(/\/+$/, ''), ...(isArea ? ['_areas'] : []), name].join('/'), '.md'),
        )
      : undefined;
    error = source ? await whyNot(ctx, source) : ctx.t('editor.refused.name');
    if (source && !error) return ctx.redirect(linkTo(ctx, 'edit', { file: source.file, title: title.trim() }));
  }
  const help = isArea ? ctx.t('editor.add.area_help') : undefined;
  const name = ctx.t(isArea ? 'editor.add.area_name' : 'editor.fields.title');
  const [key] = ctx.attributes.fields({ title: { type: 'text', name, help, required: true } });
  const folders = new Set((await builderOf(ctx).pages()).map(({ file }) => shortName(folderOf(file))));
  const model = {
    action: linkTo(ctx, 'add'),
    isArea,
    control: controlOf(key as Key, 'title', title, error, 'add'),
    folder,
    folders: [...folders].filter(Boolean).sort().slice(0, 500),
  };
  return ctx.render('editor/add', model, {
    title: ctx.t(isArea ? 'editor.add.area' : 'editor.add.page'),
    status: error ? 422 : 200,
  });
}
