import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { messageOf, SiteError } from '../../diagnostics/problem.ts';
import { checksumOf } from '../../formats/hash.ts';
import { SCHEMA_VERSION } from '../database/migrations.ts';
import { readArchive } from './archive.ts';
import {
  CHECKSUMS,
  DESCRIPTION,
  type Description,
  FORMAT,
  KEY,
  LABEL,
  type Label,
  rowsName,
  UPLOAD_NAME,
} from './format.ts';

/** A backup that is whole, and that this release can read. */
export interface Backup {
  file: string;
  label: Label;
  description: Description;
  key: string | undefined;
}

const SMALL_ENTRIES = [LABEL, DESCRIPTION, KEY, CHECKSUMS];
/** The SQL in a backup can only define things. `attach`, for one, would write to any path. */
const DEFINITION = /^(create (virtual |unique )?(table|index|view|trigger)|alter table) /i;

function readLabel(text: string, file: string): Label {
  const label: Label = JSON.parse(text);
  if (!Number.isInteger(label.format) || !Number.isInteger(label.schema)) throw new Error(`${LABEL} has no version`);
  if (label.format <= FORMAT && label.schema <= SCHEMA_VERSION) return label;
  throw new SiteError(
    `${file} was written by a newer release of Precast (${label.release}). Nothing was changed. Upgrade Precast.`,
  );
}

async function inspect(file: string): Promise<Backup> {
  const found = new Map<string, string>();
  const texts = new Map<string, string>();
  let label: Label | undefined;
  for await (const { name, content } of readArchive(file)) {
    if (!label && name !== LABEL) break;
    const isKnown = SMALL_ENTRIES.includes(name) || UPLOAD_NAME.test(name) || /^tables\/\d+\.jsonl$/.test(name);
    if (!isKnown || found.has(name)) throw new Error(`it has the unexpected entry ${JSON.stringify(name)}`);
    const bytes = SMALL_ENTRIES.includes(name) ? await buffer(content) : undefined;
    if (bytes) texts.set(name, bytes.toString());
    found.set(name, await checksumOf(bytes ? Readable.from(bytes) : content));
    label ??= readLabel(String(bytes), file);
  }
  if (!label) throw new Error(`it does not start with ${LABEL}`);

  const lacks = (name: string): never => {
    throw new Error(`it lacks ${name}`);
  };
  const listed: Record<string, string> = JSON.parse(texts.get(CHECKSUMS) ?? lacks(CHECKSUMS));
  found.delete(CHECKSUMS);
  for (const [name, sum] of found) if (listed[name] !== sum) throw new Error(`${name} does not match its checksum`);
  const description: Description = JSON.parse(texts.get(DESCRIPTION) ?? lacks(DESCRIPTION));
  for (const name of [...Object.keys(listed), ...description.tables.map((_, index) => rowsName(index))]) {
    if (!found.has(name)) lacks(name);
  }
  if (![...description.create, ...description.finish].every((statement) => DEFINITION.test(statement))) {
    throw new Error(`${DESCRIPTION} has SQL that defines no table`);
  }
  return { file, label, description, key: texts.get(KEY)?.trim() };
}

/** Reads all of a backup, and writes nothing. */
export function checkBackup(file: string): Promise<Backup> {
  return inspect(file).catch((cause: NodeJS.ErrnoException) => {
    if (cause instanceof SiteError) throw cause;
    const message = cause.syscall
      ? `${file} cannot be read (${messageOf(cause)}). Check the path.`
      : `${file} is damaged, or is not from "precast backup": ${messageOf(cause)}. Nothing was changed. Use another copy.`;
    throw new SiteError(message, { cause });
  });
}
