// Precast's own way to write notes, tabs and the like.
import { html } from '../../formats/html.ts';
import { own } from '../../formats/json.ts';
import { container } from '../directive.ts';
import { reveal } from './code.ts';

const KINDS = {
  note: 'note notice abstract summary tldr example quote cite question help faq default primary secondary seealso',
  info: 'info information todo',
  tip: 'tip hint success check done',
  important: 'important',
  caution: 'caution attention',
  warning: 'warning warn',
  danger: 'danger error failure fail missing bug critical',
};
const KIND_OF = Object.fromEntries(
  Object.entries(KINDS).flatMap(([kind, names]) => names.split(' ').map((name) => [name, kind])),
);

/** Our kind of note for another system's, if the word names one. */
export function noteKindOf(name = ''): string | undefined {
  return own(KIND_OF, name.toLowerCase());
}

export const capitalised = (text: string): string => text.replace(/^./u, (letter) => letter.toUpperCase());

/** A label is plain text. */
function labelOf(written: string): string {
  return reveal(written)
    .replace(/\[([^\]]*)\](?:\([^)]*\)|\[[^\]]*\])|<\/?(?:b|i|em|strong|code|span|small|br)\b[^>]*>/g, '$1')
    .replace(/`|\*\*|(?<!\w)__|__(?!\w)/g, '')
    .replaceAll('[', '(')
    .replaceAll(']', ')')
    .replace(/\s+/g, ' ')
    .trim();
}

function labelled(name: string, written: string | undefined, content: string): string {
  const label = labelOf(written ?? '');
  return container(label ? `${name}[${label}]` : name, {}, content);
}

/** A kind that we lack keeps its name as the title: an "example" is a note titled "Example". */
export function note(type: string, title: string | undefined, content: string): string {
  const kind = noteKindOf(type) ?? 'note';
  const isStyle = /^(?:|notice|default|primary|secondary|information|warn|success)$/i.test(type);
  const usual = kind === type.toLowerCase() || isStyle ? undefined : capitalised(type);
  return labelled(kind, title?.toLowerCase() === kind ? undefined : title || usual, content);
}

export const details = (title: string | undefined, content: string): string => labelled('details', title, content);

export const tab = (label: string, content: string): string => labelled('tab', labelOf(label) || 'Tab', content);

export const tabs = (content: string): string => container('tabs', {}, content);

export function youtube(id: string, title = 'Video'): string {
  const src = `https://www.youtube-nocookie.com/embed/${id}`;
  return html`<iframe src="${src}" title="${title}" width="560" height="315" loading="lazy" allowfullscreen></iframe>`.toString();
}
