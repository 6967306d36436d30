import type { Body } from './page-meta.ts';

const OPENING = /^\s*(?:(?:<!--(?:(?!-->).)*-->|<\?xml[^>]*>)\s*)*<(?:!doctype\s+html|html)[\s>]/is;

/** Whether a page brings its own `<html>`, so that no layout fits around it. */
export function isWholeDocument({ parts: [start] }: Body): boolean {
  return typeof start === 'string' && OPENING.test(start);
}

/** The markup inside the `<title>` of a whole document. */
export function documentTitleOf(body: Body): string | undefined {
  if (!isWholeDocument(body)) return undefined;
  const [head = ''] = String(body.parts[0]).split(/<\/head>|<body\b/i, 1);
  return /<title\b[^>]*>([^<]*)<\/title>/i.exec(head)?.[1];
}
