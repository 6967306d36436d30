import { escapeHtml } from '../../formats/html.ts';
import type { Frame } from '../reads/frame.ts';
import type { Project } from '../site/project.ts';
import { linkTo } from '../urls/urls.ts';

/** What `it.assets()` prints. The tags take its place once every block has said what it needs. */
export const ASSETS_MARK = '<!--precast:assets-->';

export function assetsNamed(frame: Frame, name: string): string[] {
  const { assetsInput, assets } = frame.site.templates.named(frame.run.theme, name);
  frame.read(assetsInput);
  return assets;
}

/** Puts the styles and scripts of that name on the page, if there are any. */
export function useAssets(frame: Frame, name: string): void {
  for (const file of assetsNamed(frame, name)) if (/\.(css|js)$/.test(file)) frame.reads.assets.add(file);
}

export function assetUrl(site: Project, file: string): string {
  return linkTo(site, `/assets/${file}`);
}

export function assetTags(site: Project, files: Iterable<string>): string {
  let tags = '';
  for (const file of files) {
    const url = escapeHtml(assetUrl(site, file));
    tags += file.endsWith('.css')
      ? `<link rel="stylesheet" href="${url}">`
      : `<script type="module" src="${url}"></script>`;
  }
  return tags;
}

/** Puts tags where the layout asked for them, else at the end of the head, else at the end. */
export function withTags(html: string, tags: string): string {
  if (html.includes(ASSETS_MARK)) return html.replace(ASSETS_MARK, () => tags).replaceAll(ASSETS_MARK, '');
  return tags ? html.replace(/(?=<\/head>)|$/i, () => tags) : html;
}
