import { type Context, defineBlock, type Entry } from 'precast';

/** A longer menu is of no use to anyone, so the picker then also takes a typed id or slug. */
const CHOICES = 1000;

/** The entries that these ids and slugs name. */
async function named(ctx: Context, handle: string, given: unknown): Promise<Entry[]> {
  const names = [given ?? []].flat().slice(0, CHOICES).map(String);
  if (names.length === 0) return [];
  const entries = ctx.entries(handle);
  const byId = await entries.where('id', 'in', names).all();
  const bySlug = ctx.entity(handle).slug ? await entries.where('slug', 'in', names).all() : [];
  const found = [...byId, ...bySlug];
  return names.flatMap((name) => found.find(({ id, slug }) => String(id) === name || slug === name) ?? []);
}

export const entryPicker = defineBlock({
  name: 'Entry picker',
  description: 'The control of an entry field. Forms print it themselves.',
  options: {
    entity: { type: 'text', required: true },
    control: { type: 'text', required: true, help: "The rest of the form template's model, as JSON." },
  },
  fallback: '<p class="field-help">entries.unavailable</p>',
  async load(ctx, { entity: handle, control }) {
    const model = JSON.parse(control);
    const entity = ctx.entity(handle);
    const listed = await ctx
      .entries(handle)
      .sortBy('id', 'desc')
      .limit(CHOICES + 1)
      .all();
    const chosen = await named(ctx, handle, model.value);
    const { compare } = new Intl.Collator(ctx.lang, { numeric: true });
    const choices = [...new Map([...listed.slice(0, CHOICES), ...chosen].map((entry) => [entry.id, entry])).values()]
      .map((entry) => ({ value: String(entry.id), label: entity.labelOf(entry) }))
      .sort((a, b) => compare(a.label, b.label));
    return { ...model, choices, value: chosen.map(({ id }) => String(id)), isPartial: listed.length > CHOICES };
  },
});

export const entryLabel = defineBlock({
  name: 'Entry label',
  description: 'What the entries that a page links to are called.',
  options: {
    entity: { type: 'text', required: true },
    entries: { type: 'text', required: true, help: 'Ids or slugs, with commas between them.' },
  },
  async load(ctx, { entity, entries }) {
    const found = await named(ctx, entity, entries.split(/\s*,\s*/));
    return { labels: found.map((entry) => ctx.entity(entity).labelOf(entry)) };
  },
});
