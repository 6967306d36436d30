import { isPlainObject } from '../../formats/json.ts';
import type { Setting } from './setting.ts';

/** `s3` in `config/files.yaml`, checked. A `${secret:NAME}` in the credentials is still unresolved. */
export interface S3Settings {
  endpoint: string;
  bucket: string;
  region: string;
  prefix: string;
  /** False puts the bucket's name in front of the endpoint's host. */
  pathStyle: boolean;
  accessKeyId: string;
  secretAccessKey: string;
  /** The seconds of silence after which an attempt is given up. */
  timeout: number;
}

const REQUIRED = ['endpoint', 'bucket', 'accessKeyId', 'secretAccessKey'];

function matching(written: Setting, pattern: RegExp, expected: string): string | undefined {
  const text = written.text();
  return text === undefined || pattern.test(text) ? text : written.reject(expected);
}

function readEndpoint(written: Setting): string | undefined {
  const expected = 'an address with no query or password, such as https://s3.example.org';
  const text = matching(written, /^https?:\/\/[^@?#]+$/i, expected);
  return text === undefined || URL.canParse(text) ? text : written.reject(expected);
}

/** Nothing is taken from the environment or the machine, so uploads go only where the site says. */
export function readS3(s3: Setting): S3Settings | undefined {
  if (s3.value === false) return undefined;
  s3.allowOnly([...REQUIRED, 'region', 'prefix', 'pathStyle', 'timeout']);
  if (!isPlainObject(s3.value)) return undefined;
  const missing = REQUIRED.filter((key) => String(s3.at(key).value ?? '').trim() === '');
  if (missing.length > 0) s3.reject(`one that also has ${missing.join(', ')}`);
  return {
    endpoint: readEndpoint(s3.at('endpoint')) ?? '',
    bucket: matching(s3.at('bucket'), /^\w[\w.-]*$/, 'the name of a bucket, such as club-uploads') ?? '',
    region: matching(s3.at('region'), /^[\w-]+$/, 'a region, such as eu-central-1') ?? 'us-east-1',
    prefix: matching(s3.at('prefix'), /^\/?(\w[\w.-]*(\/|$))*$/, 'a plain folder name, such as sites/club') ?? '',
    pathStyle: s3.at('pathStyle').flag() ?? true,
    accessKeyId: s3.at('accessKeyId').secret() ?? '',
    secretAccessKey: s3.at('secretAccessKey').secret() ?? '',
    timeout: s3.at('timeout').number('a number of seconds above 0, up to 3600', (n) => n > 0 && n <= 3600) ?? 10,
  };
}
