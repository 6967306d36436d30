import type { Entity } from '../api/entries.ts';
import type { AttributeSet, AttributeTypeInfo, FieldEnvironment, FieldMap, Key, TopicTree } from '../api/fields.ts';
import type { Language } from '../api/languages.ts';
import type { FieldError } from '../api/reply.ts';
import { type Report, SiteError } from '../diagnostics/problem.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { parseDate, UnclearDate } from '../formats/dates.ts';
import { canonicalTag } from '../languages/tags.ts';
import { Translator } from '../languages/translator.ts';
import { resolveTypes } from './attribute-types.ts';
import {
  claim,
  complain,
  type Declaration,
  type Declarer,
  membersOf,
  type Owner,
  refuseUnknown,
} from './declaration.ts';
import { resolveEntity } from './entity.ts';
import { InvalidValue } from './invalid-value.ts';
import { createKeyResolver } from './keys.ts';
import { type LocalModel, localModelOf } from './local-model.ts';
import { asLocalText } from './local-text.ts';
import { resolveSets } from './sets.ts';
import { resolveTrees } from './trees.ts';
import { RESERVED_FOR_USERS, userEntity } from './user-keys.ts';
import { createValues, explain, type HasPage, type Values } from './values.ts';

export type { Declarer };

/** Every attribute type, key and entity of a site. */
export interface Model extends Values, Pick<FieldEnvironment, 'lang' | 'languages'> {
  /** Resolves a block's options or the like. `what` is for messages: `block "latest"`. */
  keys(fields: FieldMap, owner: Owner, what: string, report: Report, hasPage?: HasPage): Key[];
  /** The keys of `page`, `file`, `site`, `user` or an entity. */
  category(name: string): Key[];
  /** The names of the categories, entities included. */
  categories: string[];
  sets: Map<string, AttributeSet[]>;
  trees: Map<string, TopicTree>;
  /** With their names in `lang`, or else in English. */
  types(lang?: string): AttributeTypeInfo[];
  /** All else in the model is in the site's own language. */
  inLanguage(lang: string): LocalModel;
  entities: Map<string, Entity>;
  /** What accounts are stored as. It is not among `entities`, so nothing that lists or exports those reaches it. */
  users: Entity;
  /** Says which pages there are. Until then, a value can refer to any. */
  setPages(hasPage: HasPage): void;
  /** `check`, with messages for whoever wrote the input into a file. */
  parse(
    keys: Key[],
    input: Record<string, unknown>,
    hasPage?: HasPage,
  ): { values: Record<string, unknown>; errors: FieldError[] };
}

/** A visitor can ask for any language. */
const MOST_LANGUAGES = 200;
const PARTS = ['attributeTypes', 'attributeKeys', 'attributeSets', 'topicTrees', 'entities'];

/** Each category, with the handles that its items already have a meaning for. */
export const CATEGORIES = new Map<string, string[]>([
  [
    'page',
    'title description date expires draft slug url aliases layout type order lang cache areas access'.split(' '),
  ],
  ['file', []],
  ['site', 'title description url lang languages timezone theme plugins attributes'.split(' ')],
  ['user', RESERVED_FOR_USERS],
]);

function readDate(input: unknown, timezone: string): Date {
  try {
    return parseDate(input, timezone);
  } catch (error) {
    if (!(error instanceof SiteError)) throw error;
    // A reason reads on from the key's name, so it does without the input that the message starts with.
    const [, reason] = typeof input === 'string' ? error.message.split(`"${input}" `) : [];
    const message = reason ?? 'is not a date. Write it as 2024-03-05, or with a time as 2024-03-05 09:30.';
    if (!(error instanceof UnclearDate)) throw new InvalidValue(message, { key: 'validation.date' });
    const [first, second] = error.days;
    throw new InvalidValue(message, { key: `validation.date_${error.fault}`, values: { first, second } });
  }
}

/** Stored entries can go to one entity only, and none may take those of another, or the site's users. */
function checkFormerHandles(entities: Map<string, Entity>, declarations: Map<string, Declaration>): void {
  const holders = new Map([...CATEGORIES.keys(), ...entities.keys()].map((handle) => [handle, handle]));
  for (const [handle, declaration] of declarations) {
    for (const former of entities.get(handle)?.formerHandles ?? []) {
      const holder = holders.get(former);
      if (holder === undefined) holders.set(former, handle);
      else complain(declaration, `what is stored as "${former}" belongs to "${holder}". Remove this "was".`, 'was');
    }
  }
}

/** Declarers come in load order. What is wrong with them goes to `report`, and the model has the rest. */
export function createModel(
  declarers: Declarer[],
  settings: Pick<FieldEnvironment, 'timezone'> &
    Partial<Pick<FieldEnvironment, 'lang' | 'base'>> & { languages?: Language[] },
  report: Report,
  translator: Translator = new Translator(settings.lang ?? 'en', [], () => []),
): Model {
  const { timezone, lang = 'en', base = '' } = settings;
  const languages = (settings.languages ?? []).map((language) => language.lang);
  const speechIn = (lang: string): Pick<FieldEnvironment, 'lang' | 't' | 'localize'> => ({
    lang,
    t: (key, given = {}) => String(translator.translate(key, given, lang)),
    localize: (text) => translator.localize(asLocalText(text, languages), lang),
  });
  const shared = { report, env: { languages, ...speechIn(lang) } };
  const declared = (part: keyof Declarer['definition'], noun: string): [string, Declaration][] =>
    declarers.flatMap((owner) =>
      membersOf({ value: owner.definition[part], owner, path: [part], what: part, ...shared }, (h) => `${noun} "${h}"`),
    );

  for (const owner of declarers.filter(({ handle }) => handle === 'site')) {
    refuseUnknown({ value: owner.definition, owner, path: [], what: 'attributes', ...shared }, 'key', PARTS);
  }
  const types = resolveTypes(declared('attributeTypes', 'attribute type'));
  const trees = resolveTrees(declared('topicTrees', 'topic tree'));
  const entityDeclarations = declared('entities', 'entity');
  const env: FieldEnvironment = {
    ...shared.env,
    timezone,
    base,
    trees,
    entities: entityDeclarations.map(([handle]) => handle),
    parseDate: (input) => readDate(input, timezone),
  };
  let hasPage: HasPage = () => true;
  const values = createValues(types, env, (path) => hasPage(path));
  const resolver = createKeyResolver(types, values, env);

  const groups = declared('attributeKeys', 'category');
  const fieldsOf = (category: string): [string, Declaration][] =>
    groups.flatMap(([name, group]) => (name === category ? membersOf(group, (h) => `${name} attribute "${h}"`) : []));

  const claimed = new Map<string, Declaration>();
  const entities = new Map<string, Entity>();
  for (const [handle, declaration] of entityDeclarations) {
    if (CATEGORIES.has(handle)) {
      complain(declaration, `"${handle}" is a category of attributes. Choose another handle.`);
    } else if (claim(claimed, handle, declaration)) {
      entities.set(handle, resolveEntity(handle, declaration, fieldsOf(handle), resolver.of(handle, 'entity')));
    }
  }

  checkFormerHandles(entities, claimed);

  const categories = new Map<string, Key[]>();
  for (const [name, reserved] of CATEGORIES) categories.set(name, resolver.of(name)(fieldsOf(name), reserved));
  for (const [handle, entity] of entities) categories.set(handle, entity.keys);
  for (const [name, group] of groups) {
    if (!categories.has(name))
      complain({ ...group, what: 'attributeKeys' }, unknown('category', name, categories.keys()));
  }

  const locals = new Map<string, LocalModel>();
  function inLanguage(asked: string): LocalModel {
    if (locals.size >= MOST_LANGUAGES) locals.clear();
    const local = locals.get(asked) ?? localModelOf(env, speechIn(canonicalTag(asked) ?? lang), values, resolver);
    locals.set(asked, local);
    return local;
  }

  return {
    ...values,
    lang,
    languages,
    inLanguage,
    entities,
    trees,
    users: userEntity(categories.get('user') ?? [], resolver.of('user', 'entity'), env),
    categories: [...categories.keys()],
    sets: resolveSets(declared('attributeSets', 'category'), categories),
    types: (asked = 'en') =>
      [...types].map(([handle, type]) => {
        const { icon, categories } = type;
        const settings = (resolver.settingsOf(type) ?? []).map(inLanguage(asked).key);
        return { handle, name: translator.localize(type.name, asked), icon, categories, settings };
      }),
    setPages(given) {
      hasPage = given;
    },
    category: (name) => categories.get(name) ?? [],
    keys: (fields, owner, what, report, hasPage) =>
      resolver.of(
        'option',
        'option',
        hasPage,
      )(membersOf({ value: fields, owner, path: ['options'], what, report, env }, (h) => `${what}, option "${h}"`)),
    parse(keys, input, hasPage) {
      const checked = values.check(keys, input, hasPage);
      const errors = checked.refusals.map((refusal) => ({ field: refusal.key.handle, message: explain(refusal) }));
      return { values: checked.values, errors };
    },
  };
}
