/** `ann@example.org`, or `Ann Lee <ann@example.org>`. A name that a visitor gave belongs in the object form. */
export type MailAddress = string | { name?: string; address: string };

export interface MailMessage {
  to: MailAddress | readonly MailAddress[];
  subject: string;
  /** A path under `templates/`, such as `mail/welcome`. Output with tags is sent as HTML, with a plain-text copy. */
  template?: string;
  /** The template's `it.model`. */
  model?: unknown;
  /** The language of the template's messages. By default it is the page's. */
  lang?: string;
  /** A plain-text body, in place of a template. */
  text?: string;
  /** Where the visitor's address goes. One that is not valid is left out. */
  replyTo?: MailAddress;
}

export interface OutboxMail {
  readonly id: number;
  readonly to: string[];
  readonly subject: string;
  readonly status: 'waiting' | 'sending' | 'sent' | 'failed';
  readonly attempts: number;
  /** Why the last attempt failed. */
  readonly error: string | undefined;
  readonly createdAt: Date;
  readonly nextAttemptAt: Date | undefined;
}

export interface Outbox {
  /** Newest first, and 100 unless `limit` says otherwise. */
  all(options?: { status?: OutboxMail['status']; limit?: number; offset?: number }): Promise<OutboxMail[]>;
  count(status?: OutboxMail['status']): Promise<number>;
  /** Makes a waiting or failed mail due now. False if there is no such mail. */
  retry(id: number | string): Promise<boolean>;
  delete(id: number | string): Promise<boolean>;
}

export interface Mail {
  /**
   * Puts a mail in the outbox, as part of any open transaction. The server delivers it after the commit.
   * @example await ctx.mail.send({ to: 'hut@example.org', subject: 'A booking', template: 'mail/booking', model })
   */
  send(message: MailMessage): Promise<void>;
  readonly outbox: Outbox;
}
