import { createRequire } from 'node:module';
import { own } from '../../formats/json.ts';

/** Not within a word, a time or an address, as in `std::thread::spawn` and `1:100:5`. */
const NAME = /(?<![a-z\d/]):([a-z\d_+-]+):(?![a-z\d])/g;

function emojiNamed(name: string): string | undefined {
  const { nameToEmoji }: typeof import('gemoji') = createRequire(import.meta.url)('gemoji');
  return own(nameToEmoji, name);
}

/** Replaces GitHub's names, such as `:smile:`. Any other word between colons stays. */
export function withEmoji(text: string): string {
  return text.replace(NAME, (whole, name: string) => emojiNamed(name) ?? whole);
}
