import { Parser } from 'htmlparser2';

const PARAGRAPHS = /^(p|h[1-6]|ul|ol|dl|table|blockquote|pre|hr)$/;
const LINES = /^(div|li|dt|dd|tr|section|article|header|footer|address|caption)$/;
const UNSEEN = /^(head|title|style|script)$/;

/** What a reader of the HTML would see, with each link's address spelt out. */
function textOf(html: string): string {
  let text = '';
  let link: { href: string; from: number } | undefined;
  const open: { unseen: boolean; verbatim: boolean }[] = [];

  function separate(tag: string): void {
    const breaks = PARAGRAPHS.test(tag) ? '\n\n' : LINES.test(tag) ? '\n' : '';
    if (breaks && !text.endsWith(breaks)) text = text.trimEnd() + breaks;
  }

  new Parser({
    onopentag(tag, { href, style = '' }) {
      open.push({ unseen: UNSEEN.test(tag), verbatim: tag === 'pre' || /white-space:\s*pre/.test(style) });
      separate(tag);
      if (tag === 'br') text += '\n';
      if (tag === 'li') text += '- ';
      if (tag === 'a' && href) link = { href: href.replace(/^(mailto|tel):/, ''), from: text.length };
    },
    ontext(piece) {
      if (open.some(({ unseen }) => unseen)) return;
      if (open.some(({ verbatim }) => verbatim)) text += piece;
      else text += (/\S/.test(text.slice(-1)) ? piece : piece.trimStart()).replace(/\s+/g, ' ');
    },
    onclosetag(tag) {
      open.pop();
      if (tag === 'a' && link && !text.includes(link.href, link.from)) text += ` (${link.href})`;
      if (tag === 'a') link = undefined;
      if (tag === 'td' || tag === 'th') text += ' ';
      separate(tag);
    },
  }).end(html);
  return `${text.trim()}\n`;
}

/** The parts of a mail for a template's output. Values are escaped, so only the template itself can bring a tag. */
export function bodyOf(output: string, siteUrl: string | undefined): { text: string; html?: string } {
  if (!/<\/[a-z]\w*>|<(br|hr|img|p)[\s/>]/i.test(output)) {
    return { text: textOf(`<pre>${output.replaceAll('<', '&lt;')}</pre>`) };
  }
  // A mail has no address of its own for a link to start from.
  const origin = siteUrl ? new URL(siteUrl).origin : '';
  const html = output.replace(/(\s(?:href|src)=["'])(?=\/(?!\/))/g, (start) => start + origin);
  return { text: textOf(html), html };
}
