// The pages that a generator made by itself from tags and categories.
import { directive } from '../directive.ts';
import { capitalised } from '../syntax/blocks.ts';
import { asFolder, foldersAbove } from './navigation.ts';
import { madePage, type OldPage } from './old-site.ts';
import { isTrue, textsOf } from './values.ts';

/** A blog's posts, newest first. */
export function postList(under: string, perPage?: number): string {
  return directive('page_list', { under: under === '/' ? undefined : under, where: 'date !=', perPage });
}

/**
 * A list for each value that `pages` have under `key`, at the URL that `urlOf` gives it, and an index of those. The
 * converter drops the ones that Precast makes by itself.
 */
export function termLists(pages: OldPage[], key: string, urlOf: (term: string) => string, perPage?: number): OldPage[] {
  const lists = new Map<string, OldPage>();
  for (const page of pages.filter(({ details }) => !isTrue(details.draft))) {
    // A test of a list has no way to quote its own signs.
    const terms = textsOf(key === 'tags' ? page.details.tags : page.attributes[key]);
    for (const term of terms.filter((each) => key === 'tags' || !/[,|=<>]/.test(each))) {
      const list = directive('page_list', {
        ...(key === 'tags' ? { tag: term } : { where: `${key} = ${term}` }),
        perPage,
      });
      const url = urlOf(term);
      if (!lists.has(url)) lists.set(url, madePage(page.file, url, { title: term, listed: false }, list, page.lang));
    }
  }
  const sorted = [...lists.values()].sort((a, b) => (a.url < b.url ? -1 : 1));
  const [first] = sorted;
  const [folder] = foldersAbove(first?.url ?? '/');
  if (!first || !folder) return sorted;
  const links = sorted.map(
    ({ url, details }) => `- [${String(details.title).replace(/[\\`*_[\]<&]/g, '\\$&')}](<${asFolder(url)}>)`,
  );
  return [
    ...sorted,
    madePage(first.file, folder, { title: capitalised(key), listed: false }, links.join('\n'), first.lang),
  ];
}
