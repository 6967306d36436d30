import type { Builder, BuildReport, ProposedFiles } from '../api/builder.ts';
import { kindOfText } from '../build/sources/content-files.ts';
import { Report, SiteError } from '../diagnostics/problem.ts';
import { admits } from '../security/access.ts';
import type { Release } from '../server/releases/release.ts';
import type { Outline } from './protocol.ts';
import { pageSourceOf, SourceAccess } from './source-access.ts';

/** What `precast dev` and `serve --watch` each do in their own way. */
export interface Follower extends Pick<Builder, 'status' | 'publish'> {
  check(files: ProposedFiles): Promise<BuildReport>;
  /** The same object for as long as it holds. */
  outline(): Promise<Outline | undefined>;
}

function requireText(method: string, file: string, text: unknown): void {
  if (!kindOfText(String(file))) {
    const remedy = 'Name it from the site\'s folder, as in "content/about.md".';
    throw new SiteError(`builder.${method} was given "${file}", which is no page or area. ${remedy}`);
  }
  if (typeof text !== 'string') throw new SiteError(`builder.${method} needs the text of "${file}" as a string.`);
}

/** Gives a release's plugins their `ctx.builder`. */
export function attachBuilder(release: Release, follower: Follower): void {
  const { site } = release;
  let last: { outline: Outline | undefined; access: SourceAccess } | undefined;

  async function currentAccess(): Promise<SourceAccess> {
    const outline = await follower.outline();
    if (!last || last.outline !== outline) last = { outline, access: new SourceAccess(site, outline) };
    return last.access;
  }

  site.builderFor = (readUser) => ({
    root: site.root,
    status: follower.status,
    async publish(files) {
      const { errors, warnings } = await follower.publish([...files].map(String));
      return { errors, warnings };
    },
    async check(files) {
      for (const [file, text] of Object.entries(files)) requireText('check', file, text ?? '');
      return follower.check(files);
    },
    async preview(file, text) {
      requireText('preview', file, text);
      const { previewOf } = await import('./preview.ts');
      return previewOf(release, await currentAccess(), { file, text, user: readUser() });
    },
    async pages() {
      const user = readUser();
      const all = [...(await currentAccess()).pages.values()];
      return all.filter(({ audience }) => admits(audience, user)).map((entry) => pageSourceOf(site, entry));
    },
    async pageOf(file, text) {
      requireText('pageOf', file, text);
      const { readProposedPage } = await import('./proposed-page.ts');
      const page =
        kindOfText(file) === 'page' && readProposedPage(site, await currentAccess(), file, text, new Report());
      return page ? pageSourceOf(site, page.entry) : undefined;
    },
    async maySee(file) {
      const user = readUser();
      return admits((await currentAccess()).audienceOf(String(file)), user);
    },
  });
}
