import type { Context, Operator, PageQuery } from 'precast';

/** Fields that any page may have, so naming one is never a slip. */
const OWN_FIELDS = 'path kind file title description date expires layout type order tags lang'.split(' ');
const FIELD = String.raw`[\p{L}\p{N}_.-]+`;
const OPERATOR = String.raw`\s*(?:!=|<=|>=|=|<|>)|\s+contains\s`;
const TEST = new RegExp(`^(${FIELD})(${OPERATOR})(.*)$`, 'su');
/** A comma that no test follows is part of a value. */
const BETWEEN_TESTS = new RegExp(String.raw`,\s*(?=${FIELD}(?:${OPERATOR}))`, 'u');

function checkField(ctx: Context, field: string, purpose: string): void {
  const [handle = field] = field.split('.');
  if (OWN_FIELDS.includes(field) || ctx.attributes.keys('page').some((key) => key.handle === handle)) return;
  if (ctx.pages.inLanguage('all').where(field, '!=', null).limit(1).count() > 0) return;
  ctx.warn(`no page has "${field}" to ${purpose} by. Check the spelling, or add the key to a page's front matter.`);
}

/** Warns of a path that is neither a page nor a folder of pages. */
export function checkFolder(ctx: Context, path: string): void {
  if (ctx.pages.under(path).limit(1).count() > 0 || ctx.pages.get(path)) return;
  if (ctx.pages.inLanguage('all').under(path).limit(1).count() > 0) return;
  ctx.warn(`there are no pages under "${path}". Check the spelling: it is a path from the root, such as "/blog".`);
}

/** `-date, title` or `date desc, title` is newest first, and then by title. */
export function sorted(ctx: Context, pages: PageQuery, sort: string): PageQuery {
  const written = sort.split(',').map((field) => field.trim());
  return written.filter(Boolean).reduce((query, signed) => {
    const field = signed.replace(/^[-+]|\s+(?:asc|desc)$/gi, '');
    checkField(ctx, field, 'sort');
    return query.sortBy(field, /^-|\sdesc$/i.test(signed) ? 'desc' : 'asc');
  }, pages);
}

/** `difficulty <= 3, season = spring | autumn` passes the pages that meet both tests. */
export function filtered(ctx: Context, pages: PageQuery, where: string): PageQuery {
  const tests = where.trim().split(BETWEEN_TESTS);
  return tests.reduce((query, test) => {
    const [, field, sign = '', rest = ''] = TEST.exec(test) ?? [];
    if (!field) throw new Error(`cannot read the test "${test}". Write tests such as "difficulty <= 3, lang = en".`);
    checkField(ctx, field, 'filter');
    const operator = sign.trim() as Operator;
    const values = rest.split('|').map((value) => value.trim().replace(/^(["'])(.*)\1$/s, '$2') || null);
    if (values.length === 1) return query.where(field, operator, values[0]);
    if (operator === '=' || operator === '!=') return query.where(field, operator === '=' ? 'in' : 'not in', values);
    throw new Error(`the test "${test}" has several values, which only = and != take. Keep one of them.`);
  }, pages);
}
