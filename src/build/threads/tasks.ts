import { join } from 'node:path';
import type { LogSink } from '../../diagnostics/log.ts';
import type { Report } from '../../diagnostics/problem.ts';
import { readTextFile } from '../../formats/data/read-data.ts';
import { kindOf } from '../../formats/files/list-files.ts';
import { PackReader } from '../../render/output/packs.ts';
import { openSite, type Site } from '../../render/site/site.ts';
import type { Snapshot } from '../../render/site/snapshot.ts';
import type { Job } from '../pages/jobs.ts';
import { type Rendered, renderJobs } from '../pages/render-jobs.ts';
import { type Write, writeFiles } from '../publish/write-files.ts';
import { type Parsed, type ParseRequest, parseFiles } from '../sources/parse.ts';
import { PACKS, PackWriter } from '../state/pack-writer.ts';

/** The work that any thread can take a batch of. Items and results are plain JSON, one result an item. */
export interface Tasks {
  parse(batch: ParseRequest[]): Promise<Parsed[]>;
  render(batch: Job[]): Promise<Rendered[]>;
  write(batch: Write[]): Promise<boolean[]>;
}

export interface Setup {
  root: string;
  snapshot: Snapshot;
  /** The build's clock, in milliseconds since 1970. */
  clock: number;
}

/** One thread's copy of the site, and the work that it can do on it. */
export interface BuildThread {
  site: Site;
  packs: PackReader;
  tasks: Tasks;
}

/** Reads each file once, so that its fingerprint is of the very text that was rendered. */
export function sourceReader(root: string): (path: string) => string | undefined {
  const files = new Map<string, string | undefined>();
  return (path) => {
    if (!files.has(path)) files.set(path, kindOf(join(root, path)) === 'file' ? readTextFile(root, path) : undefined);
    return files.get(path);
  };
}

export async function openBuildThread(
  { root, snapshot, clock }: Setup,
  log: LogSink,
  report: Report,
): Promise<BuildThread> {
  const packs = new PackReader(join(root, PACKS));
  const writer = new PackWriter(root);
  const site = await openSite(
    snapshot,
    {
      mode: 'build',
      root,
      log,
      readFile: sourceReader(root),
      cacheFolder: join(root, '.precast/cache'),
      readBody: ({ body }) => body && packs.body(body),
    },
    report,
  );
  return {
    site,
    packs,
    tasks: {
      parse: (batch) => parseFiles(site, writer, batch),
      render: (batch) => renderJobs(site, writer, batch, clock),
      write: async (batch) => writeFiles(root, packs, batch),
    },
  };
}
