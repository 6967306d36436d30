import type { BlockUse } from '../../content/page-meta.ts';
import type { Frame } from '../reads/frame.ts';

const PRINTS_CONTENT = /<%[-_]?\s*[~=]\s*it\.content\s*[-_]?%>/;
const CODE = /<%[-_]?(?!\s*[~=])([\s\S]*?)[-_]?%>/g;

/** Whether a template prints `it.content` outside every condition, and leaves no way to take it back. */
function alwaysPrintsContent(source: string): boolean {
  const at = source.search(PRINTS_CONTENT);
  if (at < 0 || /\b(?:return|layout)\b/.test(codeIn(source))) return false;
  const before = codeIn(source.slice(0, at));
  return before.split('{').length === before.split('}').length && !/\b(?:if\s*\(.*\)|else)\s*$/.test(before);
}

function codeIn(source: string): string {
  return Array.from(source.matchAll(CODE), ([, code]) => code).join('\n');
}

/** Whether every reader of a page is sure to see what is inside this block. Another may keep it for some visitors. */
export function showsInside(frame: Frame, { block, options }: BlockUse): boolean {
  const { blocks, plugins, settings, templates } = frame.site;
  const variant = options.variant === undefined ? '' : `/${options.variant}`;
  for (const handle of blocks.get(block)?.handles ?? [block]) {
    const { template, templateInput } = templates.named(settings.theme, `blocks/${handle}${variant}`);
    frame.read(templateInput);
    if (!template) continue;
    const isBuiltIn = plugins.some(({ kind, handle }) => kind === 'builtin' && handle === template.plugin);
    return isBuiltIn || alwaysPrintsContent(template.source);
  }
  return false;
}
