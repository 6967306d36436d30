import { compileBody } from '../../content/body.ts';
import { Report } from '../../diagnostics/problem.ts';
import { hide, reveal } from '../syntax/code.ts';
import { CODE_LINE } from '../syntax/indentation.ts';

const HEADING = /^([ \t>]*#{1,6}[ \t]+(.+?))(?:[ \t]+#+)?[ \t]*$|^(\S.*)(?=\n(?:={3,}|-{3,})[ \t]*$)/gm;

const STAND_IN = new RegExp(`<span data-tag=[^<>]*>|^([ \\t>]*):{2,}\\w+${hide('{')}.*`, 'gm');
const USABLE = /^[^\s{}<>"&]+$/;

type IdsOf = (text: string) => string[];

/** Gives a heading its old id where the site links to that, and ours would differ. The ids join `kept`. */
function onHeadings(body: string, linked: Set<string>, oldIdsOf: IdsOf, kept: Set<string>): string {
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
    const id = theirs.find((each) => linked.has(each) && USABLE.test(each));
    kept.add(ours).add(id ?? ours);
    if (id === undefined) return line;
    return `${marked ?? underlined} ${linked.has(ours) ? `<a id="${id}"></a>` : `{#${id}}`}`;
  });
}

/** A tag of the site's own made its id from an option, as `def-root` from `id="root"`. */
function onStandIns(body: string, linked: Set<string>, kept: Set<string>): string {
  const written = reveal(body);
  const lacking = new Set([...linked].filter((id) => !kept.has(id) && !written.includes(`{#${id}}`)));
  for (const [, id = ''] of written.matchAll(/<\w[^<>]*\s(?:id|name)="([^"]*)"/g)) lacking.delete(id);
  return body.replace(STAND_IN, (tag, margin?: string) => {
    const value = /\b(?:id|name|value)="([^"]+)"/.exec(reveal(tag))?.[1];
    const id = [...lacking].find((each) => [each, each.replace(/^[a-z]*[-+:_]/i, '')].includes(value ?? ''));
    if (id === undefined || !value || !USABLE.test(id)) return tag;
    lacking.delete(id);
    return `${margin ?? ''}<a id="${id}"></a>${margin === undefined ? '' : `\n${margin.trimEnd()}\n`}${tag}`;
  });
}

/** Gives a page the anchors that the site links to, wherever it is plain what had them. */
export function keepAnchors(body: string, linked: Set<string>, oldIdsOf: IdsOf = () => []): string {
  const kept = new Set<string>();
  return linked.size === 0 ? body : onStandIns(onHeadings(body, linked, oldIdsOf, kept), linked, kept);
}
