/** Whether these lines, by themselves, are YAML that holds keys or nothing. */
type IsSound = (lines: string[]) => boolean;

/** Each try parses the text again. */
const MOST_TRIES = 50;
const RAN_ON = /^(?:deficient indentation|unexpected end|end of the stream)|multiline key/;
const COLLECTION_AS_KEY = /\{\s*[{[]|^[\s-]*(?:\?\s|[[{].*[\]}]\s*:)/;

/**
 * The index of the line with the mistake. The parser stumbles only on a later line when a quote, a bracket or a colon is
 * missing, and names no line for `{{ value }}`.
 */
export function lineOfCause(lines: string[], reason: string, blamed: number, isSound: IsSound): number {
  if (reason.includes('complex keys')) {
    const suspects = [...lines.keys()].filter((at) => COLLECTION_AS_KEY.test(lines[at] ?? '')).slice(0, MOST_TRIES);
    return suspects.find((at) => !isSound(lines.slice(0, at + 1))) ?? blamed;
  }
  // The parser takes `key:` and a no-break space for text.
  const pasted = lines.slice(0, blamed).findIndex((each) => /^[ -]*[\w-]+:\u00A0/.test(each));
  if (pasted >= 0 && !reason.startsWith('duplicated')) return pasted;
  if (!RAN_ON.test(reason)) return blamed;
  for (let at = Math.min(blamed, lines.length - 1); at >= Math.max(0, blamed - MOST_TRIES); at--) {
    if (isSound(lines.slice(0, at))) return at;
  }
  return blamed;
}
