import { pathIn, type SiteLanguage } from '../languages/site-languages.ts';
import type { SinglePage } from './controllers.ts';
import { type Route, segmentsOf } from './routes.ts';

interface Languages {
  lang: string;
  languages: SiteLanguage[];
}

const othersOf = ({ lang, languages }: Languages): SiteLanguage[] => languages.filter((each) => each.lang !== lang);

/** Adds a copy of each `translated` single page below the home of every language but the default. */
export function addTranslatedPages(pages: Map<string, SinglePage>, settings: Languages): void {
  for (const page of [...pages.values()].filter(({ definition }) => definition.translated)) {
    for (const language of othersOf(settings)) {
      const path = pathIn(settings.languages, language, page.path);
      if (!pages.has(path)) pages.set(path, { ...page, path });
    }
  }
}

/** The same for routes. A copy comes before its original, whose parameter could take the language's folder. */
export function withTranslatedRoutes(routes: Route[], settings: Languages): Route[] {
  return routes.flatMap((route) => {
    const copies = (route.translated ? othersOf(settings) : []).map(({ home }) => {
      const segments = [...segmentsOf(home), ...route.segments];
      return { ...route, segments, pattern: `/${segments.join('/')}`, name: undefined };
    });
    return [...copies, route];
  });
}
