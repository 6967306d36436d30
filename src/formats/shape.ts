import { unknown } from '../diagnostics/suggest.ts';
import { isPlainObject, own } from './json.ts';

/** Says what is wrong with a value, through `complain`. `at` is the value's dotted name. */
export type Shape = (value: unknown, at: string, complain: (message: string, at: string) => void) => void;

export function is(description: string, test: (value: unknown) => boolean): Shape {
  return (value, at, complain) => {
    if (!test(value)) complain(`${at} must be ${description}.`, at);
  };
}

export const text: Shape = is('text', (value) => typeof value === 'string');
export const flag: Shape = is('true or false', (value) => typeof value === 'boolean');
export const number: Shape = is('a number', Number.isFinite);
export const seconds: Shape = is('a number of seconds', (value) => Number.isFinite(value) && Number(value) >= 0);
export const func: Shape = is('a function', (value) => typeof value === 'function');
export const object: Shape = is('an object', isPlainObject);

export function listOf(item: Shape): Shape {
  return (value, at, complain) => {
    if (!Array.isArray(value)) return complain(`${at} must be a list.`, at);
    for (const [index, each] of value.entries()) item(each, `${at}[${index}]`, complain);
  };
}

export function mapOf(item: Shape, key?: Shape): Shape {
  return (value, at, complain) => {
    if (!isPlainObject(value)) return complain(`${at} must be an object.`, at);
    for (const [name, each] of Object.entries(value)) {
      key?.(name, `the name "${name}" in ${at}`, complain);
      item(each, `${at}.${name}`, complain);
    }
  };
}

/** An object with these keys and no others. */
export function keys(members: Record<string, Shape>, required: string[] = []): Shape {
  return (value, at, complain) => {
    if (!isPlainObject(value)) return complain(`${at} must be an object.`, at);
    const within = (name: string): string => (at ? `${at}.${name}` : name);
    for (const name of required) if (value[name] === undefined) complain(`${within(name)} is missing. Add it.`, at);
    for (const [name, each] of Object.entries(value)) {
      const member = own(members, name);
      if (!member) complain(`${at ? `${at} has an ` : ''}${unknown('key', name, Object.keys(members))}`, within(name));
      else if (each !== undefined) member(each, within(name), complain);
    }
  };
}

/** `shape`, unless the value passes `test`. */
export function unless(test: (value: unknown) => boolean, shape: Shape): Shape {
  return (value, at, complain) => (test(value) ? undefined : shape(value, at, complain));
}
