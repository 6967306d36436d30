import { isIgnored } from '../formats/text.ts';

/** Text as the name of a file or folder that every system takes, and that Precast neither skips nor treats specially. */
export function safeName(text: string): string {
  const name = text
    .normalize()
    .replace(/[^\p{L}\p{M}\p{N}._!+,=@-]+/gu, '-')
    .replace(/^[._-]+|[.-]+$/g, '')
    .replace(/^(.{60}).+(.{10})$/u, '$1$2');
  const isSpecial = isIgnored(name) || /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i.test(name);
  return name === '' || isSpecial ? `${name.replaceAll('.', '-')}-1`.replace(/^-/, '') : name;
}

/** `stem + ending`, with a number between them if `taken` has that name in any letter case. It joins `taken`. */
export function claimName(taken: Set<string>, stem: string, ending = '', separator = '-'): string {
  let name = stem + ending;
  for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${stem}${separator}${number}${ending}`;
  taken.add(name.toLowerCase());
  return name;
}
