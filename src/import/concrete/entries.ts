import { entityHandle, keyHandle } from '../../build/cif/keys.ts';
import { all, type Element } from '../../build/cif/xml.ts';
import type { Model } from '../../fields/model.ts';
import { type Json, own } from '../../formats/json.ts';
import { type Conversion, leave, type Scope } from './scope.ts';
import { valuesOf } from './values.ts';

interface Row {
  element: Element;
  entity: string;
  id: number;
  values: Record<string, Json>;
}

export function entityOf({ attributes }: Element, { definition }: Pick<Conversion, 'definition'>): string {
  return definition.express.entityIds.get(attributes.entity ?? '') ?? entityHandle(attributes.entity ?? '');
}

/** Concrete lists a link on both sides, and Precast stores it on the one that has the field. */
function addLinks(rows: Row[], scopeOf: (row: Row) => Scope): void {
  const byId = new Map(rows.map((row) => [row.element.attributes.id, row]));
  for (const row of rows) {
    const scope = scopeOf(row);
    const { sides, entities } = scope.definition.express;
    const link = (from: Row, name: string, to: Row): boolean => {
      const field = own(entities[from.entity]?.fields, name);
      if (field?.entity !== to.entity) return false;
      from.values[name] = field.multiple ? [...new Set([[from.values[name] ?? []].flat(), to.id].flat())] : to.id;
      return true;
    };
    for (const element of all(row.element, 'associations/association')) {
      const name = keyHandle(row.entity, element.attributes.target ?? '');
      const inverse = sides.find(({ entity, field }) => entity === row.entity && field === name)?.inverse ?? '';
      for (const { attributes } of all(element, 'entries/entry')) {
        const other = byId.get(attributes.entry);
        if (other && (link(row, name, other) || link(other, inverse, row))) continue;
        leave({ element, scope }, `the link "${name}" leads to an entry or association that is not in the export.`);
      }
    }
  }
}

/** Rows for `entries import` by entity, with linked entities before those that link to them. */
export function convertEntries(conversion: Conversion, model: Model): Map<string, Json[]> {
  const { entities } = conversion.definition.express;
  const scopeOf = ({ entity }: { entity: string }): Scope => ({
    ...conversion,
    where: `an entry of "${entity}"`,
    restricted: true,
  });
  const place = ({ attributes }: Element): number => Number(attributes['display-order']) || 0;
  const elements = all(conversion.root, 'expressentries/entry').sort((a, b) => place(a) - place(b));
  const rows = elements.flatMap((element, index): Row[] => {
    const entity = entityOf(element, conversion);
    const scope = scopeOf({ entity });
    const fields = own(entities, entity)?.fields;
    if (!fields) {
      leave({ element, scope }, 'its entity is not in the export.');
      return [];
    }
    const values = Object.entries(valuesOf(element, entity, model, scope)).filter(([handle]) => {
      const type = own(fields, handle)?.type;
      const fits = type !== undefined && type !== 'image_file' && type !== 'entry';
      if (!fits)
        leave({ element, scope }, `"${handle}" ${type ? 'names a file or entry. Choose it again' : 'is not a field'}.`);
      return fits;
    });
    return [{ element, entity, id: index + 1, values: Object.fromEntries(values) }];
  });
  addLinks(rows, scopeOf);

  const files = new Map<string, Json[]>();
  const seen = new Set<string>();
  // With a time, the import keeps a row's id, which links rely on.
  const createdAt = new Date().toISOString();
  function add(entity: string): void {
    if (seen.size === seen.add(entity).size) return;
    const own = rows.filter((row) => row.entity === entity);
    for (const [handle, field] of Object.entries(entities[entity]?.fields ?? {})) {
      if (field.type === 'entry') add(String(field.entity));
      const lacking = field.required && own.find(({ values }) => !values[handle] && values[handle] !== 0);
      if (!lacking) continue;
      field.required = undefined;
      conversion.importReport.note(
        lacking.element,
        `the field "${handle}" of "${entity}" is not required, since this entry lacks it.`,
      );
    }
    if (own.length > 0)
      files.set(
        entity,
        own.map(({ id, values }) => ({ id, createdAt, ...values })),
      );
  }
  for (const { entity } of rows) add(entity);
  conversion.importReport.count('entry row', rows.length);
  return files;
}
