import { escapeHtml } from '../../formats/html.ts';
import { directionOf } from '../../languages/tags.ts';
import type { Translator } from '../../languages/translator.ts';

export type NoticeName = 'unavailable' | 'unsent' | 'too_large';

/** A page that nginx shows in place of its bare one. It is a part of its config, so it has no `$`, `'` or `\`. */
export function noticeOf(translator: Translator, lang: string, name: NoticeName): string {
  const [title, text] = ['title', 'text'].map((part) =>
    escapeHtml(translator.translate(`errors.proxy.${name}.${part}`, {}, lang)).replace(
      /[$'\\]/g,
      (sign) => `&#${sign.charCodeAt(0)};`,
    ),
  );
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${title}</title>`;
  const style = 'font: 1.1rem/1.5 system-ui; max-width: 36rem; margin: 4rem auto; padding: 0 1rem';
  const root = `<html lang="${lang}"${directionOf(lang) === 'rtl' ? ' dir="rtl"' : ''}>`;
  return `<!doctype html>${root}${head}<body style="${style}"><h1>${title}</h1><p>${text}</p></body></html>`;
}
