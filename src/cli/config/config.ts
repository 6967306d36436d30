import { saveConfig } from '../../config/files.ts';
import { keyPath, valueAt } from '../../config/tree.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { closest, unknown } from '../../diagnostics/suggest.ts';
import { InvalidValue } from '../../fields/invalid-value.ts';
import { declaredSettings, storedForm } from '../../render/context/settings.ts';
import type { Site } from '../../render/site/site.ts';
import type { Storage } from '../../storage/storage.ts';
import { withSite } from '../open-site.ts';
import { table } from '../terminal.ts';
import { type ConfigRow, configRows, keyOf } from './rows.ts';

const USAGE = {
  get: 'get <key>',
  set: 'set <key> <value>',
  unset: 'unset <key>',
  list: 'list [key]',
};

function print(rows: ConfigRow[], json: boolean | undefined): void {
  const cells = rows.map(({ key, value, layer, file }) => [
    key,
    JSON.stringify(value),
    file ? `${layer} (${file})` : layer,
  ]);
  console.log(json ? JSON.stringify(rows, undefined, 2) : table([['Key', 'Value', 'Layer'], ...cells]));
}

function rowsAt(site: Site, path: string[]): ConfigRow[] {
  const rows = configRows(site, path);
  if (rows.length > 0) return rows;
  const known = configRows(site, []).map(({ key }) => key);
  const guess = closest(keyOf(path), known);
  const remedy = guess ? `Did you mean "${guess}"?` : '"precast config list" shows those that are.';
  throw new SiteError(`"${keyOf(path)}" is not set. ${remedy}`);
}

/** JSON if it is written as JSON, and text otherwise. A number that would not read back the same, like 1.10, is text. */
function typedValue(text: string): unknown {
  try {
    const value = JSON.parse(text);
    return typeof value === 'number' && String(value) !== text ? text : value;
  } catch {
    if (/^(\{\s*"|\[\s*["{[\d])/.test(text))
      throw new SiteError(`${text} is not valid JSON. Check its quotes and commas.`);
    return text;
  }
}

/** With no `text`, it removes the value. */
async function change(
  site: Site,
  path: string[],
  text: string | undefined,
  stored: boolean | undefined,
): Promise<void> {
  const storage = site.storage as Storage;
  const declared = declaredSettings(site, path[0]).find(({ handle }) => handle === path[1]);
  const isText = declared?.lineage.some((type) => type.startsWith('text'));
  const value = text === undefined || isText ? text : typedValue(text);
  const isStored = valueAt(storage.settings.copy().tree, path) !== undefined;
  if (!(stored || isStored || (declared && text !== undefined))) {
    saveConfig(site.root, site.snapshot.config, path, value);
    return console.log(`Saved ${keyOf(path)} in config/saved/${path[0]}.yaml. It takes effect with the next build.`);
  }
  try {
    const checked = storedForm(site, path, value);
    await storage.unfitted(() => storage.settings.save(path, checked));
  } catch (error) {
    throw error instanceof InvalidValue ? new SiteError(`${path[0]}::${error.message}. Nothing was saved.`) : error;
  }
  console.log(`${value === undefined ? 'Removed' : 'Stored'} ${keyOf(path)}. It takes effect at once.`);
}

export async function config(
  action: string,
  words: string[],
  options: { json?: boolean; stored?: boolean },
): Promise<void> {
  if (!Object.hasOwn(USAGE, action)) throw new SiteError(unknown('action', action, Object.keys(USAGE)));
  const usage = USAGE[action as keyof typeof USAGE];
  if (words.length < usage.split('<').length - 1 || words.length >= usage.split(' ').length) {
    throw new SiteError(`Write "precast config ${usage}". A key is a namespace and a name, as in "site::title".`);
  }
  const path = keyPath(words[0] ?? '');
  await withSite(async (site) => {
    const { storage } = site;
    if (storage?.exists()) await storage.unfitted(storage.settings.refresh);
    if (action === 'set' || action === 'unset') await change(site, path, words[1], options.stored);
    else print(rowsAt(site, path), options.json);
  });
}
