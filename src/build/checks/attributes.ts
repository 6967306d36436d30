import { placeOfKey } from '../../config/files.ts';
import { valueAt } from '../../config/tree.ts';
import { splitLink } from '../../content/links.ts';
import { isElsewhere } from '../../content/paths.ts';
import type { Place, Report } from '../../diagnostics/problem.ts';
import { closest } from '../../diagnostics/suggest.ts';
import { lostClassOf } from '../../fields/lost-class.ts';
import { explain, NO_SUCH_PAGE } from '../../fields/values.ts';
import { isPlainObject, own } from '../../formats/json.ts';
import { writtenSiteAttributes } from '../../render/context/attributes.ts';
import type { PageEntry } from '../../render/pages/page-index.ts';
import type { Content } from '../../render/site/content.ts';
import type { Project } from '../../render/site/project.ts';
import type { Registry } from '../../render/site/registry.ts';
import type { Site } from '../../render/site/site.ts';

type PlaceOf = (page: PageEntry, key: string) => Place;

/** A page is parsed only when it changes, and the page that it refers to can go at any time, so every build looks. */
function checkPageReferences(site: Registry & Content, pages: PageEntry[], placeOf: PlaceOf, report: Report): void {
  const { model } = site;
  for (const key of model.category('page')) {
    const type = model.typeOf(key);
    if (!type.pages) continue;
    for (const page of pages) {
      const value = model.load(key, own(page.attributes, key.handle) ?? null);
      for (const path of value === undefined ? [] : type.pages(value, key)) {
        if (!site.pages.get(path))
          report.error(placeOf(page, key.handle), explain({ key, input: path, reason: NO_SUCH_PAGE }));
      }
    }
  }
}

/** As with a broken link in a body, a file that is not there is a warning. */
function checkFileReferences(site: Registry & Content, pages: PageEntry[], placeOf: PlaceOf, report: Report): void {
  for (const { handle } of site.model.category('page').filter((key) => site.model.typeOf(key).uploads)) {
    for (const page of pages) {
      const link = own(page.attributes, handle);
      if (!page.file || typeof link !== 'string' || isElsewhere(link)) continue;
      const { source } = splitLink(link, page.file);
      if (site.publicPathOf(source) !== undefined) continue;
      report.warn(placeOf(page, handle), `${handle}: there is no file ${source}. Add it, or correct the path.`);
    }
  }
}

/** One page is enough, since the fault is the type's. */
function checkLostClasses({ model }: Registry, pages: PageEntry[], placeOf: PlaceOf, report: Report): void {
  for (const key of model.category('page')) {
    const page = pages.find(({ attributes }) => own(attributes, key.handle) !== undefined);
    const loss = page && lostClassOf(model, key, own(page.attributes, key.handle));
    if (loss) report.warn(placeOf(page, key.handle), `${key.handle}: ${loss}`);
  }
}

function checkSiteAttributes(site: Project & Registry, report: Report): void {
  const placeOf = (...path: string[]): Place => ({
    file: 'config/site.yaml',
    ...placeOfKey(site.root, site.snapshot.config, ['site', ...path]),
  });
  if (!isPlainObject(valueAt(site.config, ['site', 'attributes']) ?? {})) {
    report.error(placeOf('attributes'), 'attributes must be a map of "key: value" lines.');
  }
  const keys = site.model.category('site');
  const written = writtenSiteAttributes(site);
  for (const { field = '', message } of site.model.parse(keys, written).errors) {
    const place = Object.hasOwn(written, field) ? placeOf('attributes', field) : placeOf(field);
    report.error(place, `site attribute ${message}`);
  }
  const unset = keys.map((key) => key.handle).filter((handle) => !Object.hasOwn(written, handle));
  for (const name of Object.keys(written).filter((name) => !keys.some((key) => key.handle === name))) {
    const guess = closest(name, unset);
    if (guess) report.warn(placeOf('attributes', name), `no key declares "${name}". Did you mean "${guess}"?`);
  }
}

/** The checks of attribute values that have to wait until every page is known. */
export function checkAttributes(site: Site, pages: PageEntry[], placeOf: PlaceOf, report: Report): void {
  checkPageReferences(site, pages, placeOf, report);
  checkFileReferences(site, pages, placeOf, report);
  checkLostClasses(site, pages, placeOf, report);
  checkSiteAttributes(site, report);
}
