import { type Context, type Entity, type FieldError, isUpload, type Key } from 'precast';

/** What `forms/field` and a type's `form` template are given. */
export interface FieldModel {
  key: Key;
  id: string;
  name: string;
  /** What was posted, else the key's default. It is unchecked, and can have any shape. */
  value: unknown;
  /** `value`, for a control that holds one piece of text. */
  text: string;
  error: string | undefined;
  /** A browser cannot be given a file back, so the visitor has to choose it again. */
  lostFile: boolean;
  /** The ids of the notes that belong to the control. */
  describedBy: string;
}

export interface FormModel {
  entity: Entity;
  id: string;
  fields: FieldModel[];
  /** Every error, with the id of its control if it has one. */
  errors: { message: string; id: string | undefined }[];
}

/** A post that was not stored. */
export interface Attempt {
  body: Readonly<Record<string, unknown>>;
  errors: FieldError[];
}

function textOf(value: unknown): string {
  const last: unknown = Array.isArray(value) ? value.at(-1) : value;
  return typeof last === 'object' || last === undefined ? '' : String(last).replaceAll('\0', '');
}

function fieldModel(key: Key, id: string, attempt: Attempt | undefined): FieldModel {
  const posted = attempt ? attempt.body[key.handle] : key.default;
  const value = isUpload(posted) ? undefined : posted;
  const error = attempt?.errors.find(({ field }) => field === key.handle)?.message;
  const lostFile = isUpload(posted) && error === undefined;
  const notes = [key.help && `${id}-help`, error && `${id}-error`, lostFile && `${id}-again`];
  return {
    key,
    id,
    name: key.handle,
    value,
    text: textOf(value),
    error,
    lostFile,
    describedBy: notes.filter(Boolean).join(' '),
  };
}

export function formModel(ctx: Context, entity: Entity, attempt?: Attempt): FormModel {
  const id = `form-${ctx.blockId}`;
  const fields = entity.keys.map((key) => fieldModel(key, `${id}-${key.handle}`, attempt));
  const errors = (attempt?.errors ?? []).map(({ field, message }) => ({
    message,
    id: fields.find(({ name }) => name === field)?.id,
  }));
  return { entity, id, fields, errors };
}
