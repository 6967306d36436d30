import { segmentsOf } from '../host/routes.ts';
import { assetTags } from '../render/assets.ts';
import { Frame, Run, standIn } from '../render/frame.ts';
import { matchesAt, takes } from '../render/match.ts';
import { jsonAnswer } from '../render/replies.ts';
import type { Exchange } from './exchange.ts';
import { draftOfPrebuilt, sendErrors } from './respond.ts';
import { sendBody } from './send.ts';

/** Answers the script of a page on a static host. It can only name holes that the build put on that page. */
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
  const holes = Object.fromEntries(await filler.changesTo(shell.html, (id) => ids?.includes(id) ?? true));
  const answer = jsonAnswer({
    holes,
    assets: assetTags(
      site,
      [...filler.assets].filter((asset) => !loaded.includes(asset)),
    ),
  });
  sendBody(exchange, answer.body, { ...answer, private: run.private });
}
