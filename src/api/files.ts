import type { Context } from './context.ts';
import type { Id } from './entries.ts';
import type { Key } from './fields.ts';
import type { StoredQuery } from './query.ts';
import type { AttributesOf } from './site-types.ts';

/** One version of a file in storage. */
export interface StoredFile {
  readonly id: number;
  /** Counts from 1. */
  readonly version: number;
  /** The name that it was uploaded under. */
  readonly name: string;
  /** The media type, found from the content. */
  readonly type: string;
  readonly size: number;
  /** Of an image, in pixels. */
  readonly width: number | undefined;
  readonly height: number | undefined;
  readonly public: boolean;
  /** Where anyone can get it. Only the current version of a public file has one. */
  readonly url: string | undefined;
  /** Values for the attribute keys of the category `file`. */
  readonly attributes: Readonly<AttributesOf<'file'>>;
  /** When this version was stored. */
  readonly createdAt: Date;
  /** Where the content is, from `storage/`. */
  readonly location: string;
}

export interface FileDetails {
  /** By default it is the upload's or the path's. */
  name?: string;
  /** False by default. */
  public?: boolean;
  attributes?: Readonly<Record<string, unknown>>;
}

/**
 * The stored files, oldest first unless sorted. Its fields are `id`, `name`, `type`, `size`, `width`, `height`,
 * `public`, `createdAt` and the attributes. What takes an id keeps within its filters.
 * @example await ctx.files.where('type', 'contains', 'image/').sortBy('size', 'desc').limit(10).all()
 */
export interface Files extends StoredQuery<StoredFile> {
  /** Finds every word in the name or an `indexed` attribute. */
  keywords(text: string): this;
  get(id: Id): Promise<StoredFile | undefined>;
  /** Newest first. */
  versions(id: Id): Promise<StoredFile[]>;

  /**
   * Checks, processes and stores an upload, the file at a path, a stream or bytes. Throws `InvalidFile` for anything
   * else, and for a file that is refused.
   * @example await ctx.files.import(ctx.request.body.photo, { public: true })
   */
  import(source: unknown, details?: FileDetails): Promise<StoredFile>;
  /**
   * Checks and processes a file as `import` does, and gives it back without storing it. Throws `InvalidFile`.
   * @example const { content, extension } = await ctx.files.check(ctx.request.body.photo)
   */
  check(source: unknown, details?: Pick<FileDetails, 'name'>): Promise<CheckedFile>;
  /** Adds a version, and keeps the earlier ones. Undefined if there is no such file. */
  replace(id: Id, source: unknown, details?: FileDetails): Promise<StoredFile | undefined>;
  /** Changes only what `details` names. */
  update(id: Id, details: FileDetails): Promise<StoredFile | undefined>;
  /** Deletes every version, unless an entry holds the file. False if there was no such file. */
  delete(id: Id): Promise<boolean>;

  /** The content, or with `width` a WebP thumbnail of an image: at least that wide, if the image is. */
  read(file: StoredFile, options?: { width?: number }): Promise<ReadableStream<Uint8Array>>;
  /**
   * What `read` gives, with headers that keep a browser from running it. The route decides who may have it.
   * @example ctx.files.response(file, { range: ctx.request.headers.range })
   */
  response(file: StoredFile, options?: { width?: number; range?: string }): Promise<Response>;
}

/** A file that has passed the built-in checks, and is not yet stored. */
export interface IncomingFile extends Pick<StoredFile, 'name' | 'type' | 'size' | 'width' | 'height'> {
  /** The usual one for its type, without the dot. */
  readonly extension: string;
  /** A temporary copy to read from. */
  readonly path: string;
  /** The field that it was sent to, whose `category` is the entity. */
  readonly key: Key | undefined;
  readonly replaces: StoredFile | undefined;
}

/** A file that has passed the checks and the processors. An image is upright, and no longer says where it was taken. */
export interface CheckedFile extends Pick<IncomingFile, 'name' | 'type' | 'size' | 'width' | 'height' | 'extension'> {
  readonly content: Uint8Array;
}

export interface FileChange extends Omit<FileDetails, 'public'> {
  /** It goes through the built-in checks again. */
  content?: Uint8Array | AsyncIterable<Uint8Array>;
}

/** Runs on every import and replacement, in load order. */
export interface FileProcessor {
  /** Throws `InvalidFile` to refuse the file, or gives what to change. */
  process(ctx: Context, file: IncomingFile): FileChange | undefined | Promise<FileChange | undefined>;
}

export interface FileRequest extends Pick<IncomingFile, 'name' | 'type' | 'key'> {
  /** `pick` is a post that names a stored file by its id. */
  readonly action: 'add' | 'replace' | 'pick';
  /** The one that is replaced or picked. */
  readonly file: StoredFile | undefined;
}

/** Says who may add files, and of which types. One `false` refuses. Only picking a private file needs a `true`. */
export interface FilePermission {
  /** @example allows: (ctx, { type }) => (ctx.user || type.startsWith('image/') ? undefined : false) */
  allows(ctx: Context, request: FileRequest): boolean | undefined | Promise<boolean | undefined>;
}
