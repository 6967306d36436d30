import { parseText } from './text.ts';

export function isRecord(input: unknown): input is Record<string, unknown> {
  return typeof input === 'object' && input !== null && !Array.isArray(input) && !(input instanceof Date);
}

/** The texts in one input or a list of them, without the blank ones that a form posts. */
export function textsOf(input: unknown): string[] {
  return [input]
    .flat()
    .map((item) =>
      parseText(item ?? '')
        .normalize()
        .trim(),
    )
    .filter(Boolean);
}
