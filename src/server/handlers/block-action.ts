import type { Context } from '../../api/context.ts';
import { admit } from '../../render/answers/access.ts';
import { answerPage, answerRoute } from '../../render/answers/answer.ts';
import type { Block } from '../../render/blocks/definitions.ts';
import type { Hole } from '../../render/blocks/holes.ts';
import { useOfHole } from '../../render/blocks/use.ts';
import { Frame, Run, standIn, type Target } from '../../render/reads/frame.ts';
import { matchesAt, takes } from '../../render/urls/match.ts';
import { linkTo } from '../../render/urls/urls.ts';
import type { Exchange } from '../request/exchange.ts';
import { sendOutcome } from '../responses/respond.ts';
import { sendRedirect } from '../responses/send.ts';

/** The live blocks of a page. A dynamic page has to run for them, and shows none to a visitor whom it turns away. */
async function holesOf({ release, site }: Exchange, frame: Frame): Promise<Hole[]> {
  const { page } = frame.run.target;
  await release.preview?.prepare(page.path);
  const prebuilt = release.prebuilt(page.path);
  if (prebuilt) return prebuilt.traits.holes;
  // A mistyped URL should not run the action of just any page above it.
  const mayBeHere = ({ handle, owner }: Block): boolean => owner === page.owner || !!page.blocks?.includes(handle);
  if (![...site.blocks.values()].some((block) => block.below && mayBeHere(block))) return [];
  const outcome = await answerPage(frame);
  return outcome.kind === 'html' && (outcome.status ?? 200) === 200 ? [...frame.reads.holes.values()] : [];
}

function pageAt({ site }: Exchange, segments: string[]): Target | undefined {
  const target = matchesAt(site, segments).find((match) => takes(match, 'GET'))?.target;
  return target?.path === target?.page.path ? target : undefined;
}

/** Offers a URL that nothing else answers to the blocks of the page above it. False if none takes it. */
export async function serveBelow(exchange: Exchange, segments: string[]): Promise<boolean> {
  const { site, req } = exchange;
  const segment = segments.at(-1);
  const above = pageAt(exchange, segments.slice(0, -1));
  if (!above || segment === undefined) return false;

  const ofPage = new Frame(new Run(site, above, await exchange.visit()));
  admit(ofPage, above);
  const path = `${above.path.replace(/\/?$/, '/')}${segment}/`;
  for (const hole of await holesOf(exchange, ofPage)) {
    const below = site.blocks.get(hole.block)?.below;
    const plugin = site.plugins.find(({ handle }) => handle === below?.owner);
    if (!below || !plugin) continue;
    const target = standIn(path, above.page.title);
    target.page.lang = above.page.lang;
    const frame = new Frame(new Run(site, target, await exchange.visit()));
    frame.run.private = ofPage.run.private;
    const handler = (ctx: Context): unknown => below.run(ctx, useOfHole(frame, hole).values, segment);
    const outcome = await answerRoute(frame, { handler, plugin });
    if (outcome.kind === 'not-found') continue;
    if (req.path.endsWith('/')) await sendOutcome(exchange, frame, outcome);
    else sendRedirect(exchange, linkTo(site, path) + exchange.search, { status: 301, private: frame.run.private });
    return true;
  }
  return false;
}
