import type { Id } from './entries.ts';

/** A file in `storage/`. It has no URL until a route gives it one. */
export interface StoredFile {
  readonly id: number;
  /** The name that it was uploaded under. */
  readonly name: string;
  /** The media type, found from the content. */
  readonly type: string;
  readonly size: number;
  /** Where the content is, from `storage/`. */
  readonly location: string;
  readonly url?: string | undefined;
  readonly width?: number | undefined;
  readonly height?: number | undefined;
}

export interface Files {
  get(id: Id): Promise<StoredFile | undefined>;
  /** @example new Response(await ctx.files.read(file), { headers: { 'content-type': file.type } }) */
  read(file: StoredFile): Promise<ReadableStream<Uint8Array>>;
}
