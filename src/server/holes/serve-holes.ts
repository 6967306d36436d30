import { segmentsOf } from '../../host/routes.ts';
import type { Hole } from '../../render/blocks/holes.ts';
import { jsonAnswer } from '../../render/context/replies.ts';
import { Frame, Run, standIn } from '../../render/reads/frame.ts';
import { assetTags } from '../../render/templates/assets.ts';
import { matchesAt, takes } from '../../render/urls/match.ts';
import type { Exchange } from '../request/exchange.ts';
import { draftOfPrebuilt, sendErrors } from '../responses/respond.ts';
import { sendBody } from '../responses/send.ts';
import { forStaticHost } from '../responses/static-host.ts';
import { HoleFiller } from './fill-holes.ts';

/** Fills those of `holes` that an older copy of the page asks for. One that fails is left out, and keeps its fallback. */
async function fillEarlier(run: Run, holes: Hole[], ids: string[]): Promise<{ filled: string[][]; assets: string[] }> {
  const filler = new HoleFiller(run, holes);
  const fallback = '\0';
  const asked = [...new Set(ids)].filter((id) => holes.some((hole) => hole.id === id));
  const filled = await Promise.all(
    asked.map(async (id) => [id, await filler.fillHole({ id, baked: false, html: fallback })]),
  );
  return { filled: filled.filter(([, html]) => html !== fallback), assets: [...filler.assets] };
}

/** Answers the script of a page on a static host. It can only name holes that a recent build put on that page. */
export async function serveHoles(exchange: Exchange): Promise<void> {
  const { site, release } = exchange;
  const asked = new URLSearchParams(exchange.search);
  const path = asked.get('page') ?? '';
  const prebuilt = release.prebuilt(path);
  const match = prebuilt && [...matchesAt(site, segmentsOf(path))].find((each) => takes(each, 'GET'));
  if (!prebuilt || !match) return sendErrors(exchange, [{ message: 'There is no such page.' }], { status: 404 }, true);

  // Blocks see the query of the page, and not that of this request.
  exchange.search = asked.get('query') ?? '';
  const run = new Run(site, match.target ?? standIn(path, '', match.params), await exchange.visit());
  const { shell, filler, loaded } = draftOfPrebuilt(new Frame(run), prebuilt);
  const ids = asked.get('ids')?.split(',');
  const retired = ids?.filter((id) => !prebuilt.traits.holes.some((hole) => hole.id === id)) ?? [];
  const groups = retired.length > 0 ? (site.snapshot.published?.earlierHoles ?? []) : [];
  const [current, earlier] = await Promise.all([
    filler.changesTo(shell.html, (id) => ids?.includes(id) ?? true),
    fillEarlier(
      run,
      groups.flatMap(({ paths, holes }) => (paths.includes(path) ? holes : [])),
      retired,
    ),
  ]);
  const holes = [...current, ...earlier.filled].map(([id, html = '']) => [id, forStaticHost(release, path, html)]);
  const assets = [...new Set([...filler.assets, ...earlier.assets])].filter((asset) => !loaded.includes(asset));
  const tags = assetTags(site, assets) + filler.head.missing(false) + filler.head.missing(true);
  const answer = jsonAnswer({ holes: Object.fromEntries(holes), assets: tags });
  sendBody(exchange, answer.body, { ...answer, private: run.private });
}
