import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Report, SiteError } from '../diagnostics/problem.ts';
import { lineOfKey } from '../formats/data/read-data.ts';
import { writeAtomic } from '../formats/files/write-atomic.ts';
import { loadConfig, saveConfig } from './files.ts';
import { valueAt, withValue } from './tree.ts';

/**
 * Switches a plugin on or off, and gives the file that now says so. Where a file of the owner's has the switch, only
 * that word changes, so that its comments and layout stay.
 */
export function switchPlugin(root: string, name: string, on: boolean): string {
  const files = loadConfig(root, process.env, new Report());
  const path = ['site', 'plugins', name];
  const source = files.sources.findLast((each) => valueAt(withValue({}, each.path, each.value), path) !== undefined);
  if (!source || source.layer === 'saved') {
    saveConfig(root, files, path, on);
    return 'config/saved/site.yaml';
  }
  const { file } = source;
  const text = readFileSync(join(root, file), 'utf8');
  const line = lineOfKey(text, path.slice(source.path.length)) ?? 1;
  const escaped = name.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  const word = new RegExp(`(?<=(?:^|[\\s{,."'])${escaped}["']?\\s*[:=]\\s*["']?)(?:true|false|yes|no|on|off)\\b`, 'i');
  const lines = text.split('\n');
  const index = lines.findIndex((each, at) => at >= line - 1 && word.test(each.replace(/#.*/, '')));
  if (index < 0)
    throw new SiteError({ file, line, message: `cannot switch "${name}" here. Write ${on} as its value.` });
  writeAtomic(join(root, file), lines.with(index, lines[index]?.replace(word, String(on)) ?? '').join('\n'));
  return file;
}
