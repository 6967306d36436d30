/** The new name of each style sheet that changed, by its old one. */
export type StyleSwaps = Record<string, string>;

const SHEET = /(?<=")([\w-]+)-[\da-f]{10}\.css(?=")/g;

/** Compares two snapshots as JSON. Undefined unless exchanging style sheets turns each old page into the new one. */
export function styleSwaps(before: string, after: string): StyleSwaps | undefined {
  if (before.replace(SHEET, '$1') !== after.replace(SHEET, '$1')) return undefined;
  const [old, next] = [before.match(SHEET) ?? [], after.match(SHEET) ?? []];
  const swaps = new Map(old.map((name, index) => [name, next[index] ?? name]));
  // Two sheets that were alike had one name.
  if (old.some((name, index) => swaps.get(name) !== next[index])) return undefined;
  return Object.fromEntries([...swaps].filter(([from, to]) => from !== to));
}
