import type { Connection } from '../database/connection.ts';

/** Raise it with any change that an earlier release would misread. docs/hosts/backup.md describes each entry. */
export const FORMAT = 1;

export const LABEL = 'precast-backup.json';
export const DESCRIPTION = 'database.json';
export const KEY = 'secret.key';
export const CHECKSUMS = 'checksums.json';
export const UPLOAD_NAME = /^uploads\/[\da-f]{32}\.[^\s./\\:\0]+$/;

export const rowsName = (table: number): string => `tables/${table}.jsonl`;

export interface Label {
  format: number;
  /** The version of Precast's own tables. */
  schema: number;
  release: string;
  createdAt: string;
}

export interface Table {
  name: string;
  /** Without those that the database computes. */
  columns: string[];
  /** The tables that its rows refer to. */
  parents: string[];
  /** By column: the last number given out, which may be that of a deleted row. */
  counters: Record<string, number>;
}

/** The SQL that makes the plugins' tables: `create` runs before the rows are inserted, and `finish` after. */
export interface Definitions {
  create: string[];
  finish: string[];
}

export interface Description extends Definitions {
  kind: Connection['kind'];
  tables: Table[];
}

/** What to load: each table with the local file that holds its rows. */
export interface Load extends Definitions {
  tables: (Table & { path: string })[];
}

/** A database at one moment. */
export interface Snapshot {
  description: Description;
  /** Each row's values in the order of the table's columns. */
  rows(table: Table): Iterable<unknown[]> | AsyncIterable<unknown[]>;
}

export const isCore = (table: string): boolean => table.startsWith('precast_');

/** These describe one installation, not the site's data. The key has an entry of its own. */
export const NOT_COPIED = [
  'precast_migrations',
  'precast_cache',
  'precast_secret',
  'precast_loose_files',
  'precast_receipts',
  'precast_jobs',
];

export function encodeRow(row: unknown[]): string {
  const values = row.map((value) => {
    if (value instanceof Uint8Array) return { bytes: Buffer.from(value).toString('base64') };
    if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : { integer: `${value}` };
    return typeof value === 'number' && !Number.isFinite(value) ? { real: `${value}` } : value;
  });
  return `${JSON.stringify(values)}\n`;
}

export function decodeRow(line: string): unknown[] {
  return (JSON.parse(line) as unknown[]).map((value) => {
    if (typeof value !== 'object' || value === null) return value;
    const { bytes, integer, real } = value as Record<string, string | undefined>;
    if (bytes !== undefined) return Buffer.from(bytes, 'base64');
    return integer === undefined ? Number(real) : BigInt(integer);
  });
}
