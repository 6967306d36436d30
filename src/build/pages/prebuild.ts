import type { CacheCause } from '../../api/inventory.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import type { Route } from '../../host/routes.ts';
import { audienceOfTarget } from '../../render/answers/access.ts';
import { answerPage, answerRoute, renderView, type Shell } from '../../render/answers/answer.ts';
import { checkParts } from '../../render/blocks/blocks.ts';
import { withHoleScript } from '../../render/blocks/hole-script.ts';
import { changesOnGet, type Hole, marksIn } from '../../render/blocks/holes.ts';
import { isTransformed, transformHtml } from '../../render/hooks/transform-html.ts';
import type { Traits } from '../../render/output/manifest.ts';
import { lifetimeOf } from '../../render/pages/lifetime.ts';
import { viewAt } from '../../render/pages/view.ts';
import type { Frame } from '../../render/reads/frame.ts';
import { assetTags, withTags } from '../../render/templates/assets.ts';
import { towardsRuntime } from '../../render/urls/two-hosts.ts';
import { describeAudience } from '../../security/access.ts';

/** What a build makes of one URL. */
export interface Prebuilt {
  traits: Traits;
  content?: string | Uint8Array;
  /** The seconds until a baked block's lifetime ends. */
  freshFor?: number;
}

/** The holes that were really printed, with those inside the content of others. */
function holesIn(html: string, known: Map<string, Hole>): { hole: Hole; baked: boolean }[] {
  if (known.size === 0) return [];
  return marksIn(html).flatMap(({ id, baked }) => {
    const hole = known.get(id);
    return hole ? [{ hole, baked }, ...holesIn(hole.content ?? '', known)] : [];
  });
}

/** The tags of baked holes go in last. They belong to their holes, and the server must find them as they were. */
async function finishedHtml(frame: Frame, shell: Shell): Promise<string> {
  const { site, reads } = frame;
  const headOf = (ofHoles: boolean): string =>
    [...reads.head].flatMap(([tag, hole]) => (shell.isPage && (hole !== null) === ofHoles ? tag : [])).join('');
  const html = withTags(shell.html, assetTags(site, reads.assets) + headOf(false));
  const transformed = isTransformed(site, shell) ? await transformHtml(frame, html) : html;
  return reads.head.size > 0 ? withTags(transformed, headOf(true)) : transformed;
}

async function fromShell(frame: Frame, shell: Shell, clock: number): Promise<Prebuilt> {
  const { site, run, reads } = frame;
  const found = holesIn(shell.html, reads.holes);
  const live = found.filter(({ hole, baked }) => !baked || changesOnGet(hole.rule)).map(({ hole }) => hole.rule);
  const lifetimes = found.flatMap(({ hole, baked }) => (baked ? (hole.rule.lifetime ?? []) : []));
  const html = towardsRuntime(site, run.target.path, await finishedHtml(frame, shell));
  return {
    content: live.length > 0 ? withHoleScript(site, run.target.path, html) : html,
    freshFor: lifetimes.length > 0 ? Math.min(...lifetimes) : undefined,
    traits: {
      status: live.length > 0 ? 'mixed' : 'static',
      lifetime: lifetimeOf(site, run.target.page, live),
      blocks: reads.blocks,
      holes: [...new Set(found.map(({ hole }) => hole))],
      assets: [...reads.assets],
      head: found.length > 0 && reads.head.size > 0 ? [...reads.head] : undefined,
      bakedAt: lifetimes.length > 0 ? clock : undefined,
      theme: run.theme === site.settings.theme ? undefined : run.theme,
      headers: shell.headers,
    },
  };
}

/** A dynamic page is not rendered, but its blocks are checked, so that its mistakes show in the build too. */
function dynamic(frame: Frame, reason: string, cause: CacheCause = frame.liveCause()): Prebuilt {
  const { site, run } = frame;
  const body = site.bodyOf(run.target.page);
  const parts = [...(body?.parts ?? []), ...Object.values(body?.areas ?? {}).flat()];
  const blocks = checkParts(frame, parts, body?.file ?? '').map((block) => ({
    block,
    live: true,
    reason: 'its page is dynamic',
    cause: { kind: 'page' } as const,
  }));
  return {
    traits: {
      status: 'dynamic',
      reason,
      cause,
      lifetime: lifetimeOf(site, run.target.page, []),
      blocks,
      holes: [],
      assets: [],
    },
  };
}

/** Undefined if the code read something live, whether it then threw or carried on. */
async function unlessLive<T>(frame: Frame, answer: Promise<T>): Promise<T | undefined> {
  try {
    const outcome = await answer;
    return frame.liveReason() ? undefined : outcome;
  } catch (error) {
    if (frame.liveReason()) return undefined;
    throw error;
  }
}

export async function prebuildPage(frame: Frame, clock: number): Promise<Prebuilt> {
  const { site, run } = frame;
  const { target } = run;
  const { cache } = target.page;
  const audience = audienceOfTarget(target);
  if (audience) {
    const detail = `access: ${[...new Set(audience.flat())].join(', ')}`;
    return dynamic(frame, `it is restricted (access: ${describeAudience(audience)})`, { kind: 'restricted', detail });
  }
  if (cache === false) return dynamic(frame, 'it says cache: false', { kind: 'uncached', detail: 'cache: false' });
  if (cache === undefined && site.settings.cache.pages === 'manual') {
    return dynamic(frame, 'cache.pages is manual, and it does not say cache: true', { kind: 'manual' });
  }
  const outcome = await unlessLive(frame, answerPage(frame));
  if (!outcome)
    return dynamic(frame, `its ${target.controller ? 'action or template' : 'layout'} ${frame.liveReason()}`);
  if (outcome.kind !== 'html' || (outcome.status ?? 200) !== 200 || outcome.headers) {
    return dynamic(frame, 'its action answers with more than a file can hold', { kind: 'answer' });
  }
  const prebuilt = await unlessLive(frame, fromShell(frame, outcome, clock));
  if (!prebuilt) return dynamic(frame, `a plugin's transformHtml ${frame.liveReason()}`);
  // The server would fill the holes for the page at the URL, and not for the one that was shown.
  const swapped = run.target.page.path !== target.page.path && prebuilt.traits.holes.length > 0;
  return swapped ? dynamic(frame, 'it hands over to a page with live blocks', { kind: 'handover' }) : prebuilt;
}

/** What a static host shows in place of the server's 301. */
export async function prebuildAlias(frame: Frame, to: string, clock: number): Promise<Prebuilt> {
  const view = { template: 'redirect', model: viewAt(frame, to), layout: false } as const;
  return fromShell(frame, await renderView(frame, view, undefined), clock);
}

export async function prebuildRoute(frame: Frame, route: Route, clock: number): Promise<Prebuilt> {
  const outcome = await unlessLive(frame, answerRoute(frame, route));
  const refuse = (cause: string): never => {
    throw new SiteError(`the route ${frame.run.target.path} asks to be prebuilt, but ${cause}. Remove its "prebuild".`);
  };
  if (!outcome) return refuse(`it ${frame.liveReason()}`);
  if (outcome.kind !== 'html' && outcome.kind !== 'body' && outcome.kind !== 'response')
    return refuse('it answers with no content');
  const status = (outcome.kind === 'response' ? outcome.response.status : outcome.status) ?? 200;
  if (status !== 200) return refuse(`it answers with status ${status}`);
  if (outcome.kind === 'html')
    return (await unlessLive(frame, fromShell(frame, outcome, clock))) ?? refuse(`it ${frame.liveReason()}`);

  const [content, headers] =
    outcome.kind === 'body'
      ? [outcome.body, outcome.headers]
      : [
          Buffer.from(await outcome.response.arrayBuffer()),
          { 'content-type': 'application/octet-stream', ...Object.fromEntries(outcome.response.headers) },
        ];
  return {
    content,
    traits: {
      status: 'static',
      lifetime: frame.site.settings.cache.lifetime,
      blocks: [],
      holes: [],
      assets: [],
      headers,
    },
  };
}
