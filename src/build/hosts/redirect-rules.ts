/** Cloudflare Pages reads no more rules than these. From the first one with a pattern on, all count as `patterns`. */
const MOST_REDIRECTS = { plain: 2000, patterns: 100 };

const isRule = (line: string): boolean => /^\s*[^\s#]/.test(line);
const sourceIn = (line: string): string => line.trim().split(/\s/, 1)[0] ?? '';
const isPattern = (line: string): boolean => isRule(line) && /\*|:[a-z]/i.test(sourceIn(line));

function splitAtPatterns(lines: string[]): [plain: string[], patterns: string[]] {
  const first = lines.findIndex(isPattern);
  return first < 0 ? [lines, []] : [lines.slice(0, first), lines.slice(first)];
}

/** The author's rules in their order, with ours above the first that has a pattern. Theirs wins for the same path. */
export function mergeRedirects(own: string[], ours: string[]): string[] {
  const taken = new Set(own.map(sourceIn));
  const [plain, patterns] = splitAtPatterns(own);
  return [...plain, ...ours.filter((line) => !taken.has(sourceIn(line))), ...patterns];
}

/** What Cloudflare Pages would drop of a `_redirects` file. */
export function faultsOfRedirects(lines: string[]): string[] {
  const rules = lines.filter(isRule);
  const [plain, patterns] = splitAtPatterns(rules);
  const faults: string[] = [];
  if (plain.length > MOST_REDIRECTS.plain) {
    faults.push(`reads ${MOST_REDIRECTS.plain} of the ${plain.length} plain redirects. Replace some with a pattern.`);
  }
  if (patterns.length > MOST_REDIRECTS.patterns) {
    const counted = `${MOST_REDIRECTS.patterns} of the ${patterns.length} redirects from the first pattern on`;
    faults.push(`reads ${counted}. Put those without "*" or ":name" first.`);
  }
  if (rules.some((line) => /\s\d{3}!(?:\s|$)/.test(line)))
    faults.push('drops a rule whose status ends in "!". Remove the "!".');
  return faults;
}
