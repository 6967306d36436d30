const SPOKEN: Record<string, string> = { '#': ' sharp ', '+': ' plus ', '.': 'dot ' };

/** A tag or topic as one segment of a URL, readable in any script. `C`, `C#` and `C++` stay apart. */
export function slugOf(name: string): string {
  const spoken = name
    .normalize()
    .toLowerCase()
    .replace(/(?<=\S)[#+]|^\./g, (sign) => SPOKEN[sign] ?? sign);
  const words = spoken.match(/[\p{L}\p{M}\p{N}\p{Extended_Pictographic}]+/gu);
  // A folder's name has at most 255 bytes.
  return [...(words?.join('-') ?? Buffer.from(name).toString('hex'))].slice(0, 60).join('');
}
