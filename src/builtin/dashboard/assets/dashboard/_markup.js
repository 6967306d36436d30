// Stored HTML can be a visitor's, and can hold anything. The page is given only a harmless copy of it, and what the copy
// leaves out is put back when it is written.

const words = (text) => new Set(text.split(' '));

const BLOCKS = words(
  'address article aside blockquote caption center col colgroup dd div dl dt figcaption figure footer h1 h2 h3 h4 h5 h6 header hr li ol p pre section table tbody td tfoot th thead tr ul',
);
const INLINE = words(
  'a abbr b bdi bdo br cite code del dfn em font i img ins kbd mark q rp rt ruby s samp small span strike strong sub sup time u var wbr',
);
/** What a paste leaves out along with its content. */
const NO_TEXT = words('script style title template noscript iframe object svg math select textarea');
const ATTRIBUTES = words('href src alt title width height colspan rowspan start reversed dir lang');
/** The editing commands of browsers write the older tags. */
const MODERN = { b: 'strong', i: 'em' };
const MARK = 'data-original';

/** A document in which nothing runs and nothing is loaded. */
const inert = document.createElement('template').content.ownerDocument;

const isKnown = (node) => node instanceof HTMLElement && (BLOCKS.has(node.localName) || INLINE.has(node.localName));

export function isSafeUrl(url) {
  return URL.canParse(url, location.href) && /^(https?|mailto|tel):$/.test(new URL(url, location.href).protocol);
}

function parse(html) {
  const template = inert.createElement('template');
  template.innerHTML = html;
  return [...template.content.childNodes];
}

function print(nodes) {
  const template = inert.createElement('template');
  template.content.append(...nodes);
  return template.innerHTML;
}

function harmlessCopy(element, tag = element.localName) {
  const copy = inert.createElement(tag);
  for (const { name, value } of element.attributes) {
    if (ATTRIBUTES.has(name) && (!/^(href|src)$/.test(name) || isSafeUrl(value))) copy.setAttribute(name, value);
  }
  return copy;
}

/** Word processors say by a style what is bold or italic, and put a whole text in a `b` that is not bold. */
function styled(element, nodes) {
  const { fontWeight, fontStyle } = element.style;
  const tags = [/^(bold|[6-9]00)$/.test(fontWeight) && 'strong', fontStyle === 'italic' && 'em'].filter(Boolean);
  return tags.reduce((inner, tag) => [filled(inert.createElement(tag), inner)], nodes);
}

function filled(element, nodes) {
  element.append(...nodes);
  return element;
}

const isWrapper = (element) =>
  /^(span|font)$/.test(element.localName) || (element.localName === 'b' && element.style.fontWeight === 'normal');

/** One field's HTML, on its way into the editor and out of it. */
export class Markup {
  /** The stored nodes, by the mark that their copies carry through any edit, also through a cut and a paste. */
  #originals = new Map();
  #prefix = Math.random().toString(36).slice(2);
  #keptNote;

  constructor(keptNote) {
    this.#keptNote = keptNote;
  }

  /** The nodes to edit. */
  open(html) {
    return parse(html).map((node) => this.#opened(node));
  }

  /** The HTML of edited nodes. */
  write(nodes) {
    const written = [...nodes].flatMap((node) => this.#written(node));
    const ids = new Set();
    const holder = filled(inert.createElement('div'), written);
    // A paragraph that was split has given its id to both halves.
    for (const element of [...holder.querySelectorAll('[id]')].filter(isKnown)) {
      if (ids.has(element.id)) element.removeAttribute('id');
      ids.add(element.id);
    }
    const isBlank = !holder.textContent.trim() && !/<(?!\/?(p[ >]|div>|br>))/.test(holder.innerHTML);
    return isBlank ? '' : print(written);
  }

  /** What is worth keeping of HTML from the clipboard. */
  pasted(html) {
    return print(parse(html).flatMap((node) => this.#pasted(node)));
  }

  #opened(node) {
    if (node instanceof Text) return node.cloneNode();
    const mark = `${this.#prefix}-${this.#originals.size}`;
    this.#originals.set(mark, node);
    return this.#shown(mark, isKnown(node) ? [...node.childNodes].map((child) => this.#opened(child)) : []);
  }

  /** The copy of an original around these nodes, or a chip for one that cannot be shown. */
  #shown(mark, children) {
    const original = this.#originals.get(mark);
    const shown = isKnown(original) ? filled(harmlessCopy(original), children) : this.#chipFor(original);
    shown.setAttribute(MARK, mark);
    return shown;
  }

  /** It is an image, because browsers end a paragraph at text that cannot be edited. */
  #chipFor(node) {
    const name = node instanceof Comment ? '!-- --' : String(node.localName).replace(/[^\w:-]/g, '');
    const text = `<text x="50%" y="13" text-anchor="middle" font-family="monospace" font-size="13" fill="#444c5c">&lt;${name}&gt;</text>`;
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${name.length * 8 + 24}" height="18">${text}</svg>`;
    const src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
    return Object.assign(inert.createElement('img'), {
      src,
      alt: `<${name}>`,
      title: this.#keptNote,
      className: 'rich-text-kept',
    });
  }

  /** A browser can hand an element's attributes on to one of another kind. */
  #originalOf(element) {
    const original = this.#originals.get(element.getAttribute(MARK));
    const tag = isKnown(original) ? original.localName : 'img';
    return tag === element.localName ? original : undefined;
  }

  #written(node) {
    if (!isKnown(node)) return node instanceof Comment ? [] : inert.createTextNode(node.textContent);
    const original = this.#originalOf(node);
    if (original && !isKnown(original)) return inert.importNode(original, true);
    const children = [...node.childNodes].flatMap((child) => this.#written(child));
    // Browsers put a new list or pasted paragraphs inside the paragraph or heading that they replace.
    const holdsBlocks = /^(p|h\d)$/.test(node.localName) && children.some((child) => BLOCKS.has(child.localName));
    if (holdsBlocks || (!original && isWrapper(node))) return children;
    const element = original ? original.cloneNode() : harmlessCopy(node, MODERN[node.localName]);
    if (node.hasAttribute('href') && isSafeUrl(node.getAttribute('href')))
      element.setAttribute('href', node.getAttribute('href'));
    return filled(element, children);
  }

  #pasted(node) {
    if (node instanceof Text) return node.cloneNode();
    if (!(node instanceof HTMLElement) || NO_TEXT.has(node.localName)) return [];
    const children = [...node.childNodes].flatMap((child) => this.#pasted(child));
    if (!isKnown(node)) return children;
    if (this.#originalOf(node)) return this.#shown(node.getAttribute(MARK), children);
    if (isWrapper(node)) return styled(node, children);
    const copy = filled(harmlessCopy(node), children);
    return node.localName === 'img' && !copy.hasAttribute('src') ? [] : copy;
  }
}
