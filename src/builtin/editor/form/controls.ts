import type { FieldModel, Key } from 'precast';

/** The model of `forms/field` for a control in the dashboard. */
export function controlOf(key: Key, name: string, value: unknown, error?: string, prefix = 'field'): FieldModel {
  const id = `${prefix}-${name}`;
  const last: unknown = Array.isArray(value) ? value.at(-1) : value;
  return {
    key,
    id,
    name,
    value,
    text: typeof last === 'object' || last === undefined ? '' : String(last),
    error,
    files: [],
    removing: false,
    lostFile: false,
    describedBy: [key.help && `${id}-help`, error && `${id}-error`].filter(Boolean).join(' '),
    template: (it, ...names) =>
      names.flatMap((each) => [`contexts/dashboard/${each}`, each]).find((each) => it.hasTemplate(each)) ??
      String(names.at(-1)),
  };
}
