import type { Entity } from '../api/entries.ts';
import type { AttributeSet, FieldEnvironment, Key, Topic, TopicTree } from '../api/fields.ts';
import type { EntityForm } from '../api/forms.ts';
import type { FieldError } from '../api/reply.ts';
import { withLabel } from './entity.ts';
import type { InvalidValue } from './invalid-value.ts';
import type { KeyResolver } from './keys.ts';
import { localized } from './local-text.ts';
import { isEmpty, type Values } from './values.ts';

/** The field model as the readers of one language see it. What is parsed, stored and compared stays the same. */
export interface LocalModel extends Pick<FieldEnvironment, 'lang' | 't' | 'trees'> {
  key(key: Key): Key;
  entity(entity: Entity): Entity;
  set(set: AttributeSet): AttributeSet;
  /** A whole sentence about why a key did not take a value. */
  errorOf(key: Key, error: InvalidValue): FieldError;
  /** The same for something that is no key, such as a file, by its name. */
  sentenceOf(name: string, error: InvalidValue): string;
  /** What someone has typed in this language, as the key's `parse` takes it. Throws `InvalidValue`. */
  fromForm(key: Key, input: unknown): unknown;
}

type Localize = FieldEnvironment['localize'];

function treeIn(tree: TopicTree, localize: Localize): TopicTree {
  const topics = new Map<string, Topic>();
  const copy = (topic: Topic): Topic => {
    const local = { ...localized(topic, localize), children: [] as Topic[] };
    topics.set(local.path, local);
    local.children.push(...topic.children.map(copy));
    return local;
  };
  return { ...tree, children: tree.children.map(copy), topics };
}

function formIn(form: EntityForm, localize: Localize): EntityForm {
  const fieldsets = form.fieldsets.map((fieldset) => ({
    ...localized(fieldset, localize),
    controls: fieldset.controls.map((each) => (typeof each === 'string' ? each : localized(each, localize))),
  }));
  return { ...localized(form, localize), fieldsets, reply: form.reply && localized(form.reply, localize) };
}

function remembering<Item extends object>(make: (item: Item) => Item): (item: Item) => Item {
  const made = new WeakMap<Item, Item>();
  return (item) => {
    if (!made.has(item)) made.set(item, make(item));
    return made.get(item) as Item;
  };
}

/** `site` is the environment in which the model was resolved, and `speech` what differs in this language. */
export function localModelOf(
  site: FieldEnvironment,
  speech: Pick<FieldEnvironment, 'lang' | 't' | 'localize'>,
  values: Values,
  resolver: KeyResolver,
): LocalModel {
  const { lang, t, localize } = speech;
  const trees = new Map([...site.trees].map(([name, tree]) => [name, treeIn(tree, localize)]));
  const env = { ...site, ...speech, trees };
  const key = remembering((original: Key) => (lang === site.lang ? original : resolver.copyFor(original, env)));

  function say(field: string, { message: reason, sentence }: InvalidValue, local?: Key): string {
    const given = typeof sentence?.values === 'function' ? local && sentence.values(local, env) : sentence?.values;
    return t(sentence?.key ?? 'validation.reason', { field, reason, ...given });
  }

  return {
    lang,
    t,
    trees,
    key,
    entity: remembering((entity: Entity) =>
      withLabel({
        ...localized(entity, localize),
        keys: entity.keys.map(key),
        reply: entity.reply && localized(entity.reply, localize),
        forms: entity.forms.map((form) => formIn(form, localize)),
      }),
    ),
    set: (set) => ({ ...localized(set, localize), keys: set.keys.map(key) }),
    errorOf: (refusing, error) => ({ field: refusing.handle, message: say(key(refusing).name, error, key(refusing)) }),
    sentenceOf: say,
    fromForm(asking, input) {
      const { fromForm } = values.typeOf(asking);
      return fromForm && !isEmpty(input) ? fromForm(input, key(asking), env) : input;
    },
  };
}
