/** A query's parameter in a form that both databases store alike. Neither keeps a NUL in text. */
export function parameterOf(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString();
  if (typeof value === 'boolean') return Number(value);
  return typeof value === 'string' ? value.replaceAll('\0', '\ufffd') : value;
}
