import type { Readable } from 'node:stream';
import type { S3Settings } from '../../../config/settings/s3.ts';

/** The first and the last byte, counted from 0. */
export interface ByteRange {
  start: number;
  end: number;
}

/** The only way to the content of stored files. A location is a generated name such as `uploads/3fa9….jpg`. */
export interface ByteStore {
  /** Copies in a local file, and returns when it would survive a power cut. No reader sees a part of it. */
  put(location: string, path: string): Promise<void>;
  /** Undefined if nothing is there. */
  open(location: string, range?: ByteRange): Promise<Readable | undefined>;
  /** Does nothing if nothing is there. */
  remove(location: string): Promise<void>;
}

/** Where a site keeps things: in its storage folder, and the content of files in a bucket if it has one. */
export interface StoragePlace {
  folder: string;
  s3?: S3Settings;
}
