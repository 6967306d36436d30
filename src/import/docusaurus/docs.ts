import { posix } from 'node:path';
import { isPlainObject } from '../../formats/json.ts';
import { termLists } from '../reading/lists.ts';
import { applyNavigation } from '../reading/navigation.ts';
import { OUTSIDE, pathOf } from '../reading/old-folder.ts';
import type { OldPage } from '../reading/old-site.ts';
import { isFalse, recordOf, textOf, textsOf } from '../reading/values.ts';
import type { Section } from './config.ts';
import { type Found, findPages, type Locale, tagSlug, translatedFolder } from './pages.ts';
import { type Doc, Sidebars, splitNumber, type Version } from './sidebars.ts';
import { exportOf } from './static-value.ts';

function versionsOf(section: Section, locale: Locale): Version[] {
  const { options, id } = section;
  const start = id ? `${id}_` : '';
  const listed = textsOf(
    locale.folder.has(`${start}versions.json`) && !options.disableVersioning
      ? exportOf(`${start}versions.json`, locale.folder)
      : [],
  );
  const all = isFalse(options.includeCurrentVersion) ? listed : [...listed, 'current'];
  const names = all.filter(
    (name) => !options.onlyIncludeVersions || textsOf(options.onlyIncludeVersions).includes(name),
  );
  const last = textOf(options.lastVersion) ?? names[0];
  const current = pathOf(textOf(options.path) ?? 'docs');
  return names
    .toSorted((a, b) => Number(b === last) - Number(a === last))
    .map((name) => {
      const written = recordOf(recordOf(options.versions)[name]).path;
      const path = typeof written === 'string' ? written : name === last ? '' : name === 'current' ? 'next' : name;
      const own = `${start}versioned_docs/version-${name}`;
      // Some sites copy their current docs into the last version just before they build.
      const isCopied = name === last && isFalse(options.includeCurrentVersion) && locale.folder.below(own).length === 0;
      const isCurrent = name === 'current' || isCopied;
      const folder = isCurrent ? current : own;
      if (locale.folder.below(folder).length === 0 && (options.path || !isCurrent))
        locale.report.task({ file: locale.configFile }, `The docs are left out, since "${folder}" ${OUTSIDE}`);
      return {
        folder,
        translated: `${translatedFolder(section, locale)}/${name === 'current' ? name : `version-${name}`}`,
        route: posix.join(
          '/',
          locale.prefix,
          typeof options.routeBasePath === 'string' ? options.routeBasePath : 'docs',
          path,
          '/',
        ),
        sidebars: isCurrent
          ? pathOf(textOf(options.sidebarPath) ?? '')
          : `${start}versioned_sidebars/version-${name}-sidebars.json`,
      };
    });
}

function docOf(found: Found, { route }: Version, { options }: Section): Doc {
  const { page, path, values } = found;
  const { dir, name } = posix.parse(path);
  const hasNumbers = !isFalse(values.parse_number_prefixes) && !isFalse(options.numberPrefixParser);
  const plain = (each: string): string => (hasNumbers ? splitNumber(each)[1] : each);
  const folder = dir.split('/').map(plain).join('/');
  const base = textOf(values.id) ?? plain(name);
  const isIndex = ['index', 'readme', posix.basename(dir).toLowerCase()].includes(name.toLowerCase());
  const slug = textOf(values.slug) ?? (isIndex ? './' : base);
  const position = Number(values.sidebar_position ?? (hasNumbers ? splitNumber(name)[0] : undefined));
  page.url = posix.join(route, posix.join('/', slug.startsWith('/') ? '' : folder, slug));
  if (!/^# /m.test(page.body)) page.details.title ??= base;
  return { ...found, id: pathOf(folder, base), isIndex, position: Number.isNaN(position) ? undefined : position };
}

export function readDocs(section: Section, locale: Locale): OldPage[] {
  return versionsOf(section, locale).flatMap((version) => {
    const docs = findPages(version.folder, version.translated, section, locale).map((found) =>
      docOf(found, version, section),
    );
    const pages = docs.map(({ page }) => page);
    const sidebars = new Sidebars(docs, version, locale);
    const written = exportOf(version.sidebars, locale.folder);
    const items = isPlainObject(written)
      ? Object.values(recordOf(written)).flatMap((each) => sidebars.of(each))
      : sidebars.ofFolder('');
    const { indexes, sidebar } = applyNavigation(items, pages, version.sidebars || locale.configFile);
    locale.sidebars.push({ route: version.route, items: sidebar });
    return [
      ...pages,
      ...sidebars.made,
      ...indexes,
      ...termLists(pages, 'tags', (tag) => `${version.route}tags/${tagSlug(tag)}`),
    ];
  });
}
