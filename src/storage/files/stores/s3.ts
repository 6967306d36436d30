import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { S3Settings } from '../../../config/settings/s3.ts';
import { revealSecrets } from '../../../config/tree.ts';
import { messageOf } from '../../../diagnostics/problem.ts';
import { FilesUnavailable } from '../../failures.ts';
import type { ByteStore } from './byte-store.ts';

interface Call {
  method: 'GET' | 'PUT' | 'DELETE';
  location: string;
  headers?: Record<string, string>;
  /** The file to send. It is opened for each attempt, since a stream cannot be sent twice. */
  path?: string;
}

const ATTEMPTS = 4;
const FIRST_PAUSE = 200;
/** The most that Amazon takes in one request. */
const LARGEST = 5 * 2 ** 30;
const PASSING_CODES = ['RequestTimeout', 'OperationAborted', 'ConditionalRequestConflict'];

function urlOf({ endpoint, bucket, prefix, pathStyle }: S3Settings, location: string): URL {
  const url = new URL(endpoint);
  const steps = `${pathStyle ? bucket : ''}/${prefix}/${location}`.split('/').filter(Boolean);
  if (!pathStyle) url.hostname = `${bucket}.${url.hostname}`;
  url.pathname = [url.pathname.replace(/\/$/, ''), ...steps.map(encodeURIComponent)].join('/');
  return url;
}

async function sign(s3: S3Settings, { method, location, headers }: Call) {
  const { AwsV4Signer } = await import('aws4fetch');
  return new AwsV4Signer({
    method,
    url: urlOf(s3, location).href,
    headers: { 'x-amz-content-sha256': createHash('sha256').digest('hex'), ...headers },
    service: 's3',
    region: s3.region,
    accessKeyId: String(revealSecrets(s3.accessKeyId, process.env)),
    secretAccessKey: String(revealSecrets(s3.secretAccessKey, process.env)),
  }).sign();
}

/** Not `fetch`, which can time a whole transfer but not a silence in one. */
async function send(url: URL, headers: Headers, { method, path }: Call, seconds: number): Promise<IncomingMessage> {
  const { request } = url.protocol === 'https:' ? await import('node:https') : await import('node:http');
  return new Promise((resolve, reject) => {
    let answer: IncomingMessage | undefined;
    const sending = request(url, { method, headers: Object.fromEntries(headers), timeout: seconds * 1000 });
    sending.on('error', reject).on('response', (response) => {
      answer = response;
      resolve(response);
    });
    const giveUp = (): void => {
      // With bytes still unread, it is our reader who is slow: a paused video, say.
      if (answer?.readableLength) sending.socket?.setTimeout(seconds * 1000).once('timeout', giveUp);
      else (answer ?? sending).destroy(new Error(`no answer for ${seconds} s`));
    };
    sending.once('timeout', giveUp);
    if (!path) return void sending.end();
    const body = createReadStream(path).on('error', (error) => sending.destroy(error));
    body.pipe(sending.on('close', () => body.destroy()));
  });
}

/** Undefined if there is no such object. Each call can be repeated safely, so passing faults are tried again. */
async function perform(s3: S3Settings, call: Call): Promise<IncomingMessage | undefined> {
  for (let attempt = 1; ; attempt++) {
    const { url, headers } = await sign(s3, call);
    let fault: string;
    let mayPass = true;
    try {
      const response = await send(url, headers, call, s3.timeout);
      const status = response.statusCode ?? 0;
      if (status < 300) return response;
      const body = await text(response);
      const [code, message] = ['Code', 'Message'].map((name) => new RegExp(`<${name}>([^<]*)`).exec(body)?.[1]);
      // A missing bucket is a 404 too, and must not pass for a missing file.
      if (code === 'NoSuchKey') return undefined;
      const region = response.headers['x-amz-bucket-region'];
      const elsewhere = region && region !== s3.region && `The bucket is in ${region}.`;
      fault = [status, code, message, elsewhere].filter(Boolean).join(' ');
      mayPass = (status >= 500 && status !== 501) || status === 429 || PASSING_CODES.includes(code ?? '');
    } catch (error) {
      fault = messageOf(error);
    }
    if (!mayPass || attempt === ATTEMPTS) {
      throw new FilesUnavailable(
        `${call.method} ${url} failed (${fault}). Check the store, and "s3" in config/files.yaml.`,
      );
    }
    await sleep(Math.random() * FIRST_PAUSE * 2 ** (attempt - 1));
  }
}

/** The store refuses content that does not match these. A bucket with Object Lock insists on the MD5. */
async function checksumsOf(path: string): Promise<Record<string, string>> {
  const [sha256, md5] = [createHash('sha256'), createHash('md5')];
  for await (const chunk of createReadStream(path)) {
    sha256.update(chunk);
    md5.update(chunk);
  }
  return { 'x-amz-content-sha256': sha256.digest('hex'), 'content-md5': md5.digest('base64') };
}

export function s3Store(s3: S3Settings): ByteStore {
  return {
    async put(location, path) {
      const { size } = await stat(path);
      if (size > LARGEST) throw new Error(`S3 takes at most 5 GiB in one upload, and this file has ${size} bytes.`);
      const headers = {
        'content-length': String(size),
        'content-type': 'application/octet-stream',
        ...(await checksumsOf(path)),
      };
      (await perform(s3, { method: 'PUT', location, headers, path }))?.resume();
    },
    open(location, range) {
      return perform(s3, { method: 'GET', location, headers: range && { range: `bytes=${range.start}-${range.end}` } });
    },
    async remove(location) {
      (await perform(s3, { method: 'DELETE', location }))?.resume();
    },
  };
}
