import type { Context, FieldModel, Reply } from 'precast';
import type { Problem } from '../changes/change.ts';
import type { Row } from '../source/comparison.ts';
import { partsOf } from '../source/page-text.ts';
import type { Source } from '../sources.ts';
import { linkTo } from '../urls.ts';
import { momentOf, shortName, titleOf } from '../wording.ts';
import { controlOf } from './controls.ts';
import { type Draft, fieldsIn, packBase } from './draft.ts';
import type { Field } from './fields.ts';
import { timeKey } from './publication.ts';
import { translationsOf } from './translations.ts';

/** Why the form is shown again. */
export interface Setback {
  status: number;
  problems?: Problem[];
  /** The text that the problems' lines count in. */
  text?: string;
  conflict?: { theirs: string | undefined; mine: string; rows: Row[]; clashes: boolean };
}

/** The key of the problem's time of publication, which is no key of the file. */
export const AT = '_at';

interface Placed {
  message: string;
  field?: Field;
  /** In the text box. */
  line?: number;
  key?: string;
}

function place({ message, line, key }: Problem, text: string, isWhole: boolean, fields: Field[]): Placed {
  const { head, gap } = partsOf(text, isWhole);
  const linesAbove = (head + gap).split('\n').length - 1;
  if (line !== undefined && line > linesAbove) return { message, line: line - linesAbove };
  const named = (name: string | undefined): Field | undefined => fields.find(({ written }) => written === name);
  const keysAbove = head
    .split('\n')
    .slice(0, line ?? 0)
    .map((each) => /^\s*["'[]*([^"'\]:=]+?)["'\]]*\s*(?:[:=]|$)/.exec(each)?.[1]);
  const field = named(key ?? /^"?([^\s:"]+)"?:? /.exec(message)?.[1]) ?? named(keysAbove.findLast(named));
  const prefix = `${field?.written}: `;
  return { message: message.startsWith(prefix) ? message.slice(prefix.length) : message, field, key };
}

function summaryOf(ctx: Context, { message, field, line, key }: Placed): { text: string; id?: string; line?: number } {
  if (field)
    return { text: ctx.t('editor.problem.field', { field: field.key.name, message }), id: `field-${field.name}` };
  if (line) return { text: ctx.t('editor.problem.line', { line, message }), id: 'field-body', line };
  return { text: message, id: key === AT ? `field-${AT}` : undefined };
}

/** The seconds between previews that leave most of an address's posts for saving. */
function previewPace(ctx: Context): number {
  const limit = ctx.config.get<{ posts?: number; seconds?: number } | false>('security::rateLimit');
  return limit === false ? 0 : (3 * Number(limit?.seconds ?? 60)) / Number(limit?.posts ?? 30);
}

function headerActions(ctx: Context, { file, page, version }: Source): unknown[] {
  const link = (name: string): object => ({ label: ctx.t(`editor.${name}.link`), url: linkTo(ctx, name, { file }) });
  if (!version) return [];
  return [
    page?.state === 'published' && { label: ctx.t('editor.edit.view'), url: page.path },
    link('history'),
    { ...link('move'), dialog: true },
    { ...link('delete'), dialog: true, kind: 'danger' },
  ];
}

export async function showForm(ctx: Context, source: Source, draft: Draft, setback?: Setback): Promise<Reply> {
  const { file, page, isArea, version } = source;
  const { main, more, nested, all } = fieldsIn(ctx, draft);
  const placed = (setback?.problems ?? []).map((problem) => place(problem, setback?.text ?? '', draft.isWhole, all));
  const control = (field: Field): FieldModel & { isUntouched: boolean } => {
    const error = placed
      .filter((each) => each.field === field)
      .map(({ message }) => message)
      .join(' ');
    const isUntouched = !draft.touched.has(field.name);
    const value = isUntouched ? field.input : draft.touched.get(field.name);
    return { ...controlOf(field.key, field.name, value, error || undefined), isUntouched };
  };
  const { query, body } = ctx.request;
  const here = { file, from: query.from, title: query.title, source: query.source };
  const at = body[AT] ?? (page?.state === 'scheduled' ? timeKey(ctx).input(page.appears) : undefined);
  const state = !version ? 'new' : isArea ? 'area' : (page?.state ?? 'faulty');

  const model = {
    file,
    name: shortName(file),
    isArea,
    state,
    time: momentOf(ctx, state === 'expired' ? page?.expires : page?.appears),
    isRestricted: page?.audience !== undefined,
    isBuilding: query.saved === 'building',
    isUnsaved: setback !== undefined,
    draft: { ...draft, base: packBase(draft.base) },
    main: main.map(control),
    more: more.map(control),
    nested,
    at: controlOf(timeKey(ctx), AT, at, placed.find(({ key }) => key === AT)?.message),
    problems: placed.map((each) => summaryOf(ctx, each)),
    conflict: setback?.conflict,
    translations: await translationsOf(ctx, source),
    previewPace: previewPace(ctx),
    urls: {
      ...Object.fromEntries(['edit', 'preview', 'image', 'status'].map((name) => [name, linkTo(ctx, name, here)])),
      block: linkTo(ctx, 'block'),
      links: linkTo(ctx, 'links'),
      otherMode: version && !isArea && linkTo(ctx, 'edit', { file, source: draft.isWhole ? undefined : 1 }),
    },
    headerActions: headerActions(ctx, source),
  };
  const title = version ? titleOf(source) : ctx.t(isArea ? 'editor.add.new_area' : 'editor.add.new_page');
  return ctx.render('editor/edit', model, { title, status: setback?.status });
}
