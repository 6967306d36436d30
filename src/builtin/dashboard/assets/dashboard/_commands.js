// `execCommand` is the only way to edit that joins the browser's own undo, which phones and menus use.
import { isSafeUrl } from './_markup.js';

export const run = (command, value) => document.execCommand(command, false, value);

/** The nearest such element around the caret, within the page. */
export function around(page, selector) {
  const node = getSelection().anchorNode;
  const found = (node instanceof Element ? node : node?.parentElement)?.closest(selector);
  return found && found !== page && page.contains(found) ? found : undefined;
}

const toggle = (command, selector) => ({ selector, apply: () => run(command) });

const block = (tag) => ({ selector: tag, apply: (isOn) => run('formatBlock', isOn ? 'p' : tag) });

/** By the value of its button. A format is on where the caret is inside its `selector`. */
export const FORMATS = {
  bold: { ...toggle('bold'), isOn: () => document.queryCommandState('bold') },
  italic: { ...toggle('italic'), isOn: () => document.queryCommandState('italic') },
  heading: block('h2'),
  subheading: block('h3'),
  bullets: toggle('insertUnorderedList', 'ul'),
  numbers: toggle('insertOrderedList', 'ol'),
  // Indenting wraps paragraphs in a quotation, and in a list it nests the item.
  quote: { selector: 'blockquote', apply: (isOn) => run(isOn ? 'outdent' : 'indent') },
  link: { selector: 'a' },
};

/** What someone means by the address that they typed, or undefined if a link cannot lead there. */
export function addressOf(typed) {
  const text = typed.trim();
  if (/^[^\s@/:]+@[^\s@/]+$/.test(text)) return `mailto:${text}`;
  if (/^[\p{L}\d-]+(\.[\p{L}\d-]+)+(:\d+)?([/?#]|$)/u.test(text)) return `https://${text}`;
  return /^([/#?]|\.\.?\/|[a-z]+:)/i.test(text) && isSafeUrl(text) ? text : undefined;
}

/** Links what is selected, changes the link that the caret is in, or with no address removes it. */
export function setLink(page, address) {
  const link = around(page, 'a');
  if (link && address) return link.setAttribute('href', address);
  if (link) getSelection().selectAllChildren(link);
  if (!address) return run('unlink');
  if (!getSelection().isCollapsed) return run('createLink', address);
  const made = Object.assign(document.createElement('a'), { textContent: address.replace(/^mailto:/, '') });
  made.setAttribute('href', address);
  run('insertHTML', made.outerHTML);
}
