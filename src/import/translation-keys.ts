/** A page of a site in several languages. */
export interface Version {
  /** Its file's path below its language's folder. */
  place: string;
  lang: string;
  /** The same for the pages that the old site paired. */
  key: string;
}

/** The `translationKey` of each page that needs one. Pages in the same place are paired without. */
export function keysNeeded<T extends Version>(pages: T[]): Map<T, string> {
  const groups = new Map<string, T[]>();
  const twice = new Set<string>();
  const seen = new Set<string>();
  for (const page of pages) {
    const group = groups.get(page.key) ?? [];
    if (!group.some(({ lang }) => lang === page.lang)) groups.set(page.key, [...group, page]);
    if (seen.size === seen.add(`${page.lang} ${page.place}`).size) twice.add(page.place);
  }
  const keyed = [...groups.values()].filter((group) =>
    group.some(({ place }) => place !== group[0]?.place || twice.has(place)),
  );
  const keys = new Map(keyed.flat().map((page) => [page, page.key]));
  // A page that only happens to be in the place of one of those would join them.
  const taken = new Set([...keys.keys()].map(({ place }) => place));
  for (const page of pages) if (!keys.has(page) && taken.has(page.place)) keys.set(page, `only ${page.place}`);
  return keys;
}
