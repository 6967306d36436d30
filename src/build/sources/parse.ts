import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { linksIn } from '../../content/links.ts';
import { mentionsIn } from '../../content/mentions.ts';
import type { Defaults } from '../../content/page-source.ts';
import { type Problem, problemsOf, Report } from '../../diagnostics/problem.ts';
import { proposedText } from '../../formats/files/proposed.ts';
import { digest } from '../../formats/hash.ts';
import { decodeText } from '../../formats/text.ts';
import type { Project } from '../../render/site/project.ts';
import type { Registry } from '../../render/site/registry.ts';
import type { GivenPage } from '../plugin-sources/given-page.ts';
import type { PackWriter } from '../state/pack-writer.ts';
import { type Source, trustedStats } from '../state/state.ts';
import { finishBody } from '../steps/finish-body.ts';
import { entryOf } from './entry.ts';

export interface ParseRequest {
  file: string;
  inputsHash: string;
  defaults: Defaults[];
  /** The hash at which what is known of the file still holds. */
  known?: string;
  /** A source's page, to read in place of a file. */
  given?: GivenPage;
}

/** A new source, or only a new `stat` if the file turned out the same. A source with errors is still rendered, to find more. */
export type Parsed = (Source | Partial<Pick<Source, 'stat'>>) & { errors?: Problem[] };

const NO_FILE = { bytes: Buffer.alloc(0), stat: null };
const scratch = Buffer.allocUnsafeSlow(2 ** 17);

/**
 * The stamp is taken first, so a file that changes while it is read is read again next time. The bytes are good only
 * until the next call.
 */
export function readWithStamp(path: string): { bytes: Buffer; stat: Source['stat'] } {
  const proposed = proposedText(path);
  if (proposed !== undefined) return { bytes: Buffer.from(proposed), stat: null };
  const descriptor = openSync(path, 'r');
  try {
    const stats = fstatSync(descriptor);
    const bytes = stats.size > scratch.length ? Buffer.allocUnsafe(stats.size) : scratch;
    return { bytes: bytes.subarray(0, readSync(descriptor, bytes, 0, stats.size, 0)), stat: trustedStats(stats) };
  } finally {
    closeSync(descriptor);
  }
}

/** Reads content files, and compiles their bodies into a pack. No file is parsed again until it changes. */
export async function parseFiles(
  site: Project & Registry,
  writer: PackWriter,
  requests: ParseRequest[],
): Promise<Parsed[]> {
  let reader: typeof import('../steps/read-page.ts') | undefined;
  const results: Parsed[] = [];
  for (const { file, inputsHash, defaults, known, given } of requests) {
    const report = new Report();
    let result: Parsed | undefined;
    try {
      const { bytes, stat } = given ? NO_FILE : readWithStamp(`${site.root}/${file}`);
      const hash = given?.hash ?? digest(bytes);
      if (hash === known) result = { stat };
      else {
        reader ??= await import('../steps/read-page.ts');
        const page = given
          ? reader.readGivenPage(site, given, defaults, report)
          : reader.readContentFile(site, file, decodeText(bytes), defaults, report);
        if (page) {
          const body = page.body();
          const parts = body.areas ? body.parts.concat(...Object.values(body.areas)) : body.parts;
          const [links, mentions] = [linksIn(parts) || undefined, mentionsIn(parts)];
          await finishBody(site, body);
          const warnings = report.warnings.length > 0 ? report.warnings : undefined;
          result = { stat, hash, inputsHash, entry: entryOf(page.meta, body, writer), links, mentions, warnings };
        }
      }
    } catch (error) {
      report.errors.push(...problemsOf(error, { file }));
    }
    results.push(result && report.errors.length === 0 ? result : { ...result, errors: report.errors });
  }
  writer.flush();
  return results;
}
