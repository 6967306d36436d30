import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { linksIn } from '../../content/links.ts';
import { fileNamesIn, mentionsIn } from '../../content/mentions.ts';
import type { Body } from '../../content/page-meta.ts';
import { UNTOUCHED } from '../../content/paths.ts';
import type { Report } from '../../diagnostics/problem.ts';
import { imagesIn, imagesRead } from '../../render/images/images.ts';
import type { Content } from '../../render/site/content.ts';
import { publicPathOf } from '../../render/site/content.ts';
import type { Project } from '../../render/site/project.ts';
import { type Audience, inAny } from '../../security/access.ts';
import type { Restrictions } from '../pages/restrictions.ts';
import { pathOf, type Source, type State } from '../state/state.ts';
import { filesNamed, filesNamedBy } from './named-files.ts';
import type { PublicFile } from './public-files.ts';

type Built = Pick<State, 'sources' | 'renderings' | 'inputs'>;

/** A page or an area. An unpublished page's audience is empty, and a public one has none. */
interface FileUser {
  audience: Audience | undefined;
  files(): string[];
}

const NOBODY: Audience = [];

/** What the inputs of one kind are about. */
const named = (inputs: string[], kind: string): string[] =>
  inputs.flatMap((input) => (input.startsWith(kind) ? input.slice(kind.length) : []));

function pageAsUser(site: Project & Content, { entry, links, mentions = [] }: Source): FileUser {
  const names = (): string[] => [...(links?.split('\n') ?? []), ...mentions, ...fileNamesIn(entry.attributes)];
  return {
    audience: entry.body ? site.pages.get(entry.path)?.audience : NOBODY,
    files: () => filesNamed(site, names(), entry.file ?? '', entry.path),
  };
}

function areaAsUser(site: Project, { file, parts }: Body, restrictions: Restrictions): FileUser {
  return {
    audience: restrictions.ofFile(file),
    files: () => filesNamed(site, [...linksIn(parts).split('\n'), ...(mentionsIn(parts) ?? [])], file),
  };
}

/** The files beside an unpublished index page, where no published page is, are its own even if it names none. */
function bundledWithDrafts(site: Project, sources: Built['sources']): FileUser {
  const filesOf = (isPublished: boolean): string[] =>
    sources.filter(({ entry }) => !!entry.body === isPublished).map(({ entry }) => entry.file ?? '');
  const drafts = filesOf(false).filter((file) => /\/_?index\.\w+$/i.test(file));
  const published = drafts.length > 0 ? filesOf(true) : [];
  const folders = drafts
    .map((file) => `${posix.dirname(file)}/`)
    .filter((folder) => !published.some((file) => file.startsWith(folder)));
  const own = site.snapshot.files.filter((file) => folders.some((folder) => file.startsWith(folder)));
  return { audience: NOBODY, files: () => own.map((file) => file.normalize()) };
}

/** All the text beside pages that could name a file: templates, styles, scripts, config and data. */
function sharedText(
  { root, snapshot }: Project,
  files: Map<string, PublicFile>,
  hidden: Map<string, Audience>,
): string {
  const code = [...files.values()].flatMap((file) =>
    'from' in file && /\.(css|js|webmanifest)$/.test(file.from) && !hidden.has(file.from)
      ? readFileSync(join(root, file.from), 'utf8')
      : [],
  );
  return JSON.stringify([snapshot.layers, snapshot.config, snapshot.data]) + code.join('\n');
}

/** The files that these users name, and those that the files name in turn, each with all who may see a user. */
function usedBy(site: Project, users: FileUser[]): Map<string, Audience> {
  const used = new Map<string, Audience>();
  if (users.every((user) => user.files().length === 0)) return used;
  // A link in the wrong case works on its author's machine, and still shows which file was meant.
  const byLowerCase = new Map(site.snapshot.files.map((file) => [file.normalize().toLowerCase(), file]));
  for (const { audience = NOBODY, files } of users) {
    const names = new Set(files());
    for (const name of names) {
      const file = byLowerCase.get(name.toLowerCase());
      if (file === undefined) continue;
      used.set(file.normalize(), inAny(used.get(file.normalize()) ?? NOBODY, audience));
      for (const inner of filesNamedBy(site, file)) names.add(inner);
    }
  }
  return used;
}

/** What a public style sheet or script names is public too. */
function releaseNamedInPublic(site: Project, hidden: Map<string, Audience>, restrictions: Restrictions): void {
  const open = new Set(site.snapshot.files.filter((file) => !hidden.has(file.normalize())));
  for (const file of open) {
    if (hidden.size === 0) return;
    if (restrictions.ofFile(file)) continue;
    for (const inner of filesNamedBy(site, file)) if (hidden.delete(inner)) open.add(inner);
  }
}

/** The files that only restricted or unpublished pages use, each with all who may see one of those. */
function usedInPrivate(
  site: Project & Content,
  { sources, inputs }: Built,
  files: Map<string, PublicFile>,
  restrictions: Restrictions,
): Map<string, Audience> {
  const users = [
    ...sources.map((source) => pageAsUser(site, source)),
    ...Object.values(site.snapshot.areas).flatMap((areas) =>
      Object.values(areas).map((area) => areaAsUser(site, area, restrictions)),
    ),
    bundledWithDrafts(site, sources),
  ];
  const hidden = usedBy(
    site,
    users.filter(({ audience }) => audience),
  );
  if (hidden.size === 0) return hidden;

  for (const user of users) if (!user.audience) for (const file of user.files()) hidden.delete(file);
  // Only what is public is rendered by a build.
  const read = Object.values(inputs).flat();
  for (const [file] of imagesRead(read)) hidden.delete(file);
  for (const file of named(read, 'published:')) hidden.delete(file);
  const text = hidden.size > 0 ? sharedText(site, files, hidden) : '';
  const starts = ['"', "'", '(', '`', ...(site.settings.url ? [site.settings.url] : [])];
  for (const file of hidden.keys()) {
    const path = publicPathOf(file);
    const isNamed = (form: string): boolean => starts.some((start) => text.includes(start + form));
    if ([path, encodeURI(path), path.slice(1)].some(isNamed)) hidden.delete(file);
  }
  releaseNamedInPublic(site, hidden, restrictions);
  return hidden;
}

/** A public page may link to a restricted file. It may not show it, or print its text. */
function checkShown(
  site: Project & Content,
  { renderings, inputs }: Built,
  restrictions: Restrictions,
  report: Report,
): void {
  const isRestricted = (file: string): boolean =>
    file.startsWith('content/') && (site.pages.ofFile(file)?.audience ?? restrictions.ofFile(file)) !== undefined;
  const reported = new Set<string>();
  for (const [key, read] of Object.entries(inputs)) {
    const listed = named(read, 'images:').flatMap((folder) => imagesIn(site, folder));
    const shown = [...imagesRead(read).map(([image]) => image), ...listed, ...named(read, 'file:')];
    for (const file of shown.filter(isRestricted)) {
      if (reported.has(file)) continue;
      reported.add(file);
      const path = renderings.filter(({ inputs }) => inputs.includes(key)).map(pathOf)[0] ?? '';
      report.error(
        { file: site.pages.get(path)?.file ?? file, line: 1 },
        `the public page ${path} shows ${file}, which is restricted. Move the file to a public folder, or restrict the page.`,
      );
    }
  }
}

/** Takes out of `files` what guests may not have, and notes in the snapshot what the server may give to others. */
export function withholdFiles(
  site: Project & Content,
  built: Built,
  files: Map<string, PublicFile>,
  restrictions: Restrictions,
  report: Report,
): void {
  const { snapshot } = site;
  if (snapshot.files.length > 0 || site.pages.forGuests !== site.pages) checkShown(site, built, restrictions, report);
  if (snapshot.files.length === 0) return;
  const byUse = usedInPrivate(site, built, files, restrictions);
  for (const source of snapshot.files.filter((file) => !file.startsWith(UNTOUCHED))) {
    const path = publicPathOf(source);
    const used = byUse.get(source.normalize());
    const audience = used?.length === 0 ? used : (restrictions.ofFile(source) ?? used);
    const file = files.get(path);
    if (!audience || !file || !('from' in file)) continue;
    files.delete(path);
    if (audience.length === 0) continue;
    snapshot.restricted ??= {};
    snapshot.restricted[path] = { audience, from: file.from };
  }
}
