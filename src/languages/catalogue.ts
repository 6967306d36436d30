import type { Place, Report } from '../diagnostics/problem.ts';
import { lineOfKey } from '../formats/data/key-line.ts';
import { isPlainObject, type Json } from '../formats/json.ts';
import type { Message } from './message.ts';

/** One file in a `locales/` folder. It is plain JSON. */
export interface Catalogue {
  /** How problems name it. */
  file: string;
  text: string;
  /** Folded. */
  lang: string;
  /** By their whole keys, such as `forms.sent`. */
  messages: Record<string, Message>;
}

const PLURAL_FORM = /^(zero|one|two|few|many|other|\d+)$/;

export function placeOfMessage({ file, text }: Pick<Catalogue, 'file' | 'text'>, key: string): Place {
  return { file, line: lineOfKey(text, [key]) ?? lineOfKey(text, key.split('.')) ?? 1 };
}

function isPlural(value: Record<string, unknown>): boolean {
  const forms = Object.keys(value);
  return forms.some((form) => /^(one|other)$/.test(form)) && forms.every((form) => PLURAL_FORM.test(form));
}

function objectionTo(sentence: unknown): string | undefined {
  if (typeof sentence === 'object') return 'is not text. Write one sentence, in quotes if it starts with { or [.';
  const foreign = /\{\{\s*(\w+)\s*\}\}|%\{(\w+)\}|\{\s+(\w+)\s*\}|\{(\w+)\s*,/.exec(String(sentence));
  return foreign ? `writes a value as "${foreign[0]}". Write {${foreign.slice(1).find(Boolean)}}.` : undefined;
}

/** Checks the data of a catalogue, whose keys may be nested or joined by dots. A key with no text is left out. */
export function catalogueOf(source: Omit<Catalogue, 'messages'>, data: Json, report: Report): Catalogue {
  const messages: Catalogue['messages'] = {};
  const refuse = (key: string, cause: string): void =>
    report.error(placeOfMessage(source, key), `the message "${key}" ${cause}`);

  function addPlural(key: string, forms: Record<string, unknown>): void {
    const objection = Object.values(forms).map(objectionTo).find(Boolean);
    if (objection) refuse(key, objection);
    else if (!('other' in forms))
      refuse(key, 'has plural forms, but not "other". Add it: every language has that one.');
    else messages[key] = Object.fromEntries(Object.entries(forms).map(([form, text]) => [form, String(text)]));
  }

  function add(key: string, value: unknown): void {
    if (value === null) return;
    if (Object.hasOwn(messages, key)) refuse(key, 'is written twice. Keep one.');
    else if (!isPlainObject(value)) {
      const objection = objectionTo(value);
      if (objection) refuse(key, objection);
      else messages[key] = String(value);
    } else if (isPlural(value)) addPlural(key, value);
    // YAML reads `{name}` with no quotes as a map with an empty key.
    else if (Object.keys(value).some((name) => value[name] === null && source.text.includes(`: {${name}}`))) {
      refuse(key, 'starts with {, so it was read as a map. Put it in quotes.');
    } else for (const [name, inner] of Object.entries(value)) add(`${key}.${name}`, inner);
  }

  if (isPlainObject(data)) for (const [key, value] of Object.entries(data)) add(key, value);
  else if (data !== null) report.error({ file: source.file, line: 1 }, 'a catalogue is a map of "key: message" lines.');
  return { ...source, messages };
}
