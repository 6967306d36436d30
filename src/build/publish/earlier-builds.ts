import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listFiles } from '../../formats/files/list-files.ts';
import { removeTree } from '../../formats/files/trees.ts';
import { writeAtomic } from '../../formats/files/write-atomic.ts';
import { VARIANTS_PATH } from '../../images/variants.ts';
import { EARLIER_ASSETS, MANIFEST_FORMAT } from '../../render/output/manifest.ts';
import type { HoleGroup, Published } from '../../render/output/published.ts';
import type { Plan } from '../plan.ts';
import { share } from './server-files.ts';
import { PUBLIC } from './write-files.ts';

/** Kept in `dist/` and not with the build's cache, since it is about what was deployed. */
const HISTORY = 'dist/server/earlier/history.json';
/** Only builds that took something away count. */
const BUILDS_KEPT = 3;

/** What the pages of one build may ask for later. */
interface Needs {
  assets: string[];
  holes: HoleGroup[];
}

interface History {
  format: number;
  current: Needs;
  /** What each change took away, newest first. */
  retired: Needs[];
}

function readHistory(root: string): { text: string; history?: History } {
  try {
    const text = readFileSync(join(root, HISTORY), 'utf8');
    const history: History = JSON.parse(text);
    return history.format === MANIFEST_FORMAT ? { text, history } : { text };
  } catch {
    return { text: '' };
  }
}

/** Copies of images are left out: one that is withdrawn must be gone at once. */
function needsOf({ site, files, outputs, state }: Plan): Needs {
  const isAsset = (path: string): boolean =>
    path.startsWith('/assets/') && !path.startsWith(VARIANTS_PATH) && !site.publicPathOf(`content${path}`);
  const groups = new Map<string, HoleGroup>();
  for (const [key, { status, holes, blocks }] of Object.entries(state.traits)) {
    const live = holes.filter((hole) => blocks.some(({ block, live }) => live && block === hole.block));
    if (status === 'mixed') groups.set(key, { holes: live, paths: [] });
  }
  for (const { path, traits } of outputs) groups.get(traits)?.paths.push(path);
  return {
    assets: [...files.keys()].filter((path) => isAsset(path) && !('slice' in (files.get(path) ?? {}))),
    holes: [...groups.values()].filter(({ paths }) => paths.length > 0),
  };
}

/** What of `needs` the plan no longer provides. A page that is withdrawn takes its holes with it. */
function lostFrom({ assets, holes }: Needs, { files, outputs, state }: Plan): Needs {
  const prebuilt = holes.length > 0 ? outputs.filter(({ slice }) => slice) : [];
  const holesAt = new Map(prebuilt.map(({ path, traits }) => [path, state.traits[traits]?.holes ?? []]));
  const lacks = (path: string, { holes }: HoleGroup): boolean =>
    holes.some(({ id }) => holesAt.get(path)?.every((hole) => hole.id !== id));
  return {
    assets: assets.filter((path) => !files.has(path)),
    holes: holes
      .map((group) => ({ ...group, paths: group.paths.filter((path) => lacks(path, group)) }))
      .filter(({ paths }) => paths.length > 0),
  };
}

/** Sets aside what pages that are still open or cached may ask for. Call it before `dist/public/` is changed. */
export function keepEarlierBuilds(root: string, plan: Plan): Published {
  const { text, history } = readHistory(root);
  const current = needsOf(plan);
  const retired = (history ? [history.current, ...history.retired] : [])
    .map((needs) => lostFrom(needs, plan))
    .filter(({ assets, holes }) => assets.length + holes.length > 0)
    .slice(0, BUILDS_KEPT);

  const folder = join(root, EARLIER_ASSETS);
  const kept = new Set(retired.flatMap(({ assets }) => assets));
  for (const path of kept) {
    const from = join(root, PUBLIC, path);
    if (!existsSync(from)) continue;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    share(from, join(folder, path));
  }
  // An asset that returns is not yet back in `dist/public/`, so it stays here too.
  const assets = new Set([...current.assets, ...kept]);
  for (const name of existsSync(join(folder, 'assets')) ? listFiles(join(folder, 'assets')) : []) {
    if (!assets.has(`/assets/${name}`)) removeTree(join(folder, 'assets', name));
  }
  const next = JSON.stringify({ format: MANIFEST_FORMAT, current, retired } satisfies History);
  if (next !== text) writeAtomic(join(root, HISTORY), next);
  return { assets: [...assets], earlierHoles: retired.flatMap(({ holes }) => holes) };
}
