// Links by reference, whose definitions MkDocs could take from elsewhere.
import { linkToFile, type OldPage, type PageScope } from '../reading/old-site.ts';
import { reveal } from '../syntax/code.ts';
import { changeUndefined, DEFINITION, folded } from '../syntax/references.ts';

/** `appended` is added to every page, so each gets only the definitions that it uses. */
export function withAppended(body: string, appended: string): string {
  const text = folded(body);
  const used = appended.replace(DEFINITION, (line, label: string) => (text.includes(`[${folded(label)}]`) ? line : ''));
  return used.trim() ? `${body}\n\n${used}` : body;
}

/**
 * With autorefs, `[text][id]` leads to a heading on any page, or into documentation that was made from code. With a
 * hook, it may lead to one of the page's own tags.
 */
export function convertAutorefs(text: string, pageWith: (id: string) => OldPage | undefined, scope: PageScope): string {
  const shown = reveal(text);
  return changeUndefined(text, ({ whole, words, label, mayBeText }) => {
    const id = label || reveal(words).replaceAll('`', '');
    if (shown.includes(` data-value="${id}"`)) return `[${words}](#${id})`;
    const page = pageWith(id);
    if (page) return `[${words}](${linkToFile(page.file)}#${id})`;
    if (mayBeText) return whole;
    scope.task('A link whose address a plugin or hook gave is left as its words.', whole);
    return words;
  });
}
