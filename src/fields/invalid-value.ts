import type { FieldError } from '../api/reply.ts';

/**
 * Refuses a value. The message follows the field's name, and says what is allowed.
 * @example throw new InvalidValue('must be 5 or less')
 */
export class InvalidValue extends Error {
  override readonly name = 'InvalidValue';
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
