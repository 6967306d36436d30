import type { Report } from '../diagnostics/problem.ts';
import { closest } from '../diagnostics/suggest.ts';
import { type Catalogue, placeOfMessage } from './catalogue.ts';
import { describeMissingValue, valuesIn } from './message.ts';

const folderOf = ({ file }: Catalogue): string => file.slice(0, file.lastIndexOf('/'));

/** The values that each key is given, as far as the weakest folder that has the key shows them. */
function originalsIn(weakestFirst: Catalogue[]): Map<string, { folder: string; values: Set<string> }> {
  const originals = new Map<string, { folder: string; values: Set<string> }>();
  for (const catalogue of weakestFirst) {
    const folder = folderOf(catalogue);
    for (const [key, message] of Object.entries(catalogue.messages)) {
      const original = originals.get(key) ?? { folder, values: new Set() };
      if (original.folder === folder) for (const name of valuesIn(message)) original.values.add(name);
      originals.set(key, original);
    }
  }
  return originals;
}

/**
 * Compares messages with those that they replace. Many are shown only when a visitor makes a mistake, which is too late
 * to learn that one cannot be filled in. `written` is strongest first, and `builtIn` are the English ones.
 */
export function checkCatalogues(written: Catalogue[], builtIn: Catalogue[], report: Report): void {
  const originals = originalsIn([...builtIn, ...written.toReversed()]);
  const builtInKeys = builtIn.flatMap(({ messages }) => Object.keys(messages));
  for (const catalogue of written) {
    for (const [key, message] of Object.entries(catalogue.messages)) {
      const { folder, values } = originals.get(key) ?? { values: new Set<string>() };
      const stray = [...valuesIn(message)].find((name) => !values.has(name));
      if (stray) {
        report.error(
          placeOfMessage(catalogue, key),
          `the message "${key}" ${describeMissingValue(stray, [...values])}`,
        );
      }
      const meant = folder === folderOf(catalogue) && misspelt(key, builtInKeys);
      if (meant) report.warn(placeOfMessage(catalogue, key), `"${key}" replaces no message. Did you mean "${meant}"?`);
    }
  }
}

/** The built-in key of the same group that differs only by a slip in its last part. */
function misspelt(key: string, builtInKeys: string[]): string | undefined {
  const group = key.slice(0, key.lastIndexOf('.') + 1);
  const names = builtInKeys.filter((each) => group && each.startsWith(group)).map((each) => each.slice(group.length));
  const guess = closest(key.slice(group.length), names);
  return guess && group + guess;
}
