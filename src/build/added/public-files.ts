import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Context } from '../../api/context.ts';
import type { FileContents } from '../../api/output.ts';
import { type Problem, problemsOf, type Report } from '../../diagnostics/problem.ts';
import { kindOf } from '../../formats/files/list-files.ts';
import { writeAtomic } from '../../formats/files/write-atomic.ts';
import { digest } from '../../formats/hash.ts';
import { isPlainObject } from '../../formats/json.ts';
import { contextOf } from '../../render/context/context.ts';
import { callHook, describeValue, type Hook, hookError } from '../../render/hooks/call-hook.ts';
import { fingerprint } from '../../render/reads/fingerprint.ts';
import type { Registry } from '../../render/site/registry.ts';
import type { Site } from '../../render/site/site.ts';
import type { PublicFile } from '../publish/public-files.ts';
import { prune } from '../state/compact.ts';
import { StepFrame } from '../steps/step-frame.ts';
import { faultOfFile, TakenPaths } from './paths.ts';

/** One entry of a plugin's `publicFiles`. */
export interface FileMaker extends Hook {
  id: string;
  /** Starts and ends with `/`. */
  folder: string;
  make(ctx: Context): unknown;
}

/** What a maker gave, and what it read to do so. */
interface Made {
  /** Missing if it read something that has no fingerprint. */
  inputs?: Record<string, string>;
  files: { path: string; hash: string; size: number }[];
  warnings: Problem[];
}

const RECORD = 'record.json';

export function fileMakersOf({ plugins }: Registry): FileMaker[] {
  return plugins.flatMap((plugin) =>
    Object.entries(plugin.definition.publicFiles ?? {}).map(([folder, make]) => ({
      plugin,
      name: `publicFiles "${folder}"`,
      id: digest(plugin.handle + folder),
      folder,
      make,
    })),
  );
}

/** The last result, if all that it read is unchanged and its files are whole. */
function lastMade(site: Site, home: string): Made | undefined {
  try {
    const made: Made = JSON.parse(readFileSync(join(home, RECORD), 'utf8'));
    const holds = made.inputs && Object.entries(made.inputs).every(([key, print]) => fingerprint(site, key) === print);
    return holds && made.files.every(({ hash, size }) => statSync(join(home, hash)).size === size) ? made : undefined;
  } catch {
    // There is none, or it is damaged.
    return undefined;
  }
}

async function makeAgain(site: Site, maker: FileMaker, home: string): Promise<Made> {
  const frame = new StepFrame(site);
  frame.read('code:');
  const given = await callHook(site, maker, () => maker.make(contextOf(frame, maker.plugin.handle)));
  if (!isPlainObject(given))
    throw hookError(maker, `returned ${describeValue(given)}. Return files by name, such as { 'index.json': text }.`);

  mkdirSync(home, { recursive: true });
  const files = Object.entries(given as FileContents).map(([name, content]) => {
    const path = (maker.folder + name).normalize();
    const fault = faultOfFile(path, content);
    if (fault) throw hookError(maker, `gave a file that cannot be published: ${fault}`);
    const [hash, size] = [digest(content), Buffer.byteLength(content)];
    if (statSync(join(home, hash), { throwIfNoEntry: false })?.size !== size) writeFileSync(join(home, hash), content);
    return { path, hash, size };
  });
  const { inputs, local, warnings } = frame.reads;
  const made: Made = {
    inputs: local ? undefined : Object.fromEntries([...inputs].map((key) => [key, fingerprint(site, key)])),
    files,
    warnings: warnings.map((warning) => ({ file: maker.plugin.file, ...warning })),
  };
  writeAtomic(join(home, RECORD), JSON.stringify(made));
  const kept = new Set([RECORD, ...files.map(({ hash }) => hash)]);
  prune(home, (name) => kept.has(name));
  return made;
}

/** A maker's files by path, kept in the site's folder `area`. It runs only if something that it read has changed. */
export async function filesOfMaker(
  site: Site,
  maker: FileMaker,
  { area, force }: { area: string; force?: boolean },
): Promise<{ files: Map<string, { stamp: string; from: string }>; warnings: Problem[] }> {
  const home = `${area}/${maker.id}`;
  const last = force ? undefined : lastMade(site, join(site.root, home));
  const { files, warnings } = last ?? (await makeAgain(site, maker, join(site.root, home)));
  return { files: new Map(files.map(({ path, hash }) => [path, { stamp: hash, from: `${home}/${hash}` }])), warnings };
}

/** Adds the `publicFiles` of every plugin to `files`, and gives their paths. */
export async function addPublicFiles(
  site: Site,
  files: Map<string, PublicFile>,
  force: boolean,
  report: Report,
): Promise<string[]> {
  const [makers, area] = [fileMakersOf(site), '.precast/public'];
  if (kindOf(join(site.root, area))) prune(join(site.root, area), (name) => makers.some(({ id }) => id === name));
  if (makers.length === 0 || report.errors.length > 0) return [];

  // A maker may have nothing to give, and then the site's paths need no index.
  let taken: TakenPaths | undefined;
  const added: string[] = [];
  for (const maker of makers) {
    try {
      const made = await filesOfMaker(site, maker, { area, force });
      report.warnings.push(...made.warnings);
      for (const [path, file] of made.files) {
        taken ??= new TakenPaths(files.keys());
        const rival = taken.rivalOf(path);
        if (rival) throw hookError(maker, `gave ${path}, but the site already has ${rival}. Rename one of them.`);
        taken.add(path);
        files.set(path, file);
        added.push(path);
      }
    } catch (error) {
      report.errors.push(...problemsOf(error, { file: maker.plugin.file }));
    }
  }
  return added;
}
