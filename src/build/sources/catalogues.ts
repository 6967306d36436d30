import { join, posix } from 'node:path';
import type { Place, Report } from '../../diagnostics/problem.ts';
import { formatOf, readDataFile } from '../../formats/data/read-data.ts';
import { listFiles } from '../../formats/files/list-files.ts';
import { type Catalogue, catalogueOf } from '../../languages/catalogue.ts';
import { broaderTags, foldTag, languageTag, ownNameOf } from '../../languages/tags.ts';
import type { Snapshot } from '../../render/site/snapshot.ts';
import { type LayerFolder, relabelled } from './layers.ts';

/** The files in `locales/` of the site, a theme or a plugin. The site's own has an empty `label`. */
function readCatalogues({ folder, label }: Omit<LayerFolder, 'id'>, report: Report): Catalogue[] {
  return listFiles(join(folder, 'locales')).flatMap((name) => {
    const file = posix.join(label, 'locales', name);
    if (!formatOf(name)) return [];
    const tag = name.replace(/\.\w+$/, '');
    if (!languageTag(tag)) {
      report.error(
        { file, line: 1 },
        `"${tag}" is not a language. Name a catalogue by its tag, as in locales/de.yaml.`,
      );
      return [];
    }
    const read = relabelled(file, report, () => readDataFile(folder, `locales/${name}`));
    return read ? catalogueOf({ file, text: read.text, lang: foldTag(tag) }, read.value, report) : [];
  });
}

/** Strongest first: the site's, its themes', and then its plugins' from the last to the first. Built-ins' are left out. */
export function readAllCatalogues(root: string, layers: LayerFolder[], report: Report): Catalogue[] {
  const written = layers.filter(({ label }) => !label.startsWith('precast/'));
  const isPlugin = ({ id }: LayerFolder): boolean => id.startsWith('plugin:') && !id.includes(':theme:');
  const themes = written.filter((layer) => !isPlugin(layer));
  const folders = [{ folder: root, label: '' }, ...themes, ...written.filter(isPlugin).reverse()];
  return folders.flatMap((folder) => readCatalogues(folder, report));
}

/** A `lang` such as `deutsch` or `jp` has the form of a tag, and would leave the site in English. */
export function warnOfUnknownLanguage({ settings, catalogues }: Snapshot, place: () => Place, report: Report): void {
  const { lang, languages } = settings;
  // Asking `Intl` takes time, which the default spares.
  if (lang === 'en' || languages.length > 0) return;
  if (catalogues.some((catalogue) => broaderTags(lang).includes(catalogue.lang)) || ownNameOf(lang)) return;
  report.warn(place(), `unknown language "${lang}", so messages are in English. Use a tag such as de, ja or pt-BR.`);
}
