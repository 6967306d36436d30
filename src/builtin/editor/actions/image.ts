import { randomBytes } from 'node:crypto';
import { posix } from 'node:path';
import { type Context, InvalidValue, isUpload, type Reply } from 'precast';
import { commitIfAsked, inTurn } from '../changes/make.ts';
import { digestOf } from '../disk/content-folder.ts';
import { folderOf, kindOf, nameFor, stemOf } from '../disk/names.ts';
import { builderOf, diskOf, openSource } from '../sources.ts';

/** Writes the image under the first free name, unless it is there already. */
async function store(ctx: Context, stem: string, extension: string, content: Uint8Array): Promise<string> {
  const disk = diskOf(ctx);
  for (let count = 1; ; count++) {
    const file = `${stem}${count > 1 ? `-${count}` : ''}.${extension}`;
    if (!disk.has(file)) {
      disk.write(file, content);
      await commitIfAsked(ctx, [file], `Add ${file}`);
      return file;
    }
    if (disk.allows(file) && digestOf(disk.read(file)) === digestOf(content)) return file;
  }
}

/** Stores an upload beside a page, and gives the path by which that page shows it. */
export async function image(ctx: Context): Promise<Reply> {
  const source = await openSource(ctx, ctx.request.query.file);
  if (!source) return ctx.notFound();
  const upload = ctx.request.body.image;
  const refusal = ctx.errors([ctx.t('editor.image.kinds')], { status: 422 });
  if (!isUpload(upload)) return refusal;
  const checked = await ctx.files.check(upload).catch((error: unknown) => {
    if (error instanceof InvalidValue) return error;
    throw error;
  });
  if (checked instanceof InvalidValue) return ctx.errors([checked.message], { status: 422 });
  if (kindOf(`content/image.${checked.extension}`) !== 'image') return refusal;

  // Until a page names it, an image is served to everyone, so that of a page which not everyone sees cannot be guessed.
  const isOpen = source.isArea || (source.page?.state === 'published' && !source.page.audience);
  const name = (nameFor(stemOf(checked.name)) || 'image') + (isOpen ? '' : `-${randomBytes(8).toString('hex')}`);
  const file = await inTurn(() => store(ctx, `${folderOf(source.file)}/${name}`, checked.extension, checked.content));
  await builderOf(ctx).publish([file]);
  return ctx.json({ path: posix.relative(posix.dirname(source.file), file) });
}
