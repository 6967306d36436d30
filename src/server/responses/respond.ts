import { readFile } from 'node:fs/promises';
import { STATUS_CODES } from 'node:http';
import type { FieldError, ReplyOptions } from '../../api/reply.ts';
import { answerPage, type Outcome, renderView, type Shell } from '../../render/answers/answer.ts';
import { withoutHoleScript } from '../../render/blocks/hole-script.ts';
import { type Marked, splitAtHoles } from '../../render/blocks/holes.ts';
import { jsonAnswer, textAnswer } from '../../render/context/replies.ts';
import { isTransformed, transformHtml } from '../../render/hooks/transform-html.ts';
import { secondsUntil } from '../../render/output/cache-control.ts';
import { lifetimeOf } from '../../render/pages/lifetime.ts';
import { NOT_FOUND_PATH } from '../../render/pages/page-index.ts';
import { Frame, Run, standIn, type Target, type Visit } from '../../render/reads/frame.ts';
import { assetTags, withTags } from '../../render/templates/assets.ts';
import { publicFileAt } from '../handlers/file.ts';
import { HoleFiller } from '../holes/fill-holes.ts';
import type { Prebuilt } from '../releases/release.ts';
import type { Exchange } from '../request/exchange.ts';
import { homeAt, langAt, notFoundPageAt } from '../request/language.ts';
import { sendBody, sendRedirect, sendResponse } from './send.ts';

/** A page on its way out, with its holes still open. */
export interface Draft {
  frame: Frame;
  shell: Shell;
  filler: HoleFiller;
  /** The assets whose tags the HTML already has. */
  loaded: string[];
}

const MOST_CHARACTERS = 8e6;
/** The HTML of the pages whose holes were filled lately, by hash. */
const recent = { html: new Map<string, string>(), characters: 0 };

function htmlOf({ hash, read }: Prebuilt): string {
  const known = recent.html.get(hash);
  if (known !== undefined) return known;
  const html = withoutHoleScript(read().toString());
  if (recent.characters > MOST_CHARACTERS) Object.assign(recent, { html: new Map(), characters: 0 });
  recent.html.set(hash, html);
  recent.characters += html.length;
  return html;
}

function withoutMarks({ html }: Marked): string {
  return splitAtHoles(html)
    .map((piece) => (typeof piece === 'string' ? piece : withoutMarks(piece)))
    .join('');
}

export function draftOfPrebuilt(frame: Frame, prebuilt: Prebuilt): Draft {
  const { holes, bakedAt, assets, head, theme, headers } = prebuilt.traits;
  frame.run.theme = theme ?? frame.run.theme;
  const shell: Shell = { kind: 'html', html: htmlOf(prebuilt), headers };
  return { frame, shell, filler: new HoleFiller(frame.run, holes, bakedAt, head), loaded: assets };
}

export function draftOf(frame: Frame, shell: Shell): Draft {
  const filler = new HoleFiller(frame.run, frame.reads.holes.values());
  filler.keepsMarks = isTransformed(frame.site, shell);
  return { frame, shell, filler, loaded: [] };
}

/** Does to a filled page what a build would have, unless a build has. */
export async function finishedHtml({ frame, shell, filler, loaded }: Draft, filled: string): Promise<string> {
  const missing = [...new Set([...frame.reads.assets, ...filler.assets])].filter((asset) => !loaded.includes(asset));
  const html = withTags(shell.finish?.(filled) ?? filled, assetTags(frame.site, missing) + filler.head.missing(false));
  return filler.head.update(filler.keepsMarks ? await transformHtml(frame, html, withoutMarks) : html);
}

/** Sends a draft whose holes have been filled, giving `html`. */
export async function sendFilled(exchange: Exchange, draft: Draft, html: string): Promise<void> {
  const { frame, shell, filler } = draft;
  const { site, run } = frame;
  const lifetime =
    filler.failed || !run.target.page.stamp ? undefined : lifetimeOf(site, run.target.page, filler.rules);
  // What was rendered just now, such as the results of a search, may show the next page to expire.
  const left = secondsUntil(exchange.release.timetable?.nextExpiry ?? Infinity);
  sendBody(exchange, await finishedHtml(draft, html), {
    status: filler.posted?.status ?? shell.status,
    headers: { ...shell.headers, ...filler.posted?.headers },
    lifetime: lifetime && Math.min(lifetime, left),
    private: run.private,
  });
}

export async function sendDraft(exchange: Exchange, draft: Draft): Promise<void> {
  await sendFilled(exchange, draft, await draft.filler.fill(draft.shell.html));
}

export async function sendOutcome(exchange: Exchange, frame: Frame, outcome: Outcome): Promise<void> {
  const { run } = frame;
  exchange.lang = run.chosenLang ?? exchange.lang;
  switch (outcome.kind) {
    case 'html':
      return sendDraft(exchange, draftOf(frame, outcome));
    case 'body':
      return sendBody(exchange, outcome.body, { ...outcome, private: run.private });
    case 'redirect':
      return sendRedirect(exchange, outcome.to, { ...outcome, private: run.private });
    case 'response':
      return sendResponse(exchange, outcome.response, { private: run.private });
    case 'errors':
      return sendErrors(
        exchange,
        outcome.errors,
        { ...outcome, status: outcome.status ?? 400 },
        !exchange.accepts('text/html'),
      );
    case 'not-found':
      return sendNotFound(exchange);
  }
}

const wantsJson = (exchange: Exchange): boolean =>
  exchange.accepts('application/json') && !exchange.accepts('text/html');

/** An error page is rendered as for a GET, and needs no body: reading it may be what failed. */
async function visitForError(exchange: Exchange): Promise<Visit | undefined> {
  const visit = await exchange.visitWithoutBody().catch(() => undefined);
  return visit && { ...visit, method: 'GET', body: {} };
}

const TITLED = [400, 401, 403, 404, 405, 409, 413, 422, 429];

/** What stands for an error page. The names that HTTP gives to rarer statuses are English. */
function errorTarget(exchange: Exchange, status: number): Target {
  const { site, req } = exchange;
  const lang = exchange.lang ?? langAt(site, req.url);
  const hasTitle = status >= 500 || TITLED.includes(status);
  const title = hasTitle
    ? exchange.t(`errors.${Math.min(status, 500)}.title`)
    : (/^en\b/.test(lang) && STATUS_CODES[status]) || exchange.t('errors.status', { status });
  const target = standIn(homeAt(site, req.url), title);
  Object.assign(target.page, { lang, language: lang });
  return target;
}

export async function sendErrors(
  exchange: Exchange,
  errors: FieldError[],
  { status = 400, headers, signIn }: ReplyOptions & { signIn?: string },
  asJson: boolean = wantsJson(exchange),
): Promise<void> {
  const preview = asJson ? undefined : exchange.release.preview;
  if (preview && status === 500 && preview.showFailure(exchange.res)) return;
  const plain = asJson
    ? jsonAnswer({ errors }, { status, headers })
    : textAnswer(errors.map(({ message }) => message).join('\n'), { status, headers });
  if (!asJson) {
    try {
      const frame = new Frame(new Run(exchange.site, errorTarget(exchange, status), await visitForError(exchange)));
      // Reading the posts of a flood would take the point out of refusing them.
      const typed = status === 429 ? undefined : await exchange.typed();
      const template = typed ? 'errors/unsent' : 'errors/error';
      const shell = await renderView(
        frame,
        { template, model: { status, errors, typed, signIn }, status, headers },
        undefined,
      );
      frame.run.private = true;
      return await sendDraft(exchange, draftOf(frame, shell));
    } catch (error) {
      exchange.site.log('error', 'the error page failed too', { error });
      if (preview?.showFailure(exchange.res)) return;
    }
  }
  sendBody(exchange, plain.body, { ...plain, private: true });
}

export async function sendNotFound(exchange: Exchange): Promise<void> {
  const { site, release } = exchange;
  const page = notFoundPageAt(site, exchange.req.url);
  const say = (key: string): Promise<void> => sendErrors(exchange, [{ message: exchange.t(key) }], { status: 404 });
  if (await exchange.typed()) return say('errors.page_gone');
  // The site has no such page in a language that plugin code chose.
  if (exchange.lang && exchange.lang !== langAt(site, exchange.req.url)) return say('errors.not_found');
  const file = page || wantsJson(exchange) ? undefined : publicFileAt(exchange, [NOT_FOUND_PATH.slice(1)]);
  if (file) return sendBody(exchange, await readFile(file), { status: 404, untouched: true });
  if (!page || wantsJson(exchange)) return say('errors.not_found');
  await release.preview?.prepare(page.path);
  const prebuilt = release.prebuilt(page.path);
  if (prebuilt?.traits.status === 'static') return sendBody(exchange, prebuilt.read(), { status: 404 });

  const frame = new Frame(
    new Run(site, { page, path: page.path, params: {}, pageNumber: 1 }, await visitForError(exchange)),
  );
  const outcome = prebuilt ? undefined : await answerPage(frame);
  const draft = prebuilt ? draftOfPrebuilt(frame, prebuilt) : outcome?.kind === 'html' && draftOf(frame, outcome);
  if (!draft) return say('errors.not_found');
  draft.shell.status = 404;
  return sendDraft(exchange, draft);
}
