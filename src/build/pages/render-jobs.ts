import type { Problem } from '../../diagnostics/problem.ts';
import { digest } from '../../formats/hash.ts';
import { matchSegments, segmentsOf } from '../../host/routes.ts';
import type { PageEntry } from '../../render/pages/page-index.ts';
import { numberedPath } from '../../render/pages/query.ts';
import { fingerprint } from '../../render/reads/fingerprint.ts';
import { standIn, type Target } from '../../render/reads/frame.ts';
import type { Content } from '../../render/site/content.ts';
import type { Site } from '../../render/site/site.ts';
import { matchPage } from '../../render/urls/match.ts';
import type { PackWriter } from '../state/pack-writer.ts';
import type { Records, Rendering } from '../state/state.ts';
import { prebuildUrl } from '../steps/prebuild-url.ts';
import type { Job } from './jobs.ts';

/** One job's result. The first of a batch also carries the records that the whole batch refers to. */
export interface Rendered {
  rendering: Rendering;
  errors?: Problem[];
  records?: Records;
}

export function stampOf(site: Content, job: Job): string {
  const page = job.page === undefined ? undefined : site.pages.get(job.page);
  return page ? page.stamp + (page.bodyStamp ?? '') : (job.aliasOf ?? '');
}

function targetOf(site: Site, job: Job): Target {
  const route = site.routes[job.route ?? -1];
  if (route) return standIn(job.path, '', matchSegments(route.segments, route.where, segmentsOf(job.path)));
  if (job.aliasOf) return standIn(job.path);
  const page = site.pages.get(job.page ?? '') as PageEntry;
  return matchPage(site, page, segmentsOf(job.path.slice(page.path.length)))?.target as Target;
}

/**
 * Most pages read the same templates and settings, and the pages of a folder the same queries. Kept apart from what a
 * page reads of single others, those two lists are shared.
 */
function listsOf(inputs: Iterable<string>): string[][] {
  const [general, queries, pages]: [string[], string[], string[]] = [[], [], []];
  for (const input of inputs) {
    if (/^(?:pages|bodies|count):/.test(input)) (input.includes('"beside"') ? pages : queries).push(input);
    else (/^(?:page|body|published|image):/.test(input) ? pages : general).push(input);
  }
  return [general, queries, pages].filter((list) => list.length > 0);
}

/** Keeps each value of a table once, under a hash of its text. */
function interner<T>(
  table: Record<string, T>,
  textOf: (value: T) => string,
  onNew?: (value: T) => void,
): (value: T) => string {
  const keys = new Map<string, string>();
  return (value) => {
    const text = textOf(value);
    let key = keys.get(text);
    if (!key) {
      key = digest(text).slice(0, 14);
      keys.set(text, key);
      table[key] = value;
      onNew?.(value);
    }
    return key;
  };
}

/** Renders jobs into a pack. Nothing reaches `dist/` until every job of the build has succeeded. */
export async function renderJobs(site: Site, writer: PackWriter, jobs: Job[], clock: number): Promise<Rendered[]> {
  const records: Records = { inputs: {}, fingerprints: {}, traits: {} };
  const traitsKey = interner(records.traits, JSON.stringify);
  const inputsKey = interner(
    records.inputs,
    (inputs) => inputs.join('\0\n'),
    (inputs) => {
      for (const input of inputs) records.fingerprints[input] = fingerprint(site, input);
    },
  );

  async function render(job: Job): Promise<Rendered> {
    const route = site.routes[job.route ?? -1];
    const first = targetOf(site, job);
    const rendering: Rendering = { stamp: stampOf(site, job), inputs: [], outputs: [] };
    const [errors, warnings] = [[] as Problem[], [] as Problem[]];
    const expires = site.pages.get(job.page ?? job.aliasOf ?? '')?.expires;
    let inputs: Set<string> | undefined;
    for (let number = 1, count = 1; number <= count; number++) {
      const target = number === 1 ? first : { ...first, path: numberedPath(job.path, number), pageNumber: number };
      const result = await prebuildUrl(site, { target, route, aliasOf: job.aliasOf }, clock);
      if (result.prebuilt) {
        const { traits, content, freshFor } = result.prebuilt;
        if (expires !== undefined) traits.expires = expires;
        const [slice, hash] = content === undefined ? [] : writer.addWithDigest(content);
        rendering.outputs.push({ path: target.path, traits: traitsKey(traits), slice, hash });
        if (freshFor !== undefined)
          rendering.expires = Math.min(rendering.expires ?? Infinity, clock + freshFor * 1000);
        if (slice && job.path === job.page && number === 1) count = result.pageCount;
      }
      errors.push(...result.errors);
      warnings.push(...result.warnings);
      if (inputs) for (const input of result.inputs) inputs.add(input);
      else inputs = result.inputs;
    }
    // The stamp covers these, and without them most pages have the same list.
    inputs?.delete(`page:${job.page}`);
    inputs?.delete(`body:${job.page}`);
    rendering.inputs = listsOf(inputs ?? []).map(inputsKey);
    if (warnings.length > 0) rendering.warnings = warnings;
    return errors.length > 0 ? { rendering, errors } : { rendering };
  }

  const results: Rendered[] = [];
  for (const job of jobs) results.push(await render(job));
  writer.flush();
  if (results[0]) results[0].records = records;
  return results;
}
