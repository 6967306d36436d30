import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { linksIn } from '../../content/links.ts';
import { highlightBody } from '../../content/markdown/highlight.ts';
import { mentionsIn } from '../../content/mentions.ts';
import type { Body, PageMeta } from '../../content/page-meta.ts';
import type { Defaults } from '../../content/page-source.ts';
import { type Place, type Problem, problemsOf, Report } from '../../diagnostics/problem.ts';
import { digest } from '../../formats/hash.ts';
import type { Json } from '../../formats/json.ts';
import { decodeText } from '../../formats/text.ts';
import { blocksIn } from '../../render/blocks/usage.ts';
import { packedBody } from '../../render/output/packs.ts';
import type { PageEntry } from '../../render/pages/page-index.ts';
import type { Project } from '../../render/site/project.ts';
import type { Registry } from '../../render/site/registry.ts';
import type { PackWriter } from '../state/pack-writer.ts';
import { type Source, trustedStats } from '../state/state.ts';

export interface ParseRequest {
  file: string;
  inputsHash: string;
  defaults: Defaults[];
  /** The hash at which what is known of the file still holds. */
  known?: string;
}

/** A new source, or only a new `stat` if the file turned out the same. A source with errors is still rendered, to find more. */
export type Parsed = (Source | Partial<Pick<Source, 'stat'>>) & { errors?: Problem[] };

/** Checks the declared attributes and gives them in their stored form, beside the others as written. */
export function storedAttributes(
  { model }: Registry,
  written: Record<string, unknown>,
  placeOf: (key: string) => Place,
  report: Report,
): Record<string, Json> {
  const keys = model.category('page');
  if (keys.length === 0) return written as Record<string, Json>;
  const stored = { ...written } as Record<string, Json>;
  // The pages that a value refers to are looked for once all are known.
  const { values, errors } = model.parse(keys, written, () => true);
  for (const key of keys) {
    delete stored[key.handle];
    if (Object.hasOwn(values, key.handle)) stored[key.handle] = model.store(key, values[key.handle]);
    for (const { message } of errors.filter(({ field }) => field === key.handle)) {
      const owner = key.owner === 'site' ? 'the site' : `plugin "${key.owner}"`;
      report.error(placeOf(key.handle), `${message} (key declared by ${owner})`);
    }
  }
  return stored;
}

/** Makes `meta` itself into an entry. */
export function entryOf(meta: PageMeta, body?: Body, writer?: PackWriter): PageEntry {
  const entry: PageEntry = Object.assign(meta, { stamp: digest(JSON.stringify(meta)) });
  if (!body) return entry;
  const packed = packedBody(body);
  entry.bodyStamp = digest(packed);
  entry.blocks = blocksIn(body);
  entry.body = writer?.add(packed);
  return entry;
}

const scratch = Buffer.allocUnsafeSlow(2 ** 17);

/**
 * The stamp is taken first, so a file that changes while it is read is read again next time. The bytes are good only
 * until the next call.
 */
export function readWithStamp(path: string): { bytes: Buffer; stat: Source['stat'] } {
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
  let reader: typeof import('../../content/page-source.ts') | undefined;
  const results: Parsed[] = [];
  for (const { file, inputsHash, defaults, known } of requests) {
    const report = new Report();
    let result: Parsed | undefined;
    try {
      const { bytes, stat } = readWithStamp(`${site.root}/${file}`);
      const hash = digest(bytes);
      if (hash === known) result = { stat };
      else {
        const text = decodeText(bytes);
        reader ??= await import('../../content/page-source.ts');
        const attributes = (written: Record<string, Json>, placeOf: (key: string) => Place): Record<string, Json> =>
          storedAttributes(site, written, placeOf, report);
        const page = reader.readPage(file, text, { defaults, timezone: site.settings.timezone, attributes }, report);
        if (page) {
          const body = page.body();
          const parts = body.areas ? body.parts.concat(...Object.values(body.areas)) : body.parts;
          const [links, mentions] = [linksIn(parts) || undefined, mentionsIn(parts)];
          await highlightBody(site.root, body);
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
