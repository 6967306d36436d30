import type { PageScope } from '../reading/old-site.ts';

const OPTION = /([\w-]+)(?:\s*=\s*("[^"]*"|'[^']*'|\[[^\]]*\]|[^\s,}]+))?/g;
const MARKED_LINES = /\{([\d\s,-]+)\}/;

/**
 * What follows a fence, in our words. It reads Hugo's `go {hl_lines=[2,"4-5"]}`, MkDocs' `{ .py linenums="1" }` and
 * Docusaurus' `js {2} showLineNumbers`.
 */
export function convertFence(info: string, scope: PageScope): string {
  const [start = '', language = ''] = /^(?:\{\s*\.)?([\w+#./-]*)(?![\w+#./-]*=)/.exec(info) ?? [];
  const rest = info.slice(start.length);
  let marked = MARKED_LINES.exec(rest)?.[1];
  let title: string | undefined;
  let hasNumbers = false;
  let firstNumber = 1;
  for (const [, name = '', written = ''] of rest.replace(MARKED_LINES, '').matchAll(OPTION)) {
    const value = written.replace(/^["']|["']$/g, '');
    if (/^(?:linenums|linenostart|showLineNumbers)$/.test(name)) firstNumber = Number.parseInt(value, 10) || 1;
    if (/^(?:title|filename)$/.test(name)) title = value.replaceAll('"', "'");
    else if (name === 'hl_lines') marked = value;
    else if (/^(?:linenos|linenums|showLineNumbers)$/.test(name)) hasNumbers = value !== 'false';
    else if (name !== 'linenostart') scope.look('An option of a code fence that Precast lacks is left out.', info);
  }
  const lines = marked?.match(/\d+(?:-\d+)?/g)?.join(',');
  const numbers = hasNumbers && (firstNumber > 1 ? `startLineNumber=${firstNumber}` : 'showLineNumbers');
  const options = [title && `title="${title}"`, lines && `{${lines}}`, numbers].filter(Boolean);
  return [language || (options.length > 0 ? 'text' : ''), ...options].join(' ');
}
