const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** Markup that is safe to print: `<%= %>` leaves it as it is. */
export class Html {
  readonly markup: string;

  constructor(markup: string) {
    this.markup = markup;
  }

  toString(): string {
    return this.markup;
  }

  toJSON(): string {
    return this.toString();
  }
}

/** Any value as markup. Null and undefined print nothing. */
export function escapeHtml(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (value instanceof Html) return value.toString();
  const text = String(value);
  return /[&<>"']/.test(text) ? text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character) : text;
}

/** The attributes of a tag, each after a space. One that is undefined is left out. */
export function printAttributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeHtml(value)}"`))
    .join('');
}

/**
 * Builds safe markup. Values are escaped unless they came from `html` too, and lists are joined.
 * @example html`<abbr title="${name}">T${grade}</abbr>`
 */
export function html(strings: TemplateStringsArray, ...values: unknown[]): Html {
  const print = (value: unknown): string => (Array.isArray(value) ? value.map(print).join('') : escapeHtml(value));
  return new Html(strings.reduce((markup, text, index) => markup + print(values[index - 1]) + text));
}
