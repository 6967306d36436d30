import { SiteError } from '../diagnostics/problem.ts';
import { closest } from '../diagnostics/suggest.ts';
import { parseDate } from '../formats/dates.ts';
import { isPlainObject, type Json, own } from '../formats/json.ts';
import { flagOf } from './page-keys.ts';
import type { PageMeta } from './page-meta.ts';

export type Publication = Pick<PageMeta, 'draft' | 'heldBy' | 'appears' | 'expires' | 'updated' | 'unlisted'>;

/** `doubt` is for a key that may or may not be meant to hide its page. `ignored` says why a value has no effect. */
type Effect = Publication & { doubt?: true; ignored?: string };
type Rule = (value: Json, timezone: string) => Effect | undefined;

const DRAFT: Effect = { draft: true };
const UNLISTED: Effect = { unlisted: true };
const DOUBT: Effect = { draft: true, doubt: true };
const CLOSED_STATUS = /^(?:draft|private|pending|trash|future|skip|hidden|unpublished|protected|members|paid)$/i;

const when =
  (flag: boolean, effect: Effect): Rule =>
  (value) =>
    flagOf(value) === flag ? effect : undefined;

function timeIn(value: Json, timezone: string): number | undefined {
  try {
    return parseDate(value, timezone).getTime();
  } catch {
    return undefined;
  }
}

/** Jekyll's is a flag and Hugo's a date. In a list of books it may be any text. */
const published: Rule = (value, timezone) => {
  if (flagOf(value) !== undefined) return flagOf(value) ? undefined : DRAFT;
  if (closest(String(value), ['false', 'never', 'not yet', 'draft'])) return DOUBT;
  return { appears: timeIn(value, timezone) };
};

const listed: Rule = (value) => {
  if (flagOf(value) === undefined) return { ignored: 'is neither true nor false' };
  return flagOf(value) ? undefined : UNLISTED;
};

const updated: Rule = (value, timezone) => {
  const time = timeIn(value, timezone);
  if (time !== undefined) return { updated: time };
  return /\d/.test(String(value)) ? { ignored: 'is not a date such as 2025-02-14' } : undefined;
};

const expires: Rule = (value, timezone) => {
  const time = timeIn(value, timezone);
  return time === undefined ? { ignored: 'is not a date such as 2025-02-14' } : { expires: time };
};

/** Other states, such as `pending`, are more often those of what the page is about. */
const state: Rule = (value) => (/^(?:draft|private|unpublished)$/i.test(String(value)) ? DOUBT : undefined);

const status: Rule = (value) => (CLOSED_STATUS.test(String(value)) ? DOUBT : undefined);

/** Hugo's options for building one page. */
const build: Rule = (value) => {
  const { render, list } = isPlainObject(value) ? value : {};
  if (/^(?:never|link|false)$/i.test(String(render))) return DRAFT;
  return /^(?:never|false)$/i.test(String(list)) ? UNLISTED : undefined;
};

function hides(values: Json, timezone: string): boolean {
  if (!isPlainObject(values)) return false;
  return Object.entries(values as Record<string, Json>).some(([key, value]) => {
    if (key === 'access') return typeof value === 'string' && /^(?:members|admins)$/.test(value);
    return key === 'draft' ? flagOf(value) : ruleFor(nameOf(key))(value, timezone)?.draft;
  });
}

/** Hugo hands these down to the pages below, which would all be published. */
const cascade: Rule = (value, timezone) => {
  if (![value].flat().some((each) => hides(each, timezone))) return undefined;
  throw new SiteError("is not read, so it hides nothing. Move its keys to the folder's _defaults.yaml.");
};

/** Where other generators keep a site's own keys, and a slip of indentation can put ours. */
const nested: Rule = (value, timezone) => (hides(value, timezone) ? DOUBT : undefined);

const each = (names: string, rule: Rule): Record<string, Rule> =>
  Object.fromEntries(names.split(' ').map((name) => [name, rule]));

const RULES: Record<string, Rule> = {
  listed,
  build,
  state,
  cascade,
  ...each('published publish dgpublish pubdate publishat publishedat publisheddate publishedon', published),
  ...each('updated lastmod modified lastmodified lastmodifiedat updatedat updateddate', updated),
  ...each('expirydate unpublishdate', (value, timezone) => ({ expires: parseDate(value, timezone).getTime() })),
  ...each('expire expiredate expiresat expireson unpublishat', expires),
  publishdate: (value, timezone) => ({ appears: parseDate(value, timezone).getTime() }),
  headless: when(true, DRAFT),
  ...each('render permalink routable', when(false, DRAFT)),
  ...each('unlisted hidden eleventyexcludefromcollections', when(true, UNLISTED)),
  ...each('status poststatus visibility access accesslevel permission permissions restrict', status),
  ...each('private restricted protected membersonly loginrequired unpublished isdraft wip', when(true, DOUBT)),
  ...each('secret isprivate confidential ignore ignored requirelogin requiresauth authrequired', when(true, DOUBT)),
  ...each('public ispublic ispublished', when(false, DOUBT)),
  ...each('params extra meta attributes', nested),
  password: (value) => (flagOf(value) === false ? undefined : DOUBT),
};

const nameOf = (key: string): string => key.normalize('NFKC').toLowerCase().replace(/[-_ ]/g, '');

/** A misspelt `draft: true` or `published: false`. */
const slip =
  (name: string): Rule =>
  (value) => {
    const flag = flagOf(value);
    const isMeant = flag ? closest(name, ['draft']) : flag === false && closest(name, ['published']);
    return isMeant ? DOUBT : undefined;
  };

function ruleFor(name: string): Rule {
  return own(RULES, name) ?? slip(name);
}

export interface PublicationOptions {
  timezone: string;
  /** A key that the site declares has the meaning that the site gives it. */
  isDeclared(key: string): boolean;
  error(key: string, message: string): void;
  warn(key: string, message: string): void;
}

/** Reads what a page's attributes say about publishing it, in our words or another generator's. They stay attributes. */
export function readPublication(attributes: Record<string, Json>, options: PublicationOptions): Publication {
  const publication: Publication = {};
  for (const [key, value] of Object.entries(attributes)) {
    if (value === null || value === '') continue;
    const rule = ruleFor(nameOf(key));
    if (rule !== updated && options.isDeclared(key)) continue;
    try {
      const { doubt, ignored, appears, ...effect } = rule(value, options.timezone) ?? {};
      Object.assign(publication, effect);
      if (appears !== undefined) publication.appears = Math.max(appears, publication.appears ?? appears);
      if (doubt) publication.heldBy = key;
      if (ignored) options.warn(key, `${key}: ${JSON.stringify(value)} ${ignored}, so it has no effect.`);
    } catch (error) {
      if (!(error instanceof SiteError)) throw error;
      options.error(key, `${key}: ${error.message}`);
    }
  }
  return publication;
}
