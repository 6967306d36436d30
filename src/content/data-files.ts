import type { Report } from '../diagnostics/problem.ts';
import { parseCsv } from '../formats/csv.ts';
import { formatOf, readDataFile, readTextFile } from '../formats/data/read-data.ts';
import type { Json } from '../formats/json.ts';

/** A file or a folder below `_data/`. For a folder, `file` is the first one in it. */
interface Entry {
  file: string;
  children?: Map<string, Entry>;
}

const TABLE = /\.[ct]sv$/i;

/** The site's data, nested by folder and base name: `content/_data/huts/alps.csv` is `huts.alps`. */
export function readData(root: string, files: string[], report: Report): Record<string, Json> {
  const top = new Map<string, Entry>();
  for (const file of files.toSorted()) {
    if (formatOf(file) || TABLE.test(file)) add(top, file, report);
    else report.warn({ file }, 'is not read as data. Save it as YAML, JSON, TOML or CSV, or move it out of _data/.');
  }

  const readFolder = (folder: Map<string, Entry>): Record<string, Json> =>
    Object.fromEntries(
      [...folder].map(([name, { file, children }]) => [
        name,
        children ? readFolder(children) : (report.attempt({ file }, () => readValue(root, file)) ?? null),
      ]),
    );
  return readFolder(top);
}

function add(top: Map<string, Entry>, file: string, report: Report): void {
  const names = file
    .normalize()
    .replace(/\.\w+$/, '')
    .split('/')
    .slice(2);
  let folder = top;
  for (const [index, name] of names.entries()) {
    const isFile = index === names.length - 1;
    const present = folder.get(name);
    if (present && (isFile || !present.children)) {
      const key = names.slice(0, index + 1).join('.');
      report.error({ file }, `this file and ${present.file} both give the data "${key}". Rename one of them.`);
      return;
    }
    const entry: Entry = present ?? (isFile ? { file } : { file, children: new Map() });
    folder.set(name, entry);
    folder = entry.children ?? folder;
  }
}

function readValue(root: string, file: string): Json {
  if (!TABLE.test(file)) return readDataFile(root, file).value;
  const { header, rows } = parseCsv(readTextFile(root, file));
  return rows.map(({ cells }) => Object.fromEntries(header.map((name, column) => [name, cells[column] ?? ''])));
}
