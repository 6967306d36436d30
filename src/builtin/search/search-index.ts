import { existsSync, statSync, writeFileSync } from 'node:fs';
import type { DatabaseSyncInstance } from '@photostructure/sqlite';
import type { ServerFileDefinition } from 'precast';
import { detailsReader, shownText } from './details.ts';
import { isStatic } from './static/place.ts';
import { matchOf, tokensOf } from './tokens.ts';

export type SearchIndex = DatabaseSyncInstance;

// A large `hashsize` writes few segments, which spares a first build from merging them.
const SCHEMA = `
  create table pages (id integer primary key, path text not null unique);
  create virtual table words using fts5(title, details, body, tokenize = 'ascii');
  insert into words (words, rank) values ('secure-delete', 1), ('hashsize', 16000000);`;

// A failed write is thrown away, so it needs no journal. What is deleted is overwritten, since the file is deployed.
const SETTINGS = `pragma page_size = 16384; pragma journal_mode = off; pragma synchronous = off;
  pragma secure_delete = on;`;

// Each part is scored apart: weights inside one BM25 level off, and a short page would beat a long one's title.
const RANKED = `select path from words join pages on pages.id = words.rowid
  where words match ? order by 10 * bm25(words, 1, 0, 0) + 4 * bm25(words, 0, 1, 0) + bm25(words, 0, 0, 1), path`;

async function connect(path: string, readOnly: boolean): Promise<SearchIndex> {
  const { DatabaseSync } = await import('@photostructure/sqlite');
  return new DatabaseSync(path, { readOnly });
}

/** Where the browser searches, the file is empty. */
export const searchIndex: ServerFileDefinition<SearchIndex | undefined> = {
  async write(ctx, path, { added, removed }) {
    if (isStatic(ctx)) return writeFileSync(path, '');
    const detailsOf = detailsReader(ctx);
    const isNew = !existsSync(path);
    const index = await connect(path, false);
    try {
      index.exec(`${SETTINGS} begin; ${isNew ? SCHEMA : ''}`);
      const removeWords = index.prepare('delete from words where rowid = (select id from pages where path = ?)');
      const removePage = index.prepare('delete from pages where path = ?');
      for (const gone of removed) {
        removeWords.run(gone);
        removePage.run(gone);
      }
      const addPage = index.prepare('insert into pages (path) values (?)');
      const addWords = index.prepare('insert into words (rowid, title, details, body) values (?, ?, ?, ?)');
      for (const page of added.filter(({ draft }) => !draft)) {
        const id = addPage.run(page.path).lastInsertRowid;
        addWords.run(id, ...[page.title, detailsOf(page), shownText(page)].map(tokensOf));
      }
      index.exec('commit');
    } finally {
      index.close();
    }
  },
  open: (path) => (statSync(path).size > 0 ? connect(path, true) : undefined),
  close: (index) => index?.close(),
};

/** The paths of the pages that have every one of the keywords, best first. */
export function findPaths(index: SearchIndex, keywords: string): string[] {
  const match = matchOf(keywords);
  const rows: { path: string }[] = match ? index.prepare(RANKED).all(match) : [];
  return rows.map(({ path }) => path);
}
