import type { Body, PageMeta } from '../../content/page-meta.ts';
import type { Place, Report } from '../../diagnostics/problem.ts';
import { digest } from '../../formats/hash.ts';
import type { Json } from '../../formats/json.ts';
import { blocksIn } from '../../render/blocks/usage.ts';
import { packedBody } from '../../render/output/packs.ts';
import type { PageEntry } from '../../render/pages/page-index.ts';
import type { Registry } from '../../render/site/registry.ts';
import type { PackWriter } from '../state/pack-writer.ts';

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
  [entry.body, entry.bodyStamp] = writer?.addWithDigest(packed) ?? [undefined, digest(packed)];
  entry.blocks = blocksIn(body);
  return entry;
}
