import type { Key } from '../api/fields.ts';
import type { ReplyMail } from '../api/forms.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { isPlainObject } from '../formats/json.ts';
import { caution, complain, type Declaration, memberOf, refuseUnknown } from './declaration.ts';
import { textsAt } from './local-text.ts';

/** A field's handle in braces, in the subject or the text of a reply. */
export const REPLY_VALUE = /\{([\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*)\}/gu;

/** Whether all the words that a value of this key can show are the site's own. */
function isClosed({ type, mode, allowOther }: Key): boolean {
  return (
    ['number', 'rating', 'boolean', 'topics'].includes(type) ||
    (type === 'date_time' && mode !== 'text') ||
    (type === 'select' && !allowOther)
  );
}

/** Anyone can give any address, so a reply must not carry words that the sender chose. */
function checkValues(reply: Declaration, part: string, keys: Key[]): void {
  const written = memberOf(reply, part).value;
  const versions = isPlainObject(written) ? Object.values(written) : [written];
  const handles = versions.flatMap((text) => Array.from(String(text).matchAll(REPLY_VALUE), ([, name = '']) => name));
  const known = keys.map((key) => key.handle);
  for (const handle of new Set(handles)) {
    const key = keys[known.indexOf(handle)];
    if (!key) complain(reply, `"${part}" names an ${unknown('field', handle, known)}`, part);
    else if (!isClosed(key)) {
      const remedy = 'A reply can show dates, numbers, checkboxes and fixed options.';
      complain(reply, `{${handle}} would let anyone mail their own words to any address. ${remedy}`, part);
    }
  }
}

/** The `reply` of an entity, or of one of its forms. `asked` are the keys among which it finds an address. */
export function replyOf(parent: Declaration, keys: Key[], asked: Key[]): ReplyMail<string> | false | undefined {
  const reply = memberOf(parent, 'reply', `${parent.what}, reply`);
  if (reply.value === undefined || reply.value === null || reply.value === false) return reply.value ?? undefined;
  const { subject, text } = isPlainObject(reply.value) ? reply.value : {};
  if (isPlainObject(reply.value)) refuseUnknown(reply, 'key', ['subject', 'text']);
  if (!subject || !text) {
    complain(reply, 'needs a subject and a text, like { subject: Your request, text: We will answer soon. }');
    return undefined;
  }
  if (!asked.some((key) => key.lineage.includes('email'))) {
    caution(reply, 'has no address to go to, so none is sent. Add a field such as email: { type: email }');
  }
  for (const part of ['subject', 'text']) checkValues(reply, part, keys);
  return { subject: '', text: '', ...textsAt(reply, 'subject', 'text') };
}
