import type { Context } from 'precast';

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

export function momentOf({ site }: Context, date: Date | undefined): string | undefined {
  return date?.toLocaleString(site.lang, { dateStyle: 'medium', timeStyle: 'short', timeZone: site.timezone });
}

export function sizeOf(bytes: number): string {
  if (bytes < 1000) return counted(bytes, 'byte');
  return bytes < 999_500 ? `${Math.round(bytes / 1000)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function shortened(text: string, longest = 90): string {
  const letters = [...text.slice(0, longest * 2 + 1)];
  return letters.length > longest ? `${letters.slice(0, longest).join('').trimEnd()}…` : text;
}
