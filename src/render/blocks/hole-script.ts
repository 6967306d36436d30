import { digest } from '../../formats/hash.ts';
import { escapeHtml } from '../../formats/html.ts';
import type { Project } from '../site/project.ts';
import { assetUrl } from '../templates/assets.ts';
import { linkTo } from '../urls/urls.ts';

export const HOLES_PATH = '/_precast/holes';

/** Fills a page's holes from a static host, in one request. If that fails, the fallbacks stay. */
export const HOLE_SCRIPT = `(async () => {
  const { source, page } = document.currentScript.dataset;
  const holes = [];
  const open = [];
  const comments = document.createTreeWalker(document, NodeFilter.SHOW_COMMENT);
  while (comments.nextNode()) {
    const comment = comments.currentNode;
    const id = /^precast:\\w+:(\\w+)$/.exec(comment.data)?.[1];
    if (id) open.push({ id, start: comment });
    else if (comment.data === '/precast:' + open.at(-1)?.id) holes.push({ ...open.pop(), end: comment });
  }
  const query = new URLSearchParams({ page, query: location.search, ids: [...new Set(holes.map(({ id }) => id))] });
  const response = await fetch(source + '?' + query, { credentials: 'include' });
  const filled = await response.json();
  for (const { id, start, end } of holes) {
    if (typeof filled.holes[id] !== 'string') continue;
    const range = document.createRange();
    range.setStartAfter(start);
    range.setEndBefore(end);
    range.deleteContents();
    range.insertNode(range.createContextualFragment(filled.holes[id]));
  }
  document.head.append(document.createRange().createContextualFragment(filled.assets));
})().catch(() => {});
`;

export const HOLE_SCRIPT_FILE: string = `holes-${digest(HOLE_SCRIPT).slice(0, 10)}.js`;

export function withHoleScript(site: Project, path: string, html: string): string {
  const holesUrl = (site.settings.runtime ?? '') + linkTo(site, HOLES_PATH);
  const [script, source, page] = [assetUrl(site, HOLE_SCRIPT_FILE), holesUrl, path].map(escapeHtml);
  const tag = `<script data-precast-holes src="${script}" data-source="${source}" data-page="${page}" defer></script>`;
  const end = html.lastIndexOf('</body>');
  return end < 0 ? html + tag : html.slice(0, end) + tag + html.slice(end);
}

/** The server fills the holes itself. */
export function withoutHoleScript(html: string): string {
  return html.replace(/<script data-precast-holes [^>]*><\/script>/, '');
}
