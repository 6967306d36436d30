import { readFileSync } from 'node:fs';
import { isAbsolute, join, posix, relative } from 'node:path';
import type { Report } from '../../diagnostics/problem.ts';
import { kindOf } from '../../formats/files/list-files.ts';
import type { Plugin } from '../../host/plugins.ts';
import type { Declaration } from '../../render/site/snapshot.ts';
import type { LayerFolder } from '../sources/layers.ts';
import { asJson, type Neighbour, namesIn, readDefinition } from './definition.ts';
import { type Element, parseCif } from './xml.ts';

function readFile(plugin: Plugin, { folder, label }: LayerFolder, name: string, report: Report): Element | undefined {
  const [path, file] = [join(folder, name), posix.join(label, name)];
  const refuse = (cause: string): undefined => {
    report.error(plugin, `plugin "${plugin.handle}": "cif" names "${name}", ${cause}`);
  };
  if (isAbsolute(name) || /^\.\.(?:[/\\]|$)/.test(relative(folder, path))) {
    return refuse("which is outside the plugin. Move the file into the plugin's folder.");
  }
  if (kindOf(path) !== 'file') return refuse(`but there is no file ${file}. Add it, or correct the name.`);
  return report.attempt({ file }, () => parseCif(readFileSync(path), file, report));
}

/** What the `cif` files of these plugins declare. `own` is what the site's own files do. */
export function readCifFiles(
  plugins: Plugin[],
  folders: LayerFolder[],
  own: Declaration[],
  report: Report,
): Declaration[] {
  const files = plugins.flatMap((plugin) => {
    const folder = folders.find(({ id }) => id === `plugin:${plugin.name}`);
    return (plugin.definition.cif ?? []).flatMap((name) => {
      const root = folder && readFile(plugin, folder, name, report);
      return root ? { plugin: plugin.handle, root } : [];
    });
  });
  const named: Neighbour[] = [
    ...[...plugins, ...own].map(({ definition }) => definition),
    ...files.map(({ root }) => namesIn(root)),
  ];
  // A set can hold the keys of any file, so those are all read first.
  const neighbours = [...named, ...files.map(({ root }) => readDefinition(root, named, () => {}))];
  return files.map(({ plugin, root }) => {
    const { express, lines, ...parts } = readDefinition(root, neighbours, (at, message) => report.warn(at, message));
    return {
      file: root.file,
      text: '',
      at: [],
      plugin,
      lines,
      definition: asJson({ ...parts, entities: express.entities }),
    };
  });
}
