import { definePlugin } from 'precast';
import { codeFence } from './code-fence.ts';
import { diagram, mermaidFiles } from './diagram.ts';
import { formula, formulaStyles } from './formula.ts';

// Its notes, details and tabs are blocks that are only templates. So a site that has a block of the same name, as
// many have, keeps it without a word, whatever options that takes.
export default definePlugin({
  handle: 'markdown_extras',
  version: '0.1.0',
  name: 'Markdown extras',
  description: 'Notes, details, tabs, titles and marked lines for code, formulas and diagrams.',
  markdown: {
    fences: { diff: codeFence, math: formula, mermaid: diagram },
    fenceWithMeta: codeFence,
  },
  blocks: { formula_styles: formulaStyles },
  publicFiles: { '/mermaid-js/': mermaidFiles },
});
