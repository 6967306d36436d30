import type { RefusalSentence } from '../api/fields.ts';
import type { FieldError } from '../api/reply.ts';

/**
 * Refuses a value. The message follows the field's name, and says what is allowed. With a `key`, visitors read
 * that message of the catalogues in its place.
 * @example throw new InvalidValue('must be 5 or less', { key: 'peaks.too_hard', values: { hardest: 5 } })
 */
export class InvalidValue extends Error {
  override readonly name = 'InvalidValue';
  readonly sentence?: RefusalSentence;

  constructor(message?: string, options: ErrorOptions & Partial<RefusalSentence> = {}) {
    super(message, options);
    if (options.key !== undefined) this.sentence = { key: options.key, values: options.values };
  }
}

/** Everything wrong with an entry, in words for a visitor. If nothing catches it, the server answers 422. */
export class InvalidEntry extends Error {
  override readonly name = 'InvalidEntry';
  readonly errors: FieldError[];

  constructor(errors: FieldError[]) {
    super(errors.map((error) => error.message).join('; '));
    this.errors = errors;
  }
}
