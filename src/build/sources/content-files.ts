import { join, posix } from 'node:path';
import { isPageFile } from '../../content/paths.ts';
import { formatOf } from '../../formats/data/read-data.ts';
import { listFiles } from '../../formats/files/list-files.ts';

/** The files in `content/` by what they are for, each named from the site's folder. */
export interface ContentFiles {
  pages: string[];
  defaults: string[];
  areas: string[];
  forms: string[];
  data: string[];
  /** Published as they are. */
  others: string[];
}

function roleOf(name: string): keyof ContentFiles | undefined {
  if (name.startsWith('.well-known/')) return 'others';
  if (!name.includes('_')) return isPageFile(name) ? 'pages' : 'others';
  const base = posix.basename(name);
  if (name.startsWith('_data/')) return 'data';
  if (name.startsWith('_forms/')) return formatOf(base) && 'forms';
  if (/(^|\/)_areas\/[^/]+$/.test(name)) return isPageFile(base) ? 'areas' : 'others';
  // Any other folder or page that starts with `_` is the author's own, such as `_drafts/`.
  if (/(^|\/)_[^/]*\//.test(name)) return undefined;
  if (/^_defaults\./i.test(base)) return formatOf(base) && 'defaults';
  return isPageFile(base) ? (/^_(?!index\.)/i.test(base) ? undefined : 'pages') : 'others';
}

export function listContent(root: string): ContentFiles {
  const files: ContentFiles = { pages: [], defaults: [], areas: [], forms: [], data: [], others: [] };
  for (const name of listFiles(join(root, 'content'))) {
    const role = roleOf(name);
    if (role) files[role].push(`content/${name}`);
  }
  return files;
}
