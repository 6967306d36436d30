import { compileBody } from '../../content/body.ts';
import { Report } from '../../diagnostics/problem.ts';
import { reveal } from '../syntax/code.ts';
import { CODE_LINE } from '../syntax/indentation.ts';

const HEADING = /^([ \t>]*#{1,6}[ \t]+(.+?))(?:[ \t]+#+)?[ \t]*$|^(\S.*)(?=\n(?:={3,}|-{3,})[ \t]*$)/gm;

/** Gives a heading its old id where the site links to that, and ours would differ. */
export function keepAnchors(body: string, linked: Set<string>, oldIdsOf: (text: string) => string[]): string {
  if (linked.size === 0) return body;
  const seen = new Map<string, number>();
  const numbered = (id: string): string[] => {
    const count = seen.get(id) ?? 0;
    seen.set(id, count + 1);
    return count === 0 ? [id] : [`${id}-${count}`, `${id}_${count}`];
  };
  return body.replace(HEADING, (line, marked?: string, words?: string, underlined = '') => {
    if (line.includes(CODE_LINE) || /\{#[^\s{}]+\}\s*$/.test(line)) return line;
    const [heading] = compileBody('page.md', `# ${reveal(words ?? underlined)}`, 1, new Report()).headings;
    if (!heading) return line;
    const [ours = '', ...theirs] = [...new Set([heading.id, ...oldIdsOf(heading.text)])].flatMap(numbered);
    const id = theirs.find((each) => linked.has(each) && /^[^\s{}<>"&]+$/.test(each));
    if (id === undefined) return line;
    return `${marked ?? underlined} ${linked.has(ours) ? `<a id="${id}"></a>` : `{#${id}}`}`;
  });
}
