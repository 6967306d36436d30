import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { createWriteStream, mkdirSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { dirname, join } from 'node:path';
import { finished, type Readable } from 'node:stream';
import busboy, { type Busboy } from 'busboy';
import type { Limits } from '../../config/settings/security.ts';
import { PostedFile } from '../../fields/file-values.ts';
import { nestFields, overLimit, RefusedBody } from './body-fields.ts';

const malformed = (): RefusedBody =>
  new RefusedBody(400, 'The form is incomplete or malformed. Send it again.', { key: 'malformed' });

function createParser(req: IncomingMessage, limits: Limits): Busboy {
  // Busboy counts reaching a limit as passing it.
  const bounds = {
    fieldSize: limits.fieldBytes + 1,
    fileSize: limits.fileBytes + 1,
    parts: limits.fields + limits.files + 1,
    fields: limits.fields,
  };
  try {
    return busboy({ headers: req.headers, defParamCharset: 'utf8', limits: bounds });
  } catch {
    throw malformed();
  }
}

/** Browsers write a quote or a line break in a file's name in this way, and busboy leaves it so. */
function unescaped(filename: string): string {
  return filename.replace(/%(?:22|0A|0D)/g, decodeURIComponent);
}

/** Settles once the file is closed. */
function write(content: Readable, path: string, stop: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    const out = createWriteStream(path, { flags: 'wx', mode: 0o600 });
    stop.addEventListener('abort', () => out.destroy());
    content.pipe(out.on('error', (error) => (stop.aborted ? resolve() : reject(error))).on('close', () => resolve()));
  });
}

/**
 * Files stream into `folder`, or without one are dropped. If the post is refused or broken off, they are gone before the error is thrown. A file
 * that cannot be written does not stop the reading, so that a form can give back what the visitor typed.
 */
export async function readMultipart(
  req: IncomingMessage,
  folder: string | undefined,
  limits: Limits,
  onLostFile?: (error: unknown) => void,
): Promise<{ body: Record<string, unknown>; discard(): Promise<void> }> {
  const parser = createParser(req, limits);
  const stop = new AbortController();
  setMaxListeners(limits.files + 1, stop.signal);
  const parts: [name: string, value: () => unknown][] = [];
  const files: { path: string; closed: Promise<void> }[] = [];
  let fieldBytes = 0;

  const fail = (error: unknown): void => stop.abort(error);
  const allClosed = (): Promise<unknown> => Promise.all(files.map((file) => file.closed));
  async function discard(): Promise<void> {
    await allClosed();
    await Promise.allSettled(files.map((file) => rm(file.path, { force: true })));
  }

  function save(name: string, content: Readable, filename: string, type: string): void {
    if (files.length === limits.files) throw overLimit('files', limits);
    if (folder === undefined) {
      parts.push([name, () => new PostedFile({ name: filename, type, size: 0, path: '' })]);
      return void content.resume();
    }
    const path = join(folder, randomUUID());
    let size = 0;
    let lost = false;
    content.on('limit', () => fail(overLimit('fileBytes', limits)));
    content.on('data', (chunk: Buffer) => {
      size += chunk.length;
    });
    // Half a file must never be stored as the whole, so a lost one gets a path at which there is nothing.
    parts.push([name, () => new PostedFile({ name: filename, type, size, path: lost ? `${path}.lost` : path })]);
    const lose = (error: unknown): void => {
      lost = true;
      content.unpipe().resume();
      onLostFile?.(error);
    };
    files.push({ path, closed: write(content, path, stop.signal).catch(lose) });
  }

  parser.on('field', (name: string | undefined, value, { valueTruncated }) => {
    // Busboy gives no value for a charset that it does not know.
    if (typeof value !== 'string') return fail(malformed());
    fieldBytes += Buffer.byteLength(name ?? '') + Buffer.byteLength(value);
    if (valueTruncated || fieldBytes > limits.fieldBytes) fail(overLimit('fieldBytes', limits));
    else if (name) parts.push([name, () => value]);
  });
  parser.on('file', (name: string | undefined, content, info) => {
    content.on('error', () => fail(malformed()));
    try {
      // A file input that was left empty still sends a part, with no file name.
      if (name && info.filename && !stop.signal.aborted) save(name, content, unescaped(info.filename), info.mimeType);
      else content.resume();
    } catch (error) {
      fail(error);
    }
  });
  parser
    .on('fieldsLimit', () => fail(overLimit('fields', limits)))
    .on('partsLimit', () => fail(overLimit('fields', limits)));
  parser.on('error', () => fail(malformed()));
  finished(req, (error) => error && fail(malformed()));

  try {
    await new Promise((resolve) => {
      stop.signal.addEventListener('abort', resolve);
      req.pipe(parser).on('close', resolve);
    });
    await allClosed();
    stop.signal.throwIfAborted();
    return {
      body: nestFields(
        parts.map(([name, value]) => [name, value()]),
        limits,
      ),
      discard,
    };
  } catch (error) {
    req.unpipe(parser);
    await discard();
    throw error;
  }
}
