import { type Builder, type ContentPage, type Context, parsePage } from 'precast';
import { ContentFolder } from './disk/content-folder.ts';
import { kindOf } from './disk/names.ts';

/** What a file holds. `text` has plain line ends and no byte-order mark. */
export interface Version {
  bytes: Uint8Array;
  text: string;
}

/** A page or an area that the visitor may edit. */
export interface Source {
  file: string;
  isArea: boolean;
  /** Undefined if there is no such file. */
  version: Version | undefined;
  /** Undefined for an area, and if the front matter has a mistake. */
  page: ContentPage | undefined;
}

export function builderOf({ builder }: Context): Builder {
  if (!builder) throw new Error('The editor needs the sources. Run "precast serve --watch".');
  return builder;
}

export const diskOf = (ctx: Context): ContentFolder => new ContentFolder(builderOf(ctx).root);

/** Undefined for bytes that are not text in an encoding that a build reads. */
export function versionOf(bytes: Uint8Array): Version | undefined {
  const { head, body, error } = parsePage(bytes);
  return error && head + body === '' ? undefined : { bytes, text: head + body };
}

export function isAmong(ctx: Context, audience: ContentPage['audience']): boolean {
  return ctx.user?.admin || !audience || audience.some((handles) => handles.every((handle) => ctx.can(handle)));
}

/** Undefined alike for a file that the editor leaves alone, and for one that the visitor may not see. */
export async function openSource(ctx: Context, file: unknown): Promise<Source | undefined> {
  const [builder, disk] = [builderOf(ctx), diskOf(ctx)];
  if (typeof file !== 'string' || !disk.allows(file) || kindOf(file) === 'image') return undefined;
  const isArea = kindOf(file) === 'area';
  const bytes = disk.read(file);
  const version = bytes && versionOf(bytes);
  if (bytes && !version) return undefined;
  const page = version && !isArea ? await builder.pageOf(file, version.text) : undefined;
  // A mistake in the front matter may be one in its `access`.
  const maySee = isArea || !version ? await builder.maySee(file) : page ? isAmong(ctx, page.audience) : ctx.user?.admin;
  return maySee ? { file, isArea, version, page } : undefined;
}
