export interface Message {
  readonly text: string;
  readonly kind: 'success' | 'warning' | 'error';
}

/** Messages that survive a redirect, in an encrypted cookie. The dashboard shows them by itself. */
export interface Messages {
  /** @example ctx.messages.add('Saved.'); return ctx.redirect('/dashboard/peaks/'); */
  add(text: string, kind?: Message['kind']): void;
  /** Gives each message once. */
  take(): Message[];
}
