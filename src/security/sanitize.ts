import { createRequire } from 'node:module';
import { domainToASCII } from 'node:url';
import type sanitize from 'sanitize-html';
import { Html } from '../formats/html.ts';

const require = createRequire(import.meta.url);

const textOf = (input: unknown): string => (typeof input === 'string' || typeof input === 'number' ? `${input}` : '');

/**
 * Keeps text markup, links, images and tables, and drops scripts, styles, frames, forms, ids and event handlers.
 * @example sanitizeHtml('<p onclick="steal()">Hi</p>') // <p>Hi</p>
 */
export function sanitizeHtml(text: unknown): Html {
  // Loading it takes 100 ms, which most builds need not spend.
  const clean: typeof sanitize = require('sanitize-html');
  const markup = clean((text instanceof Html ? text.markup : textOf(text)).replaceAll('\0', ''), {
    allowedTags: [...clean.defaults.allowedTags, 'img', 'del', 'ins', 'details', 'summary'],
    allowedAttributes: {
      '*': ['title', 'lang', 'dir'],
      a: ['href'],
      img: ['src', 'alt', 'width', 'height'],
      ol: ['start', 'reversed'],
      td: ['colspan', 'rowspan', 'align'],
      th: ['colspan', 'rowspan', 'align', 'scope'],
      time: ['datetime'],
    },
    allowedClasses: { code: ['language-*'] },
    allowedSchemes: ['http', 'https', 'mailto', 'tel'],
  });
  return new Html(markup);
}

export function sanitizeInteger(input: unknown): number | undefined {
  const text = textOf(input).trim();
  return /^[+-]?\d+$/.test(text) && Number.isSafeInteger(Number(text)) ? Number(text) : undefined;
}

const ATOM = "[\\p{L}\\p{M}\\p{N}!#$%&'*+/=?^_`{|}~-]+";
const EMAIL = new RegExp(`^(${ATOM}(?:\\.${ATOM})*)@([\\p{L}\\p{M}\\p{N}-]+(?:\\.[\\p{L}\\p{M}\\p{N}-]+)*)$`, 'u');

export function sanitizeEmail(input: unknown): string | undefined {
  const text = textOf(input).trim();
  const [, local, domain] = (text.length <= 254 && EMAIL.exec(text)) || [];
  return domain && domainToASCII(domain) ? `${local}@${domain.toLowerCase()}` : undefined;
}

export function sanitizeUrl(input: unknown): string | undefined {
  const text = textOf(input).trim();
  // Browsers drop tabs and line breaks and read `\` as `/`, either of which can turn a path into another host.
  if (/[\p{Cc}\\]/u.test(text)) return undefined;
  if (/^https?:\/\//i.test(text)) return URL.canParse(text) ? new URL(text).href : undefined;
  if (!/^\/(?!\/)/.test(text)) return undefined;
  const { pathname, search, hash } = new URL(text, 'http://site.invalid');
  return pathname.startsWith('//') ? undefined : pathname + search + hash;
}
