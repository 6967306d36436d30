import { parser } from './parser.ts';

/** Those that the parser and the highlighters write. */
const COMMON: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#39;': "'" };

/** Raw HTML may use any named character, and the Markdown parser knows them all. */
function decodeEntity(entity: string): string {
  if (COMMON[entity]) return COMMON[entity];
  const printed = parser().markdownToHtml(`.${entity}.`).html.slice('<p>.'.length, -'.</p>\n'.length);
  return printed.replace(/&\w+;/, (escaped) => COMMON[escaped] ?? escaped);
}

export function decodeEntities(html: string): string {
  return html.includes('&') ? html.replace(/&#?\w+;/g, decodeEntity) : html;
}

/** Text as the parser prints it between tags, where quotes need no escape. */
export function escapeText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
