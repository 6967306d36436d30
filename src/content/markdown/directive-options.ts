import { SiteError } from '../../diagnostics/problem.ts';
import { type Json, own } from '../../formats/json.ts';

const NAME = /\p{L}[\p{L}\p{N}_-]*(?:\.[\p{L}\p{N}][\p{L}\p{N}_-]*)*/u.source;
// Word processors and phones turn quotes into curly ones, in the manner of the writer's language.
const QUOTED = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[“”„].*?[“”"]|[‘’‚].*?[‘’']|«.*?»/.source;
const BARE = /[^\s"'“”„‘’‚«{}][^\s{}]*?/.source;
const SELECTOR = /[#.][\p{L}\p{N}_-]+/gu;
const OPTION = new RegExp(
  String.raw`[\s,]*(?:(${NAME})(?:\s*=\s*(?:(${QUOTED})|(${BARE})))?|((?:${SELECTOR.source})+))(?:,?(?:\s+|$)|(?<=["']),)`,
  'guy',
);
const EXAMPLE = '{title="Some text" limit=5}';

const IN_BRACKETS = /^\[(.*?)\][ \t]*(\{.*)?$/;
/** Braces that end a title hold options if they start like one, and stand apart from its last word. */
const IN_WORDS = /^(.*?)(?:[ \t]+(\{[#.]?\p{L}.*\}))?$/u;
const FORGOT_BRACES = new RegExp(`^${NAME}=`, 'u');

/** Reads what follows a directive's name. `[Title]` or plain words before the options give the option `title`. */
export function parseTitleAndOptions(written: string): Record<string, Json> {
  if (written.startsWith('{') || FORGOT_BRACES.test(written)) return parseOptions(written);
  const [, title, rest = ''] = IN_BRACKETS.exec(written) ?? IN_WORDS.exec(written) ?? [];
  const options = parseOptions(rest);
  if (title?.trim()) set(options, 'title', title.trim());
  return options;
}

/** Reads nothing, or `{name="text" name=text name name.deeper=text #id .class}`. */
function parseOptions(written: string): Record<string, Json> {
  const options: Record<string, Json> = {};
  if (!written) return options;
  if (!written.startsWith('{')) {
    throw new SiteError(`"${written}" follows the block's name. Put options in braces, as in ${EXAMPLE}.`);
  }
  if (!written.endsWith('}')) {
    throw new SiteError(`the block's options do not end with "}". Close them, with nothing after, on the same line.`);
  }
  const list = written.slice(1, -1).trim();
  let end = 0;
  for (const [whole, name = '', quoted, bare, selectors] of list.matchAll(OPTION)) {
    if (selectors) setSelectors(options, selectors);
    else set(options, name, quoted === undefined ? (bare ?? true) : quoted.slice(1, -1).replace(/\\(["'\\])/g, '$1'));
    end += whole.length;
  }
  if (end === list.length) return options;
  throw new SiteError(`cannot read the options at: ${list.slice(end)}. Check quotes and braces, as in ${EXAMPLE}.`);
}

function setSelectors(options: Record<string, Json>, selectors: string): void {
  for (const [selector] of selectors.matchAll(SELECTOR)) {
    const name = selector.slice(1);
    if (selector.startsWith('#')) set(options, 'id', name);
    else if (typeof options.class === 'string') options.class += ` ${name}`;
    else set(options, 'class', name);
  }
}

function set(options: Record<string, Json>, name: string, value: Json): void {
  const keys = name.split('.');
  let target = options;
  for (const [index, key] of keys.entries()) {
    const isLast = index === keys.length - 1;
    const present = own(target, key);
    if (present !== undefined && (isLast || !isRecord(present))) {
      throw new SiteError(`the option "${keys.slice(0, index + 1).join('.')}" is repeated. Keep one of them.`);
    }
    const next = present ?? (isLast ? value : {});
    target[key] = next;
    if (isRecord(next)) target = next;
  }
}

function isRecord(value: Json): value is Record<string, Json> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
