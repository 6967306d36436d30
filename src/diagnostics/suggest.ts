/** More than this is another word, however long the two are. */
const MOST_EDITS = 20;
/** How many words on each side of its place in a sorted list a word is compared with. */
const NEIGHBOURS = 4;

/**
 * Edits between two words, where swapping neighbours counts as one, or Infinity if there are more than `most`. This is
 * Ukkonen's method, whose time follows the edits and not the lengths: `reach[middle + shift]` is how far into `a` the
 * edits so far get, with `b` ahead by `shift`.
 */
function distance(a: string, b: string, most: number): number {
  const goal = b.length - a.length;
  if (Math.abs(goal) > most) return Infinity;
  const middle = most + 1;
  const reach = new Int32Array(2 * middle + 1).fill(-2);
  reach[middle] = -1;
  for (let edits = 0; edits <= most; edits++) {
    let left = -2;
    for (let shift = -edits; shift <= edits; shift++) {
      const last = reach[middle + shift] as number;
      const isSwap = last >= 0 && a[last] === b[last + shift + 1] && a[last + 1] === b[last + shift];
      const furthest = Math.max(last + (isSwap ? 2 : 1), left, (reach[middle + shift + 1] as number) + 1);
      let at = Math.min(furthest, a.length, b.length - shift);
      while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at + shift)) at++;
      if (shift === goal && at === a.length) return edits;
      left = last;
      reach[middle + shift] = at;
    }
  }
  return Infinity;
}

/** The known word that `word` is probably a misspelling of. */
export function closest(word: string, known: Iterable<string>): string | undefined {
  const lower = word.toLowerCase();
  let best: string | undefined;
  let most = Math.min(MOST_EDITS, Math.max(1, Math.floor(word.length / 3)));
  for (const candidate of known) {
    const edits = distance(lower, candidate.toLowerCase(), most);
    if (edits <= most) [best, most] = [candidate, edits - 1];
  }
  return best;
}

/** Sorts `words` by a key, and gives those around the place where another word would go. */
function neighbours(words: string[], keyOf: (word: string) => string): (word: string) => string[] {
  const byKey = new Map(words.map((word) => [keyOf(word), word]));
  const keys = [...byKey.keys()].sort();
  return (word) => {
    const key = keyOf(word);
    let [low, high] = [0, keys.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((keys[middle] as string) < key) low = middle + 1;
      else high = middle;
    }
    return keys.slice(Math.max(0, low - NEIGHBOURS), low + NEIGHBOURS).map((each) => byKey.get(each) as string);
  };
}

export type Suggester = (word: string) => string | undefined;

/**
 * `closest` for many words among very many. A slip leaves a word's start or its end as it was, so only the known words
 * that begin or end most like it are compared. Nothing is sorted until the first word is asked for.
 */
export function suggester(known: Iterable<string>): Suggester {
  // A link often lacks a path's last slash, which would make it end like none of them.
  const forwards = (word: string): string => word.toLowerCase().replace(/\/$/, '');
  const backwards = (word: string): string => forwards(word).split('').reverse().join('');
  let orders: ((word: string) => string[])[] | undefined;
  return (word) => {
    orders ??= [forwards, backwards].map((keyOf) => neighbours([...known], keyOf));
    return closest(word, new Set(orders.flatMap((around) => around(word))));
  };
}

/** `unknown block "page_lsit". Did you mean "page_list"?`, or with the choices when none is close. */
export function unknown(what: string, word: string, known: Iterable<string>): string {
  const choices = [...known].sort();
  const guess = closest(word, choices);
  if (guess) return `unknown ${what} "${word}". Did you mean "${guess}"?`;
  if (choices.length === 0) return `unknown ${what} "${word}". None is declared.`;
  return `unknown ${what} "${word}". Use one of: ${choices.slice(0, 24).join(', ')}${choices.length > 24 ? ', …' : '.'}`;
}
