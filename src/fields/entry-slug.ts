const unaccented = (letter: string): string => letter.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');

/**
 * Text as an entry's slug spells it. Letters of every script stay, and Latin ones lose their accents.
 * @example entrySlug('Piz Palü') // 'piz-palu'
 */
export function entrySlug(text: string): string {
  const words = text
    .replace(/\p{Script=Latin}\p{M}*/gu, unaccented)
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replace(/['’]/g, '')
    .normalize()
    .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu);
  return (words ?? []).join('-');
}
