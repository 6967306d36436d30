import { admit } from '../../render/answers/access.ts';
import { answerPage } from '../../render/answers/answer.ts';
import { contextOf, emit } from '../../render/context/context.ts';
import { isNotFoundPage } from '../../render/pages/page-index.ts';
import { Frame, Run, type Target } from '../../render/reads/frame.ts';
import type { Exchange } from '../request/exchange.ts';
import {
  type Draft,
  draftOf,
  draftOfPrebuilt,
  sendErrors,
  sendFilled,
  sendNotFound,
  sendOutcome,
} from '../responses/respond.ts';
import { sendBody } from '../responses/send.ts';

async function announceView(exchange: Exchange, target: Target): Promise<void> {
  const { site, req } = exchange;
  if (req.method !== 'GET' || !site.plugins.some(({ definition }) => definition.on?.['page:view'])) return;
  // A run of its own, since what a listener reads is not in the answer.
  const frame = new Frame(new Run(site, target, await exchange.visit()));
  await emit(frame, 'page:view', { page: contextOf(frame, undefined).page });
}

/** The page as the build left it, else as its code gives it now. Undefined if that was another answer, now sent. */
async function draftFor(exchange: Exchange, target: Target, usePrebuilt: boolean): Promise<Draft | undefined> {
  const frame = new Frame(new Run(exchange.site, target, await exchange.visit()));
  admit(frame, target);
  const prebuilt = usePrebuilt && exchange.release.prebuilt(target.path);
  if (prebuilt) return draftOfPrebuilt(frame, prebuilt);
  const outcome = await answerPage(frame);
  if (outcome.kind === 'html') return draftOf(frame, outcome);
  await sendOutcome(exchange, frame, outcome);
  return undefined;
}

/** Answers with a page, by a method that it or its action takes. */
export async function servePage(exchange: Exchange, target: Target): Promise<void> {
  const { release, method } = exchange;
  exchange.expires = target.page.expires;
  const prebuilt = method === 'GET' ? release.prebuilt(target.path) : undefined;
  const isNumbered = target.pageNumber > 1 && !prebuilt;
  // The build made every share of a prebuilt page's list.
  const firstShare = isNumbered ? release.prebuilt(target.page.path) : undefined;
  if (isNotFoundPage(target.page) || firstShare?.traits.status === 'static') return sendNotFound(exchange);

  if (prebuilt?.traits.status === 'static') {
    await announceView(exchange, target);
    return sendBody(exchange, prebuilt.read(), { hash: prebuilt.hash, lifetime: prebuilt.traits.lifetime });
  }
  const draft = await draftFor(exchange, target, method === 'GET');
  if (!draft) return;
  const html = await draft.filler.fill(draft.shell.html);
  if (isNumbered && target.pageNumber > draft.frame.run.pageCount) return sendNotFound(exchange);
  await announceView(exchange, target);
  await sendFilled(exchange, draft, html);
}

/** A POST to a page that only shows itself, which is for one of its blocks. False if none has a use for it. */
export async function postToPage(exchange: Exchange, target: Target): Promise<boolean> {
  const prebuilt = exchange.release.prebuilt(target.path);
  if (prebuilt?.traits.holes.length === 0) return false;
  const named = (await exchange.visit()).body._block;
  // Finding a dynamic page's blocks runs its GET action, which a POST may do only when it is for one of them.
  if (!prebuilt && target.controller && named === undefined) return false;

  const draft = await draftFor(exchange, target, true);
  if (!draft) return true;
  const { filler, frame } = draft;
  await filler.post(named);
  const html = filler.takeover ? '' : await filler.fill(draft.shell.html);
  if (filler.takeover) await sendOutcome(exchange, frame, filler.takeover);
  else if (named !== undefined && !filler.posted) {
    await sendErrors(exchange, [{ message: exchange.t('forms.gone') }], { status: 409 });
  } else if (filler.posted || filler.readsPosts || frame.run.readPost) await sendFilled(exchange, draft, html);
  else return false;
  return true;
}
