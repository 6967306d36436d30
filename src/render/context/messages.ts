import type { Context } from '../../api/context.ts';
import type { Message, Messages } from '../../api/messages.ts';
import type { Frame } from '../reads/frame.ts';

const COOKIE = 'precast_messages';
/** With the encryption's share, this stays below the 4 kB of a cookie that browsers keep. */
const MOST_BYTES = 2500;
const LONGEST = 500;

/** `ctx.messages`. */
export function messagesOf(frame: Frame, ctx: Context): Messages {
  function waiting(): Message[] {
    // Output that took or left a message must never be reused.
    frame.readLocal();
    const sealed = ctx.request.cookies[COOKIE];
    try {
      return sealed ? (JSON.parse(ctx.security.decrypt(sealed))[COOKIE] ?? []) : [];
    } catch {
      // The cookie is not ours, or the site has a new key.
      return [];
    }
  }

  function keep(messages: Message[]): void {
    while (Buffer.byteLength(JSON.stringify(messages)) > MOST_BYTES) messages.shift();
    // Under a name, so that nothing else that the site encrypts can pass for messages.
    const text = JSON.stringify({ [COOKIE]: messages });
    const sealed = messages.length > 0 ? ctx.security.encrypt(text) : undefined;
    ctx.setCookie(COOKIE, sealed ?? null);
    // The rest of this request sees the change too.
    frame.run.visit.cookies[COOKIE] = sealed;
  }

  return {
    add: (text, kind = 'success') => keep([...waiting(), { text: String(text).slice(0, LONGEST), kind }]),
    take() {
      const messages = waiting();
      if (messages.length > 0) keep([]);
      return messages;
    },
  };
}
