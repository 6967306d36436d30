import { posix } from 'node:path';
import type { PagePreview } from '../api/builder.ts';
import type { User } from '../api/request.ts';
import { kindOfText } from '../build/sources/content-files.ts';
import { finishBody } from '../build/steps/finish-body.ts';
import { sourceReader } from '../build/threads/tasks.ts';
import { NO_CACHE } from '../cache/drivers.ts';
import { compileBody } from '../content/body.ts';
import { dialectOf } from '../content/markdown/dialect.ts';
import type { Body } from '../content/page-meta.ts';
import { problemsOf, Report, tidy } from '../diagnostics/problem.ts';
import { own } from '../formats/json.ts';
import { answerPage } from '../render/answers/answer.ts';
import { areaFoldersOf } from '../render/blocks/areas.ts';
import { type PageEntry, PageIndex } from '../render/pages/page-index.ts';
import { Frame, Run } from '../render/reads/frame.ts';
import { Caches } from '../render/site/caches.ts';
import type { Site } from '../render/site/site.ts';
import { admits } from '../security/access.ts';
import type { Release } from '../server/releases/release.ts';
import { draftOf, finishedHtml } from '../server/responses/respond.ts';
import { embedImages, unservedImages } from './preview-images.ts';
import { asSaved, readProposedPage } from './proposed-page.ts';
import type { SourceAccess } from './source-access.ts';

interface Proposal {
  file: string;
  text: string;
  user: User | undefined;
}

/** A copy of the site that holds the proposed body, and the page of it to show. */
interface Shown {
  site: Site;
  page: PageEntry;
  body: Body;
}

/** It shares no cache with the site, so nothing of a preview can reach a visitor. Failures go to the report. */
function copyOf(site: Site, { file, text }: Proposal, report: Report): Site {
  const readFile = sourceReader(site.root);
  return {
    ...site,
    snapshot: { ...site.snapshot },
    caches: new Caches(() => NO_CACHE),
    outline: undefined,
    readFile: (path) => (path === file ? text : readFile(path)),
    log(level, message, details) {
      if (level === 'error') report.errors.push(...problemsOf(details?.error ?? message, { file }));
    },
  };
}

function withPage(site: Site, access: SourceAccess, { file, text }: Proposal, report: Report): Shown | undefined {
  const read = readProposedPage(site, access, file, text, report);
  if (!read) return undefined;
  const [page, body, { pages, bodyOf }] = [read.entry, read.body(), site];
  site.bodyOf = (each) => (each.file === file ? body : bodyOf(each));
  const others = pages.entries.filter((each) => each.file !== file && each.path !== page.path);
  site.pages = new PageIndex([...others, page], { ...pages.sources, bodyOf: site.bodyOf });
  return { site, page, body };
}

/** An area is shown on the page nearest to its folder that has no area of that name before it. */
function withArea(site: Site, { file, text, user }: Proposal, report: Report): Shown | undefined {
  const [name, folder] = [posix.parse(file).name.normalize(), posix.dirname(posix.dirname(file))];
  const body = report.attempt({ file }, () => compileBody(file, asSaved(text), 1, report, dialectOf(site.config.site)));
  if (!body) return undefined;
  const shared = { ...own(site.snapshot.areas, name), [folder]: body };
  site.snapshot.areas = { ...site.snapshot.areas, [name]: shared };
  const nearer = Object.keys(shared).filter((each) => each.startsWith(`${folder}/`));
  const isIn = (page: PageEntry, top: string): boolean =>
    areaFoldersOf(page, site.settings.languages, page.language).includes(top);
  const page = site.pages
    .seenBy(user)
    .entries.filter((each) => each.kind === 'content' && isIn(each, folder) && !nearer.some((top) => isIn(each, top)))
    .sort((a, b) => a.path.length - b.path.length)
    .find((each) => !each.closedAreas?.includes(folder) && !own(site.bodyOf(each)?.areas, name));
  if (!page) report.error({ file }, `no published page in ${folder}/ shows this area, so there is nothing to preview.`);
  return page && { site, page, body };
}

async function render({ site, page }: Shown, user: User | undefined, report: Report): Promise<string | undefined> {
  const run = new Run(site, { page, path: page.path, params: {}, pageNumber: 1 });
  run.visit.user = user;
  const frame = new Frame(run);
  const outcome = await answerPage(frame);
  if (outcome.kind !== 'html') {
    report.error({ file: page.file }, `${page.path} answers with something other than a page, so it has no preview.`);
    return undefined;
  }
  const draft = draftOf(frame, outcome);
  const html = await finishedHtml(draft, await draft.filler.fill(outcome.html));
  report.errors.push(...run.errors);
  return html;
}

/** `builder.preview`. It renders in the server, as for a dynamic page, so that live blocks are filled too. */
export async function previewOf(release: Release, access: SourceAccess, proposal: Proposal): Promise<PagePreview> {
  const { file, user } = proposal;
  const report = new Report();
  const site = copyOf(release.site, proposal, report);
  let [path, html]: (string | undefined)[] = [];
  try {
    const shown =
      kindOfText(file) === 'page' ? withPage(site, access, proposal, report) : withArea(site, proposal, report);
    if (shown && ![access.audienceOf(file), shown.page.audience].every((audience) => admits(audience, user))) {
      report.error({ file }, 'this is for people with other access than yours, so it is not shown.');
    } else if (shown) {
      await finishBody(site, shown.body);
      const images = unservedImages(release, shown).filter((image) => admits(access.audienceOf(image), user));
      html = await embedImages(site, images, () => render(shown, user, report));
      path = html === undefined ? undefined : shown.page.path;
    }
  } catch (error) {
    report.errors.push(...problemsOf(error, { file }));
  }
  return { path, html, errors: tidy(report.errors), warnings: tidy(report.warnings) };
}
