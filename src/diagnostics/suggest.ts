/** Edits between two words, where swapping neighbours counts as one. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (last[j] ?? 0) + 1,
        (row[j - 1] ?? 0) + 1,
        (last[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (older[j - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [older, last] = [last, row];
  }
  return last[b.length] ?? 0;
}

/** The known word that `word` is probably a misspelling of. */
export function closest(word: string, known: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Math.max(1, Math.floor(word.length / 3)) + 1;
  for (const candidate of known) {
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** `unknown block "page_lsit". Did you mean "page_list"?`, or with the choices when none is close. */
export function unknown(what: string, word: string, known: Iterable<string>): string {
  const choices = [...known].sort();
  const guess = closest(word, choices);
  if (guess) return `unknown ${what} "${word}". Did you mean "${guess}"?`;
  if (choices.length === 0) return `unknown ${what} "${word}". None is declared.`;
  return `unknown ${what} "${word}". Use one of: ${choices.slice(0, 24).join(', ')}${choices.length > 24 ? ', …' : '.'}`;
}
