import { withPlan } from '../build/build.ts';
import type { Plan } from '../build/plan.ts';
import { normalisePath, pathOfFile } from '../content/paths.ts';
import { SiteError } from '../diagnostics/problem.ts';
import { closest } from '../diagnostics/suggest.ts';
import { segmentsOf } from '../host/routes.ts';
import { reasonOf } from '../render/context/inventory.ts';
import type { Status } from '../render/output/manifest.ts';
import { lifetimeOf } from '../render/pages/lifetime.ts';
import type { BlockNote } from '../render/reads/reads.ts';
import { matchesAt, takes } from '../render/urls/match.ts';
import { linkTo } from '../render/urls/urls.ts';
import { progressLine, table, terminalLog } from './terminal.ts';

interface Explanation {
  url: string;
  status: Status;
  lifetime: number | null;
  reason: string;
  blocks: Omit<BlockNote, 'cause'>[];
}

/** Takes a full address, a path with or without the site's prefix, or a content file. */
function pathsOf({ site }: Plan, written: string): string[] {
  const { base } = site.settings;
  const path = normalisePath(URL.canParse(written) ? new URL(written).pathname : written.replace(/[?#].*/, '')) ?? '/';
  const ofFile = written.startsWith('content/') ? [site.pages.ofFile(written)?.path ?? pathOfFile(written)] : [];
  return [...ofFile, ...(base && path.startsWith(`${base}/`) ? [path.slice(base.length)] : []), path];
}

function explanationOf(plan: Plan, written: string): Explanation {
  const { site } = plan;
  for (const given of pathsOf(plan, written)) {
    const moved = site.aliasOf(given);
    if (moved)
      return {
        url: linkTo(site, given),
        status: 'static',
        lifetime: null,
        reason: `it is an alias of ${moved.path}`,
        blocks: [],
      };
    const matches = [...matchesAt(site, segmentsOf(given))];
    const match = matches.find((each) => takes(each, 'GET')) ?? matches[0];
    if (!match) continue;
    const { target, route } = match;
    const path = target?.path ?? `/${segmentsOf(given).join('/')}`;
    const url = linkTo(site, path);
    const traits = plan.state.traits[plan.outputs.find((output) => output.path === path)?.traits ?? ''];
    if (traits) {
      const { status, lifetime = null, blocks } = traits;
      return { url, status, lifetime, reason: reasonOf(traits), blocks: blocks.map(({ cause, ...note }) => note) };
    }
    const reason = route
      ? `it is a route of plugin "${route.plugin.handle}" that does not ask to be prebuilt`
      : takes(match, 'GET')
        ? 'these parameters are not among the paths that are prebuilt'
        : `its action takes only ${match.methods.join(' and ')}`;
    return {
      url,
      status: 'dynamic',
      lifetime: (target && lifetimeOf(site, target.page, [])) ?? null,
      reason,
      blocks: [],
    };
  }
  const guess = closest(
    pathsOf(plan, written).at(-1) ?? '',
    plan.pages.map(({ path }) => path),
  );
  throw new SiteError(
    `nothing is at "${written}". ${guess ? `Did you mean "${guess}"?` : '"precast routes" lists every URL.'}`,
  );
}

export async function explain(written: string, { json }: { json?: boolean }): Promise<void> {
  const options = { root: process.cwd(), log: terminalLog, progress: progressLine() };
  const explanation = await withPlan(options, ({ plan }) => explanationOf(plan, written));
  if (json) return console.log(JSON.stringify(explanation));
  const { url, status, lifetime, reason, blocks } = explanation;
  console.log(`${url} is ${status}: ${reason}.`);
  console.log(
    lifetime === null ? 'It has no lifetime, so a shared cache asks each time.' : `Its lifetime is ${lifetime} s.`,
  );
  if (blocks.length > 0)
    console.log(`\n${table(blocks.map((note) => [`  ${note.block}`, note.live ? 'live' : 'baked', note.reason]))}`);
}
