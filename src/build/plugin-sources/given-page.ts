import { normalisePath } from '../../content/paths.ts';
import { messageOf, SiteError } from '../../diagnostics/problem.ts';
import { digest } from '../../formats/hash.ts';
import { Html } from '../../formats/html.ts';
import { isPlainObject } from '../../formats/json.ts';
import { describeHook, describeValue, type Hook } from '../../render/hooks/call-hook.ts';

/** A page of a plugin's source, in the form of the content file that would say the same. */
export interface GivenPage {
  path: string;
  /** How messages name it. No other page has the same. */
  origin: string;
  /** The file that it is read as, which need not exist. */
  file: string;
  /** JSON front matter, and the body from the same line on, so that its lines keep their numbers. */
  text: string;
  hash: string;
}

/** JSON would turn these into `null` or leave them out, and a lost `access` or `date` publishes a page. */
function refuseLosses(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const given = this[key];
  if (given instanceof Date && value === null) throw new Error(`${key} is an invalid date`);
  if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${key} is ${value}`);
  if (['function', 'symbol', 'bigint'].includes(typeof value)) throw new Error(`${key} is ${describeValue(value)}`);
  if (value instanceof Map || value instanceof Set || value instanceof Promise)
    throw new Error(`${key} is a ${value.constructor.name}`);
  return value;
}

function pathOf(written: unknown): string | undefined {
  const isWithin = typeof written === 'string' && !/[?#]|(^|[/\\])(\.|%2e){2}($|[/\\]|%2f|%5c)/i.test(written);
  return isWithin && written.trim() !== '' ? normalisePath(written) : undefined;
}

/** Checks the item at `index` of what a source gave. It throws a `SiteError` if that is no page. */
export function givenPage(item: unknown, index: number, source: Hook): GivenPage {
  let name = `item ${index + 1} of ${describeHook(source)}`;
  const refuse = (complaint: string): never => {
    throw new SiteError({ file: source.plugin.file, message: `${name} ${complaint}` });
  };
  if (!isPlainObject(item))
    return refuse(`is ${describeValue(item)}. Give an object, such as { path, title, markdown }.`);
  const { path: written, markdown, html, ...keys } = item;
  const remedy = 'Give one within the site, such as /news/opening/, with no "..", "?" or "#".';
  const path =
    pathOf(written) ?? refuse(`has ${written ? `the path ${JSON.stringify(written)}` : 'no path'}. ${remedy}`);

  name = `page ${path} of ${describeHook(source)}`;
  const body = markdown ?? html ?? '';
  if (typeof body !== 'string' && !(body instanceof Html)) refuse(`has ${describeValue(body)} as its body. Give text.`);
  if (markdown && html) refuse('has both "markdown" and "html". Give one of them.');
  const rival = Object.keys(keys).find((key) => key.toLowerCase() === 'url' && keys[key] !== undefined);
  if (rival) refuse(`has "${rival}", but "path" says where it is. Remove the key, or give it another name.`);

  let front = '';
  try {
    front = JSON.stringify({ ...keys, url: path }, refuseLosses);
  } catch (error) {
    refuse(`cannot be kept: ${messageOf(error).split('\n')[0]}. Give text, numbers, dates, lists and plain objects.`);
  }
  const stem = `content${path.replace(/\/$/, '/index').replace(/\.html$/, '')}`;
  const file = `${stem}.${markdown || !html ? 'md' : 'html'}`;
  // Markup from `html` or `sanitizeHtml` can hold a stranger's words, which must not place blocks.
  const text =
    front + (html instanceof Html ? String(html).replace(/^([ \t]*):(?=:)/gm, '$1&#58;') : markdown || html || '');
  return { path, origin: name, file, text, hash: digest(file + text) };
}
