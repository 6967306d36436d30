import type { Entity } from '../../../api/entries.ts';
import { type Problem, SiteError } from '../../../diagnostics/problem.ts';
import { unknown } from '../../../diagnostics/suggest.ts';
import { hasOwnLang } from '../rows.ts';
import { isDate, isNumber, textOf } from './cells.ts';
import { type Convention, createSurvey } from './conventions.ts';
import type { Table } from './import-table.ts';

/** What the columns of a file are. */
export interface Columns {
  /** By a column's name: a handle, or `handle.part`. */
  meanings: Map<string, string>;
  /** The handles of fields that an export has, and the entity has no more. */
  removed: string[];
  /** By handle, for numbers and dates. */
  conventions: Map<string, Convention>;
}

const OWN = ['id', 'entity', 'revision', 'spam', 'createdAt', 'updatedAt'];

const loosely = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]+/g, '');

const handlesOf = (entity: Entity): string[] => [
  ...entity.keys.map((key) => key.handle),
  ...OWN,
  ...(entity.slug ? ['slug'] : []),
  ...(hasOwnLang(entity) ? ['lang'] : []),
];

/** Finds the handle that a column's name stands for: itself, or a field's name or former handle, in any case. */
export function handleFinder(entity: Entity): (name: string) => string | undefined {
  const handles = handlesOf(entity);
  const spellings = new Map([
    ...entity.keys.map((key) => [loosely(key.name), key.handle] as const),
    ...Object.entries(entity.renamed).map(([old, handle]) => [loosely(old), handle] as const),
    ...handles.map((handle) => [loosely(handle), handle] as const),
  ]);
  return (name) => (handles.includes(name) ? name : spellings.get(loosely(name)));
}

/** What each column stands for: a handle, or `handle.part`. */
function meaningsOf(entity: Entity, names: string[]): Map<string, string> {
  const [handles, find] = [handlesOf(entity), handleFinder(entity)];
  // An export also has the fields that were removed, whose values are kept as they are.
  const isExport = ['id', 'createdAt', 'updatedAt'].every((name) => names.some((given) => find(given) === name));
  const meanings = new Map<string, string>();
  const problems: Problem[] = [];
  for (const name of names) {
    const [, whole = '', part] = /^(.+)\.(\w+)$/.exec(name) ?? [];
    const meaning = find(name) ?? (find(whole) && `${find(whole)}.${part}`);
    const earlier = [...meanings].find(([, other]) => other === meaning)?.[0];
    if (earlier && isExport && Object.hasOwn(entity.renamed, name)) meanings.set(name, name);
    else if (earlier)
      problems.push({ message: `the columns "${earlier}" and "${name}" both give ${meaning}. Remove one.` });
    else if (meaning || (isExport && !(name in Object.prototype))) meanings.set(name, meaning ?? name);
    else problems.push({ message: `${unknown('column', name, handles)} Rename it to a field's handle, or remove it.` });
  }
  if (problems.length > 0) throw new SiteError(problems);
  return meanings;
}

/** Reads the whole file, since its last row may be the one that shows how its first is meant. */
async function conventionsOf(
  entity: Entity,
  table: Table,
  meanings: Columns['meanings'],
): Promise<Columns['conventions']> {
  const numbers = table.format === 'csv' ? entity.keys.filter(isNumber).map((key) => key.handle) : [];
  const dates = [...entity.keys.filter(isDate).map((key) => key.handle), 'createdAt', 'updatedAt'];
  const surveyed = [...meanings].filter(([, handle]) => numbers.includes(handle) || dates.includes(handle));
  const survey = createSurvey();
  for await (const { values } of surveyed.length > 0 ? table.rows() : []) {
    for (const [name, handle] of surveyed) {
      const value = values[name];
      const note = numbers.includes(handle) ? survey.noteNumber : survey.noteDate;
      if (typeof value === 'string') note(handle, textOf(value));
    }
  }
  return new Map(surveyed.map(([, handle]) => [handle, survey.conventionOf(handle, table.separator)]));
}

/** Throws a `SiteError` for columns that are unknown or repeated. */
export async function columnsOf(entity: Entity, table: Table): Promise<Columns> {
  const meanings = meaningsOf(entity, table.names);
  const declared = handlesOf(entity);
  const removed = [...meanings.values()].filter((name) => !declared.includes(name.split('.')[0] ?? ''));
  return { meanings, removed, conventions: await conventionsOf(entity, table, meanings) };
}
