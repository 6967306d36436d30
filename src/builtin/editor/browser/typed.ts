import { form } from './page.ts';

type Entries = [name: string, value: string][];

/** What the form holds, by the controls that it starts with. */
export function entriesOf(isWanted: (name: string) => boolean = (name) => name !== '_token'): Entries {
  return [...new FormData(form)].flatMap(
    ([name, value]): Entries => (typeof value === 'string' && isWanted(name) ? [[name, value]] : []),
  );
}

const postOf = (field: string): string => JSON.stringify(entriesOf((name) => name.split('[')[0] === field));

const atFirst = [...form.querySelectorAll<HTMLElement>('[data-untouched]')].map(({ dataset: { field = '' } }) => ({
  field,
  value: postOf(field),
}));

/** The names of the fields that still hold what the file has, with spaces between them. */
export function untouchedFields(): string {
  return atFirst.flatMap(({ field, value }) => (postOf(field) === value ? field : [])).join(' ');
}

/** Puts values back into the controls that they came from. */
export function fill(entries: Entries): void {
  const values = new Map<string, string[]>();
  for (const [name, value] of entries) values.set(name, [...(values.get(name) ?? []), value]);
  const take = (name: string, value: string): boolean => {
    const left = values.get(name) ?? [];
    return left[0] === value && left.shift() !== undefined;
  };
  for (const control of form.querySelectorAll<HTMLInputElement | HTMLSelectElement>('input, select, textarea')) {
    const { name, type } = control;
    if (!name || name === '_token' || type === 'file') continue;
    if (control instanceof HTMLSelectElement)
      for (const option of control.options) option.selected = take(name, option.value);
    else if (type === 'checkbox' || type === 'radio') control.checked = take(name, control.value);
    else control.value = values.get(name)?.shift() ?? control.value;
  }
}
