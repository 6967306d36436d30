import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { kindOf } from '../../formats/files/list-files.ts';
import { digest } from '../../formats/hash.ts';
import { EXPIRING, LIVE_MARKS } from '../../render/output/manifest.ts';
import { publicPathOf } from '../../render/site/content.ts';
import type { Plan } from '../plan.ts';
import { prune } from '../state/compact.ts';
import { fileOfOutput } from './public-files.ts';

/** The files of `dist/public/` for which the runtime has a better answer: filled holes, a 301, other headers or middleware. */
function liveFiles({ site, outputs, files, state }: Plan): string[] {
  // All else in that folder is named after its content, and is cached for good.
  const unhashed = site.snapshot.files.map(publicPathOf).filter((path) => path.startsWith('/assets/'));
  if (site.middleware.length > 0)
    return [...unhashed, ...[...files.keys()].filter((path) => !path.startsWith('/assets/'))];
  const live = outputs.flatMap((output) => {
    const traits = state.traits[output.traits];
    const isPlain = traits?.status === 'static' && !traits.headers && traits.lifetime === site.settings.cache.lifetime;
    if (isPlain && !site.aliasOf(output.path)) return [];
    const file = fileOfOutput(output, traits);
    return files.has(file) ? file : [];
  });
  return [...unhashed, ...live];
}

/** Each gets two marks: one to be passed on, and one not to be shown while the runtime is down. */
function expiringFiles({ outputs, state }: Plan): string[] {
  return outputs
    .filter(({ traits, slice }) => slice && state.traits[traits]?.expires !== undefined)
    .map((output) => fileOfOutput(output, state.traits[output.traits]))
    .flatMap((file) => [file, EXPIRING + file]);
}

/** Makes `folder` hold an empty file at each of `paths`, and nothing else. */
function mirror(folder: string, paths: string[][]): void {
  const below = new Map<string, string[][]>();
  for (const [name = '', ...rest] of paths) {
    if (!below.has(name)) below.set(name, []);
    if (rest.length > 0) below.get(name)?.push(rest);
  }
  mkdirSync(folder, { recursive: true });
  prune(
    folder,
    (name) => kindOf(join(folder, name)) === (below.get(name)?.length ? 'folder' : below.has(name) && 'file'),
  );
  for (const [name, rest] of below) {
    if (rest.length > 0) mirror(join(folder, name), rest);
    else writeFileSync(join(folder, name), '');
  }
}

/** Tells nginx which files to pass on, in a way that needs no new config after a build: it tests for a mark. */
export function writeLiveMarks(root: string, plan: Plan): void {
  const files = [...liveFiles(plan), ...expiringFiles(plan)];
  const stamp = join(root, LIVE_MARKS, `.${digest(files.join('\n'))}`);
  if (existsSync(stamp)) return;
  mirror(
    join(root, LIVE_MARKS),
    files.map((file) => file.slice(1).split('/')),
  );
  writeFileSync(stamp, '');
}
