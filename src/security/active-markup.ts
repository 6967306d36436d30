// A browser reads the same characters differently in a comment, a <textarea> or an <svg>. So no such context is
// followed here: whatever could be a tag anywhere is taken for one, and has to be plainly harmless.

const SPACE = '\\t\\n\\f\\r ';
const VALUE = `"[^"]*"?|'[^']*'?|[^${SPACE}>]*`;
const PAIR = `([^${SPACE}/>][^${SPACE}/>=]*)(?:[${SPACE}]*=[${SPACE}]*(${VALUE}))?`;
/** As far as a browser would read it. Comments that start with `precast:` mark the holes of a page. */
const TAG = `<(/?)([a-z][^${SPACE}/>]*)((?:[${SPACE}/]+|${PAIR})*)>?|<!--/?precast:(?!fence )|<\\?`;
const ATTRIBUTE = new RegExp(PAIR, 'g');

const words = (list: string): Set<string> => new Set(list.split(/\s+/));

/** Any other element only shows its content, unless a script of the site defines it, which takes a `-` in its name. */
const ACTIVE_ELEMENTS = words(`script style link meta base iframe frame frameset fencedframe portal object embed applet
  form svg math template textarea noscript noembed noframes xmp plaintext`);
const PLAIN_ATTRIBUTES = words(`align alt autoplay bgcolor border cellpadding cellspacing checked class color cols
  colspan controls datetime decoding dir disabled download headers height hidden hreflang id kind label lang loading loop
  markdown media muted name open playsinline preload rel reversed role rows rowspan scope size sizes span srclang start
  style summary target title translate type valign value width data-footnote-ref data-footnote-backref data-footnotes`);
const ADDRESS_ATTRIBUTES = words('href src srcset cite poster');

/** Later steps rewrite links and ids by pattern, and must find nothing in a value that would let it end early. */
const LIKE_MARKUP = /["<>]|[\s'](?:on\w+|href|src\w*|action|poster|id|name|class|style)\s*=/i;

/** Whether following this address could run a script. */
export function isActiveAddress(address: string): boolean {
  const bare = address.replace(/[\p{Cc}\s]/gu, '');
  if (/^data:image\/(?:png|jpeg|gif|webp|avif)[;,]/i.test(bare)) return false;
  return /^(?:javascript:|vbscript:|blob:|data:(?:[\w+.-]*\/|[;,]))/i.test(bare);
}

function isPlainAttribute([, name = '', written = '']: RegExpExecArray): boolean {
  const [, , quoted] = /^(["'])(.*)\1$/s.exec(written) ?? [];
  const value = quoted ?? written;
  if (LIKE_MARKUP.test(value) || /["'<]/.test(name)) return false;
  // An entity could spell any scheme.
  if (ADDRESS_ATTRIBUTES.has(name.toLowerCase())) return !isActiveAddress(value) && !/^[^/?#:]*&(?!amp;)/.test(value);
  return PLAIN_ATTRIBUTES.has(name.toLowerCase()) || /^aria-\w+$/i.test(name);
}

/** Each tag in `html` that could run a script or take in what follows it. A script or style comes with its content. */
export function activeMarkupIn(html: string): string[] {
  const found: string[] = [];
  const tags = new RegExp(TAG, 'gi');
  for (let match = tags.exec(html); match; match = tags.exec(html)) {
    const [tag, slash, written, attributes = ''] = match;
    const name = written?.toLowerCase();
    if (!slash && (name === 'script' || name === 'style')) {
      const closing = new RegExp(`</${name}[${SPACE}/>]|$`, 'gi');
      closing.lastIndex = tags.lastIndex;
      tags.lastIndex = closing.exec(html)?.index ?? html.length;
      found.push(html.slice(match.index, tags.lastIndex));
      continue;
    }
    const isPlainName = name !== undefined && /^[a-z\d]+$/.test(name) && (slash || !ACTIVE_ELEMENTS.has(name));
    const isPlain = isPlainName && tag.endsWith('>') && [...attributes.matchAll(ATTRIBUTE)].every(isPlainAttribute);
    if (!isPlain) found.push(tag);
  }
  return found;
}
