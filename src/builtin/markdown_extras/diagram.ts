import type { Context, FenceInfo, Reply } from 'precast';
import { warnOfOptions } from './code-fence.ts';
import { readFenceOptions } from './fence-options.ts';

const PACKAGE = 'node_modules/mermaid';

/** The name under which the site's Mermaid is published, if it has one. That it has none is a read too. */
function scriptName(ctx: Context): string | undefined {
  try {
    return `mermaid-${JSON.parse(ctx.readFile(`${PACKAGE}/package.json`)).version}.js`;
  } catch {
    return undefined;
  }
}

export function mermaidFiles(ctx: Context): Record<string, string> {
  const name = scriptName(ctx);
  return name ? { [name]: ctx.readFile(`${PACKAGE}/dist/mermaid.min.js`) } : {};
}

/** A diagram's source, which the browser draws. Mermaid is large, so a site that wants it installs it. */
export function diagram(source: string, { meta }: FenceInfo, ctx: Context): Reply {
  const { title, unknown } = readFenceOptions(meta);
  warnOfOptions(unknown, ctx);
  const name = scriptName(ctx);
  if (name) return ctx.render('markdown/diagram', { source, title, script: ctx.url(`/mermaid-js/${name}`) });
  ctx.warn(`a diagram is shown as its source. To have it drawn, run "npm install mermaid" in the site's folder.`);
  return ctx.render('markdown/diagram_source', { source, title });
}
