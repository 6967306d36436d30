import type { FieldError, ReplyOptions, ViewOptions } from '../../api/reply.ts';
import { normalisePath } from '../../content/paths.ts';
import { isWholeDocument } from '../../content/whole-document.ts';
import { SiteError } from '../../diagnostics/problem.ts';
import { unknown } from '../../diagnostics/suggest.ts';
import { Html } from '../../formats/html.ts';
import { isPlainObject, own } from '../../formats/json.ts';
import { typedIn } from '../../forms/typed.ts';
import { type Route, segmentsOf } from '../../host/routes.ts';
import { PRINTERS, renderParts } from '../blocks/blocks.ts';
import { callStep, contextOf } from '../context/context.ts';
import { translateIn } from '../context/languages.ts';
import { type Answer, answerIn, jsonAnswer, textAnswer } from '../context/replies.ts';
import { withPluginHeads } from '../hooks/head.ts';
import { ownParts, renderWithUniqueIds } from '../pages/unique-ids.ts';
import type { Frame, Target } from '../reads/frame.ts';
import { ASSETS_MARK, useAssets } from '../templates/assets.ts';
import { findTemplate, renderTemplate } from '../templates/view.ts';
import { controllerOf, matchesAt } from '../urls/match.ts';
import { admit } from './access.ts';
import { refusalOf, runSectionHook, sectionOf, sectionViewOf } from './sections.ts';

/** HTML that still has its holes and no tags for its assets. */
export type Shell = {
  kind: 'html';
  html: string;
  /** It is a whole page of the site, so the plugins' `head` and `transformHtml` apply. */
  isPage?: boolean;
  finish?: (filled: string) => string;
} & ReplyOptions;

/** What came of running a page or a route. */
export type Outcome = Shell | Exclude<Answer, { kind: 'view' | 'replace' }> | { kind: 'response'; response: Response };

type View = { template?: string; model: unknown; errors?: FieldError[] } & ViewOptions;

const MOST_REPLACEMENTS = 8;

function layoutOf(frame: Frame, asked: string | undefined): string {
  if (asked !== undefined) return `layouts/${asked}`;
  const { page, controller } = frame.run.target;
  for (const name of [page.layout, controller?.layout, page.type]) {
    if (name !== undefined && findTemplate(frame, `layouts/${name}`)) return `layouts/${name}`;
  }
  return 'layouts/default';
}

/** The page's body, inside the view's template if it has one, inside the layout. */
export async function renderView(frame: Frame, view: View, owner: string | undefined): Promise<Shell> {
  const { site, run } = frame;
  const section = sectionOf(frame);
  const { template, theme = section?.definition.theme, title, status, headers } = view;
  const model = view.model ?? {};
  if (theme !== undefined && !own(site.snapshot.themes, theme)) {
    throw new SiteError(unknown('theme', theme, Object.keys(site.snapshot.themes)));
  }
  run.theme = theme ?? run.theme;
  if (title !== undefined)
    run.target = {
      ...run.target,
      page: { ...run.target.page, title: String(title), titleKey: undefined, standIn: true },
    };

  const body = site.bodyOf(run.target.page);
  const isWhole = !template && body !== undefined && isWholeDocument(body);
  const layout = view.layout === false || isWhole ? undefined : layoutOf(frame, view.layout);
  // Before the blocks' own, so that theirs can override them.
  if (layout) for (const name of ['main', layout]) useAssets(frame, name);
  const sectionView = section && (await sectionViewOf(frame, section, model, view.errors ?? []));
  const data = sectionView ? { model, section: sectionView.data } : { model };
  const html = await renderWithUniqueIds(frame, async () => {
    let content = body ? await renderParts(frame, ownParts(frame, body), body.file) : '';
    if (template) content = await renderTemplate(frame, template, { ...data, content }, owner, PRINTERS);
    if (isWhole) return content;
    return layout ? renderTemplate(frame, layout, { ...data, content }, undefined, PRINTERS) : ASSETS_MARK + content;
  });
  // A section with a theme of its own, such as a dashboard, is no part of the site that visitors read.
  const isPage = (isWhole || layout !== undefined) && section?.definition.theme === undefined;
  const headed = isPage ? await withPluginHeads(frame, html) : html;
  return { kind: 'html', html: headed, isPage, status, headers, finish: sectionView?.finish };
}

/** The data of `onStart`, the action and `onBeforeRender` adds up, which only plain objects can. */
function merged(model: unknown, more: unknown): unknown {
  if (more === undefined || more === null || more === model) return model;
  if (isPlainObject(model) && isPlainObject(more)) return { ...model, ...more };
  if (isPlainObject(model) && Object.keys(model).length === 0) return more;
  throw new SiteError('the data of an action and its hooks cannot be joined. Return objects, such as { items }.');
}

function replacement(frame: Frame, { path, params }: Extract<Answer, { kind: 'replace' }>): Target {
  const wanted = normalisePath(path) ?? path;
  for (const { target } of matchesAt(frame.site, segmentsOf(wanted))) {
    if (!target) continue;
    frame.read(`page:${target.page.path}`);
    frame.read(`body:${target.page.path}`);
    admit(frame, target);
    return { ...target, path: frame.run.target.path, params: { ...target.params, ...params } };
  }
  throw new SiteError(`ctx.replace was given an ${unknown('page', wanted, frame.site.singlePages.keys())}`);
}

async function finish(frame: Frame, answer: Exclude<Answer, { kind: 'view' }>, replacements: number): Promise<Outcome> {
  if (answer.kind !== 'replace') return answer;
  if (replacements >= MOST_REPLACEMENTS)
    throw new SiteError(`pages replace each other without end at "${answer.path}".`);
  frame.run.target = replacement(frame, answer);
  return answerPage(frame, replacements + 1);
}

function ownTemplate(frame: Frame): string | undefined {
  const { page } = frame.run.target;
  const templates = page.kind === 'single' ? frame.site.singlePages.get(page.path)?.templates : undefined;
  return templates ? (templates.find((name) => findTemplate(frame, name)) ?? templates[0]) : page.template;
}

/** Runs the target's page: `onStart`, the action, `onBeforeRender`, then its templates. */
async function runPage(frame: Frame, replacements: number, failure?: Partial<View>): Promise<Outcome> {
  const { page, action = 'view' } = frame.run.target;
  const controller = controllerOf(frame.site, page);
  let view: View = { model: page.model === undefined ? {} : (structuredClone(page.model) ?? {}) };

  /** Takes in what a step returned, and gives the outcome if that ends the request. */
  const take = (result: unknown): Promise<Outcome> | Outcome | undefined => {
    if (result instanceof Response) return { kind: 'response', response: result };
    const answer = answerIn(result);
    if (answer && answer.kind !== 'view') return finish(frame, answer, replacements);
    view = { ...view, ...answer, model: merged(view.model, answer ? answer.model : result) };
    return undefined;
  };

  if (controller) {
    const ended =
      take(await callStep(frame, controller.onStart)) ??
      (view.template ? undefined : take(await callStep(frame, controller.actions.get(action)?.step))) ??
      take(await callStep(frame, controller.onBeforeRender, view.model));
    if (ended) return ended;
  }
  view.template ??= ownTemplate(frame);
  return renderView(frame, { ...view, ...failure }, controller?.plugin.handle ?? page.owner);
}

/** The errors above the page's own view, where running that is safe, and else above what was typed. */
async function showFailure(frame: Frame, errors: FieldError[], options: ReplyOptions, ran: boolean): Promise<Outcome> {
  const { run } = frame;
  const failure = { errors, status: options.status ?? 400, headers: options.headers };
  const view = run.target.controller?.actions.get('view');
  const onlyShows = view?.methods.join() === 'GET' && view.pattern.every((segment) => segment.endsWith('?'));
  if (ran && onlyShows && run.target.action !== 'view') {
    run.target = { ...run.target, path: run.target.page.path, action: 'view', params: {} };
    const outcome = await runPage(frame, 0, failure).catch(refusalOf);
    if (outcome.kind === 'html') return outcome;
  }
  const typed = typedIn(run.visit.body);
  if (typed.fields.length === 0) return renderView(frame, { ...failure, model: {} }, undefined);
  return renderView(
    frame,
    { ...failure, template: 'errors/typed', model: { status: failure.status, typed } },
    undefined,
  );
}

/** Runs the target's page. In a section, that has its say first, and a browser is shown failures in its theme. */
export async function answerPage(frame: Frame, replacements = 0): Promise<Outcome> {
  const section = sectionOf(frame);
  if (!section) return runPage(frame, replacements);
  // The server has asked already if the URL is in the section, but a page can also be reached by `ctx.replace`.
  const refused = await runSectionHook(frame, section, 'guard');
  if (refused) return refused;
  const stopped = await runSectionHook(frame, section, 'onStart');
  const outcome = stopped ?? (await runPage(frame, replacements).catch(refusalOf));
  if (!frame.run.visit.headers.accept?.includes('text/html')) return outcome;
  if (outcome.kind === 'errors') return showFailure(frame, outcome.errors, outcome, !stopped);
  if (outcome.kind !== 'not-found') return outcome;
  return showFailure(frame, [{ message: translateIn(frame)('errors.nothing') }], { status: 404 }, false);
}

export async function answerRoute(
  frame: Frame,
  { handler, plugin }: Pick<Route, 'handler' | 'plugin'>,
): Promise<Outcome> {
  // Its guard has read the visit, in a frame of its own.
  if (sectionOf(frame)) frame.run.private = true;
  const result = await handler(contextOf(frame, plugin.handle));
  const answer = answerIn(result);
  if (answer) return answer.kind === 'view' ? renderView(frame, answer, plugin.handle) : finish(frame, answer, 0);
  if (result === undefined || result === null) return { kind: 'not-found' };
  if (result instanceof Response) return { kind: 'response', response: result };
  if (result instanceof Html) return { kind: 'html', html: result.toString() };
  return typeof result === 'string' ? textAnswer(result) : jsonAnswer(result);
}

/** The answer that a block's `post` gave in place of its page, if it gave one. */
export async function finishPost(frame: Frame, result: unknown): Promise<Outcome | undefined> {
  if (result instanceof Response) return { kind: 'response', response: result };
  const answer = answerIn(result);
  return answer && answer.kind !== 'view' ? finish(frame, answer, 0) : undefined;
}
