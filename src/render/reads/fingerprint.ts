import { valueAt } from '../../config/tree.ts';
import { digest } from '../../formats/hash.ts';
import { own } from '../../formats/json.ts';
import { usesBlock } from '../blocks/usage.ts';
import { imagesIn } from '../images/images.ts';
import { searchPages } from '../pages/search.ts';
import { versionsOf } from '../pages/translations.ts';
import type { Site } from '../site/site.ts';
import { pageMeant, publishedAt } from '../urls/links.ts';

const MOST_REMEMBERED = 200_000;

/** For each kind of input, what it now is. The argument is the rest of the input's key. */
const INPUTS: Record<string, (site: Site, name: string) => unknown> = {
  page: (site, path) => site.pages.get(path)?.stamp,
  body: (site, path) => site.pages.get(path)?.bodyStamp,
  pages: (site, search) => searchPages(site.pages.forGuests, JSON.parse(search)).map((entry) => entry.stamp),
  bodies: (site, search) => searchPages(site.pages.forGuests, JSON.parse(search)).map((entry) => entry.bodyStamp),
  versions: (site, path) => versionsOf(site.pages.forGuests, path).map((entry) => entry.stamp),
  count: (site, search) => searchPages(site.pages.forGuests, JSON.parse(search)).length,
  published: publishedAt,
  meant: (site, link) => pageMeant(site, ...(JSON.parse(link) as [string, string])),
  image: (site, use) => own(site.snapshot.images, JSON.parse(use)[0]),
  images: imagesIn,
  'uses-block': usesBlock,
  setting: (site, name) => Reflect.get(site.settings, name),
  messages: (site, lang) => site.translator.writtenFor(lang),
  config: (site, path) => valueAt(site.config, JSON.parse(path)),
  data: (site, name) => own(site.snapshot.data, name),
  'data-names': (site) => Object.keys(site.snapshot.data),
  file: (site, path) => site.readFile(path),
  entity: (site, handle) =>
    site.snapshot.declarations.filter(({ at }) => at[1] === handle).map(({ definition }) => definition),
  areas: (site, name) => Object.keys(own(site.snapshot.areas, name) ?? {}),
  area: (site, key) => {
    const [name, folder] = JSON.parse(key);
    return own(own(site.snapshot.areas, name), folder);
  },
  template: (site, key) => site.templates.named(...themeAndName(key)).template,
  assets: (site, key) => site.templates.named(...themeAndName(key)).assets,
  code: (site) => site.snapshot.codeStamp,
};

function themeAndName(key: string): [string, string] {
  const slash = key.indexOf('/');
  return [key.slice(0, slash), key.slice(slash + 1)];
}

/** True for an input that only the details of pages decide. Keywords are looked for in bodies too. */
export function isOfDetails(input: string): boolean {
  return /^(?:page|pages|versions|count):/.test(input) && !input.includes('"keywords"');
}

/** A hash of what an input such as `page:/blog/` is now. Output is up to date while all that it read prints the same. */
export function fingerprint(site: Site, input: string): string {
  let print = site.caches.fingerprints.get(input);
  if (print === undefined) {
    const colon = input.indexOf(':');
    const value = own(INPUTS, input.slice(0, colon))?.(site, input.slice(colon + 1));
    print = value === undefined ? '' : digest(JSON.stringify(value));
    if (site.caches.fingerprints.size >= (site.building ? MOST_REMEMBERED : MOST_REMEMBERED / 20))
      site.caches.fingerprints.clear();
    site.caches.fingerprints.set(input, print);
  }
  return print;
}
