import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type Context, defineBlock, type FenceInfo, html, type Reply } from 'precast';
import { warnOfOptions } from './code-fence.ts';

const LONGEST_QUOTE = 40;

function describeFault(tex: string, error: unknown): string {
  const start = tex.replace(/\s+/g, ' ');
  const quote = start.length > LONGEST_QUOTE ? `${start.slice(0, LONGEST_QUOTE)}…` : start;
  // Temml goes on to repeat the formula, underlined with combining characters.
  const cause = (error instanceof Error ? error.message : String(error)).replace(
    / at (?:position|end of input).*/s,
    '',
  );
  return `the formula "${quote}" does not parse, and is shown as written: ${cause.trim()}. Correct its TeX.`;
}

/** TeX as MathML, which browsers show with no script. */
export async function formula(tex: string, { inline, meta }: FenceInfo, ctx: Context): Promise<Reply | undefined> {
  if (meta) warnOfOptions([meta], ctx);
  const { default: temml } = await import('temml');
  try {
    // Pages that were written for KaTeX may spell its logo. Temml adds a formula's own macros to this object.
    const macros = { '\\KaTeX': '\\text{KaTeX}' };
    const mathml = temml.renderToString(tex, { displayMode: !inline, throwOnError: true, annotate: true, macros });
    return ctx.render('markdown/formula', { mathml, inline });
  } catch (error) {
    ctx.warn(describeFault(tex, error));
    return undefined;
  }
}

export const formulaStyles = defineBlock({
  name: 'Formula styles',
  description: "Temml's style sheet, which evens out how browsers draw MathML. Each formula asks for it.",
  head() {
    const sheet = readFileSync(createRequire(import.meta.url).resolve('temml/dist/Temml-Local.css'), 'utf8');
    // Its one font is for script capitals, for which the reader's own math font stands in.
    const rules = sheet.replace(/\/\*[\s\S]*?\*\/|@font-face\s*\{[^}]*\}/g, '').replace(/\s+/g, ' ');
    // The package's own text is markup already, so it goes in as the literal and not as a value.
    return html(Object.assign([`<style>${rules}</style>`], { raw: [] }));
  },
});
