import { execFileSync } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { dirname, join } from 'node:path';
import { inject } from 'vitest';
import { initdbPath } from './postgres-cluster.ts';

const cluster = inject('cluster');

/** True in the project `postgres`, where every site of a test is on PostgreSQL. The name of a file puts it there. */
export const hasPostgres = cluster !== undefined;

function execute(statement) {
  const psql = join(dirname(initdbPath), 'psql');
  execFileSync(psql, ['--no-psqlrc', '--command', statement, `${cluster}/postgres`], { stdio: 'pipe' });
}

/** The URL of an empty database. `options` are those of `create database`. */
export function newDatabase(options = '') {
  const name = `site_${randomUUID().replaceAll('-', '')}`;
  execute(`create database ${name} ${options}`);
  return `${cluster}/${name}`;
}

/** The database that goes with a folder: a schema of its own, which is quick to make. Empty on SQLite. */
export function databaseFor(folder) {
  if (!hasPostgres) return '';
  const schema = `site_${createHash('sha256').update(folder).digest('hex').slice(0, 32)}`;
  execute(`create schema if not exists ${schema}`);
  return `${cluster}/postgres?options=-csearch_path%3D${schema}`;
}
