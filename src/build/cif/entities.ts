import { DomUtils, parseDocument } from 'htmlparser2';
import { type Draft, entityHandle, handleFrom, keyHandle, type Reading, readKey } from './keys.ts';
import { all, type Element, first, isOn, textAt } from './xml.ts';

export interface FormDraft {
  name?: string;
  fieldsets: { legend?: string; controls: (string | { text: string })[] }[];
  submit?: string;
  confirmation?: string;
  captcha?: string;
}

export interface EntityDraft {
  name?: string;
  label?: string;
  fields: Record<string, Draft>;
  forms?: Record<string, FormDraft>;
  notify?: string[];
  submit?: string;
  confirmation?: string;
  captcha?: string;
}

/** One side of an association. Concrete declares both sides, and Precast has a field on one. */
export interface Side {
  element: Element;
  entity: string;
  field: string;
  target: string;
  inverse: string;
}

export interface Express {
  entities: Record<string, EntityDraft>;
  /** Handles by Concrete's ids. */
  entityIds: Map<string, string>;
  formIds: Map<string, { entity: string; form: string }>;
  sides: Side[];
}

export function plainTextOf(html: string): string {
  const spaced = html.replace(/<(?:br|\/(?:p|div|li|h\d))\b/gi, ' $&');
  return DomUtils.textContent(parseDocument(spaced)).replace(/\s+/g, ' ').trim();
}

const handleOf = (entity: Element): string => entityHandle(entity.attributes.handle ?? '');
const controlsOf = (form: Element): Element[] => all(form, 'fieldsets/fieldset/controls/control');
const associationOf = (control: Element): string | undefined =>
  control.attributes.association ?? first(control, 'association')?.attributes.id;

/** `one_to_many` gives `one` and `many`. */
function endsOf({ element }: Side): string[] {
  return /(one|many)\W?_?to\W?_?(one|many)/.exec(element.attributes.type?.toLowerCase() ?? '')?.slice(1) ?? [];
}

function readSides(entities: Element[], ids: Map<string, string>, reading: Reading): Side[] {
  return entities.flatMap((source) =>
    all(source, 'associations/association').flatMap((element) => {
      const { attributes } = element;
      const written = attributes['target-entity'] ?? '';
      const [entity, target] = [handleOf(source), ids.get(written) ?? written];
      if (!reading.entities.has(target)) {
        reading.warn(element, `an association of "${entity}" is left out: there is no entity "${written}".`);
        return [];
      }
      const field = keyHandle(entity, attributes['target-property-name'] || target);
      const inverse = keyHandle(target, attributes['inversed-by-property-name'] || entity);
      return { element, entity, field, target, inverse };
    }),
  );
}

/** Of each pair, the side that a form edits, else the one that holds a single link, else the first. */
function keptSides(sides: Side[], controls: Element[]): Side[] {
  const edited = new Set(controls.map(associationOf).filter(Boolean));
  const weight = (side: Side): number =>
    (edited.has(side.element.attributes.id) ? 2 : 0) + (endsOf(side)[1] === 'one' ? 1 : 0);
  const kept: Side[] = [];
  for (const side of sides.toSorted((a, b) => weight(b) - weight(a))) {
    const isInverse = (other: Side): boolean =>
      other.entity === side.target &&
      other.target === side.entity &&
      (other.field === side.inverse || other.inverse === side.field);
    if (!kept.some(isInverse)) kept.push(side);
  }
  return kept;
}

function linkField(side: Side): Draft {
  const [from, to] = endsOf(side);
  return {
    type: 'entry',
    entity: side.target,
    multiple: to === 'many' || undefined,
    exclusive: from === 'one' || undefined,
  };
}

function readForms(source: Element, entity: EntityDraft, express: Express, { warn }: Reading): void {
  const handle = handleOf(source);
  const forms: Record<string, FormDraft> = {};
  const required = new Set<string>();

  function controlOf(control: Element, used: Set<string>): FormDraft['fieldsets'][number]['controls'] {
    const { attributes } = control;
    if (attributes['type-id'] === 'text' || attributes.type === 'text') {
      const texts = [textAt(control, 'headline'), plainTextOf(textAt(control, 'body'))];
      return texts.filter(Boolean).map((text) => ({ text }));
    }
    const key = first(control, 'attributekey')?.attributes.handle;
    const side = express.sides.find(({ element }) => element.attributes.id === (associationOf(control) ?? ''));
    const name =
      key === undefined ? (side?.field ?? attributes['type-id'] ?? attributes.type ?? '') : keyHandle(handle, key);
    const field = Object.hasOwn(entity.fields, name) ? entity.fields[name] : undefined;
    if (!field) {
      const cause = side ? `its link is the field "${side.inverse}" of "${side.target}"` : 'it has no field';
      warn(control, `the control "${name}" is left out of a form of "${handle}": ${cause}.`);
    }
    if (!field || used.has(name)) return [];
    used.add(name);
    if (isOn(attributes.required)) required.add(name);
    if (attributes['custom-label']) field.name = attributes['custom-label'];
    return [name];
  }

  // The first form is the one that a directive gets unless it names another.
  const isDefault = (form: Element): number => Number(form.attributes.id === source.attributes.default_edit_form);
  const usedByForm: Set<string>[] = [];
  for (const form of all(source, 'forms/form').sort((a, b) => isDefault(b) - isDefault(a))) {
    const used = new Set<string>();
    const fieldsets = all(form, 'fieldsets/fieldset').flatMap((fieldset) => {
      const { title, description } = fieldset.attributes;
      const controls = all(fieldset, 'controls/control').flatMap((control) => controlOf(control, used));
      if (description) controls.unshift({ text: description });
      return controls.length > 0 ? { legend: title || undefined, controls } : [];
    });
    if (fieldsets.length === 0) continue;
    const { id = '', name = '' } = form.attributes;
    const stem = handleFrom(name) || 'form';
    const formHandle = stem in forms ? `${stem}_${usedByForm.length + 1}` : stem;
    forms[formHandle] = { name: name === 'Form' ? undefined : name || undefined, fieldsets };
    express.formIds.set(id, { entity: handle, form: formHandle });
    usedByForm.push(used);
  }
  // Here it is the field that is required, so a form without it could never be sent.
  for (const [name, field] of Object.entries(entity.fields)) {
    if (required.has(name) && usedByForm.every((used) => used.has(name))) field.required = true;
  }
  if (usedByForm.length > 0) entity.forms = forms;
}

/** Concrete's `%first% %last%` is our `{first} {last}`. */
function labelOf(source: Element, { fields }: EntityDraft): string | undefined {
  const mask = source.attributes.label_mask ?? source.attributes['label-mask'] ?? '';
  const names = [...mask.matchAll(/%(\w+)%/g)].map(([, name = '']) => name);
  const isOwn = (name: string): boolean => Object.hasOwn(fields, name) && fields[name]?.type !== 'entry';
  return names.length > 0 && names.every(isOwn) && !/[{}]/.test(mask) ? mask.replace(/%(\w+)%/g, '{$1}') : undefined;
}

export function readExpress(root: Element, reading: Reading): Express {
  const sources = all(root, 'expressentities/entity');
  const entityIds = new Map(sources.map((source) => [source.attributes.id ?? '', handleOf(source)]));
  const sides = readSides(sources, entityIds, reading);
  const kept = keptSides(sides, all(root, 'expressentities/entity/forms/form').flatMap(controlsOf));
  const express: Express = { entities: {}, entityIds, formIds: new Map(), sides };
  for (const source of sources) {
    const handle = handleOf(source);
    const keys = all(source, 'attributekeys/attributekey').map((key) => readKey(key, handle, reading));
    const links = kept.filter(({ entity }) => entity === handle).map((side) => [side.field, linkField(side)] as const);
    const fields = Object.fromEntries([...keys.filter((key) => key !== undefined), ...links]);
    const entity: EntityDraft = { name: source.attributes.name || undefined, fields };
    entity.label = labelOf(source, entity);
    readForms(source, entity, express, reading);
    express.entities[handle] = entity;
  }
  return express;
}
