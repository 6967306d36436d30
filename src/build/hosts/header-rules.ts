/** Cloudflare Pages reads no more blocks than this. */
export const MOST_HEADER_RULES = 100;

/**
 * The blocks of a `_headers` file: for each path, the lines below it. A path has one block, since on Cloudflare Pages a
 * second one replaces the first.
 */
export type HeaderRules = Map<string, string[]>;

const isSource = (line: string): boolean => /^(?:\/|\w+:\/\/)/.test(line);
const nameIn = (line: string): string => (/[^\s!:]+/.exec(line)?.[0] ?? '').toLowerCase();

/** Adds an author's blocks, and gives the comments above the first. */
export function readHeaderRules(rules: HeaderRules, lines: string[]): string[] {
  const top: string[] = [];
  let block = top;
  for (const line of lines.map((each) => each.trim()).filter(Boolean)) {
    if (isSource(line)) {
      block = rules.get(line) ?? [];
      rules.set(line, block);
    } else block.push(line);
  }
  return top;
}

/** Adds the headers that the path's block does not already set, or take away with `! Name`. */
export function addHeaders(rules: HeaderRules, source: string, headers: [string, string][]): void {
  const block = rules.get(source) ?? [];
  const taken = new Set(block.map(nameIn));
  for (const [name, value] of headers) if (!taken.has(name.toLowerCase())) block.push(`${name}: ${value}`);
  rules.set(source, block);
}

export function headerLines(rules: HeaderRules): string[] {
  return [...rules].flatMap(([source, block]) =>
    block.length > 0 ? [source, ...block.map((line) => `  ${line}`)] : [],
  );
}

/** What Cloudflare Pages would drop of a `_headers` file. */
export function faultsOfHeaders(lines: string[]): string[] {
  const count = lines.filter(isSource).length;
  const fault = `reads ${MOST_HEADER_RULES} of the ${count} rules for headers. Join some with a "*" in their path.`;
  return count > MOST_HEADER_RULES ? [fault] : [];
}
