import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { editorFiles, TYPES_FOLDER } from '../build/types/editor-files.ts';
import { removeTree } from '../formats/files/trees.ts';
import { withSite } from './open-site.ts';

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Never changes a file that the site has. One that does not lead to the types gets a sample to copy from. */
function offer(root: string, file: string, text: string): string[] {
  if (!existsSync(join(root, file))) {
    write(join(root, file), text);
    return [`Wrote ${file}.`];
  }
  const sample = `${TYPES_FOLDER}/samples/${file.replace('.json', '.sample.json')}`;
  write(join(root, sample), text);
  const isLinked = readFileSync(join(root, file), 'utf8').includes(TYPES_FOLDER);
  return isLinked ? [] : [`${file} is yours, and does not use these yet. Copy what it lacks from ${sample}.`];
}

export async function types(): Promise<void> {
  const root = process.cwd();
  const { generated, starters } = await withSite(async (site) => editorFiles(site));
  removeTree(join(root, TYPES_FOLDER));
  for (const [file, text] of Object.entries(generated)) write(join(root, file), text);
  const notes = Object.entries(starters).flatMap(([file, text]) => offer(root, file, text));
  console.log([`Wrote the site's types and schemas to ${TYPES_FOLDER}/.`, ...notes].join('\n'));
}
