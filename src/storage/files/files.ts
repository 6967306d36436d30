import type { Id } from '../../api/entries.ts';
import type { Files, StoredFile } from '../../api/files.ts';
import type { Operator } from '../../api/query.ts';
import { isStoredFile } from '../../fields/file-values.ts';
import type { Model } from '../../fields/model.ts';
import type { Access } from '../access.ts';
import type { Connection } from '../database/connection.ts';
import { countingNumber } from '../database/tables.ts';
import { openContent, responseOf } from './content.ts';
import { fileOf, selectVersions } from './rows.ts';
import type { FileScope } from './scope.ts';
import { type FileSearch, searchFiles } from './search.ts';
import { checkFile, importFile, removeFile, replaceFile, updateFile } from './writes.ts';

async function versionsOf(scope: FileScope, id: Id): Promise<StoredFile[]> {
  const versions = selectVersions(scope.connection.db).where('f.id', '=', countingNumber(id) ?? 0);
  return (await versions.orderBy('v.version', 'desc').execute()).map((row) => fileOf(scope, row));
}

/** A file can have come back from a cache as a plain object, whose `location` could be anything. */
async function storedFileOf(scope: FileScope, file: Partial<StoredFile> | undefined): Promise<StoredFile> {
  if (isStoredFile(file)) return file;
  const stored = (await versionsOf(scope, file?.id)).find(({ version }) => version === (file?.version ?? version));
  if (stored) return stored;
  throw new Error('There is no such stored file. Pass one from an entry or from ctx.files.get().');
}

export function createFiles(connect: () => Promise<Connection>, access: Access, model: Model): Files {
  async function reading(): Promise<FileScope> {
    access.read('files');
    return { connection: await connect(), access, model };
  }

  function writing(): Promise<FileScope> {
    access.write();
    return reading();
  }

  function query(search: FileSearch): Files {
    const found = async () => searchFiles(await reading(), search);
    async function get(id: Id): Promise<StoredFile | undefined> {
      const only = searchFiles(await reading(), { ...search, sorts: [], limit: 1, offset: 0 });
      return only.where('id', countingNumber(id) ?? 0).first();
    }
    async function change<T>(id: Id, work: (scope: FileScope, file: StoredFile) => Promise<T>): Promise<T | undefined> {
      const scope = await writing();
      const file = await get(id);
      return file && work(scope, file);
    }
    return {
      where(field: string, ...test: unknown[]) {
        const filter = { field, operator: test.length > 1 ? (test[0] as Operator) : '=', value: test.at(-1) };
        return query({ ...search, filters: [...search.filters, filter] });
      },
      keywords: (text) => query({ ...search, words: [...search.words, text] }),
      sortBy: (field, direction = 'asc') => query({ ...search, sorts: [...search.sorts, { field, direction }] }),
      limit: (limit) => query({ ...search, limit }),
      offset: (offset) => query({ ...search, offset }),

      all: async () => (await found()).all(),
      first: async () => (await found()).first(),
      count: async () => (await found()).count(),
      paginate: async (perPage, page) => (await found()).paginate(perPage, page),
      get,
      versions: async (id) => ((await get(id)) ? versionsOf(await reading(), id) : []),

      import: async (source, details = {}) => importFile(await writing(), source, details),
      check: async (source, details = {}) => checkFile(await writing(), source, details),
      replace: (id, source, details = {}) => change(id, (scope, file) => replaceFile(scope, file, source, details)),
      update: (id, details) => change(id, (scope, file) => updateFile(scope, file, details)),
      delete: async (id) => (await change(id, removeFile)) ?? false,

      async read(file, { width } = {}) {
        const scope = await reading();
        return (await openContent(scope, await storedFileOf(scope, file), width)).stream;
      },
      async response(file, options = {}) {
        const scope = await reading();
        return responseOf(scope, await storedFileOf(scope, file), options);
      },
    };
  }

  return query({ filters: [], words: [], sorts: [], limit: Number.MAX_SAFE_INTEGER, offset: 0 });
}
