import type { BlockDefinition, CacheRule } from '../api/block.ts';
import type { ActionDefinition, Controller, SinglePageDefinition } from '../api/controller.ts';
import type { JobDefinition } from '../api/jobs.ts';
import type { MarkdownHooks } from '../api/markdown.ts';
import type { PluginDefinition } from '../api/plugin.ts';
import type { GroupOptions, RouteOptions } from '../api/router.ts';
import { unknown } from '../diagnostics/suggest.ts';
import { isPlainObject } from '../formats/json.ts';
import {
  flag,
  func,
  is,
  keys,
  listOf,
  mapOf,
  number,
  object,
  type Shape,
  seconds,
  text,
  unless,
} from '../formats/shape.ts';
import { accessShape as access } from '../security/access.ts';

/** Ties a list of keys to its type, so that neither can gain a key alone. */
type Members<T> = Record<keyof T, Shape>;

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];
const matches = (pattern: RegExp) => (value: unknown) => typeof value === 'string' && pattern.test(value);
const isFunction = (value: unknown): boolean => typeof value === 'function';
const isFlag = (value: unknown): boolean => typeof value === 'boolean';

const name = is('letters, digits, "_" and "-", starting with a letter', matches(/^[a-z][\w-]*$/i));
const version = is('a version such as "1.0.0"', matches(/^\d+\.\d+\.\d+(-[\w.-]+)?(\+[\w.-]+)?$/));
const method = is(`one of ${METHODS.join(', ')}`, (value) => [value].flat().every((m) => METHODS.includes(`${m}`)));
const where = mapOf(is('a regular expression', (value) => value instanceof RegExp));
const paths = unless(isFunction, listOf(object));

export const cacheRuleShape: Shape = keys({
  output: flag,
  lifetime: seconds,
  vary: listOf(text),
  signedIn: flag,
  onPost: flag,
  record: seconds,
} satisfies Members<CacheRule>);

const block = keys({
  name: text,
  description: text,
  extends: text,
  options: object,
  cache: (value, at, complain) =>
    isFlag(value)
      ? complain(`${at} must be a rule. Write { output: ${value} }.`, at)
      : cacheRuleShape(value, at, complain),
  fallback: text,
  assets: listOf(text),
  load: func,
  head: func,
  post: func,
  below: func,
} satisfies Members<BlockDefinition>);

const params = is(
  'a list of names, with the optional ones ("month?") last',
  (value) => Array.isArray(value) && /^(\w+,)*(\w+\?,)*$/.test(value.map((param) => `${param},`).join('')),
);
const actionMembers = { method, params, where, paths, access, run: func } satisfies Members<ActionDefinition>;
const actionKeys = keys(actionMembers, ['run']);

/** A misspelt name in `where` would leave its parameter unchecked. Without `params`, they may be inherited. */
const action: Shape = (value, at, complain) => {
  actionKeys(value, at, complain);
  if (!isPlainObject(value) || !Array.isArray(value.params)) return;
  const names = value.params.map((param) => String(param).replace('?', ''));
  for (const name of Object.keys(value.where ?? {}).filter((name) => !names.includes(name))) {
    complain(`${at}.where has an ${unknown('parameter', name, names)}`, at);
  }
};

const controller = {
  layout: text,
  actions: mapOf(unless(isFunction, action), name),
  onStart: func,
  onBeforeRender: func,
} satisfies Members<Controller>;

export const singlePageShape: Shape = keys({
  ...controller,
  extends: text,
  title: text,
  description: text,
  order: number,
  lang: text,
  access,
  cache: unless(isFlag, keys({ lifetime: seconds })),
  attributes: object,
  listed: is('true or false', isFlag),
  translated: is('true or false', isFlag),
  areas: mapOf(unless((value) => value === false, text)),
} satisfies Members<SinglePageDefinition>);

const scopes = listOf(is('a name without spaces, such as "peaks:read"', matches(/^[\w.:/-]+$/)));
const group = { crossSite: is('true or false', isFlag), where, middleware: listOf(func), access, scopes };
export const groupShape: Shape = keys({ ...group, prefix: text } satisfies Members<GroupOptions>);
export const routeShape: Shape = keys({
  ...group,
  name: is('a name that does not start with "/"', matches(/^[^/]/)),
  prebuild: unless(isFlag, paths),
  translated: is('true or false', isFlag),
} satisfies Members<RouteOptions>);

/** No timer can be set for much longer. */
const timeout = is(
  'a number of seconds, up to 20 days',
  (value) => typeof value === 'number' && value > 0 && value <= 20 * 86_400,
);
const job = keys({ schedule: text, description: text, timeout, run: func } satisfies Members<JobDefinition>, [
  'schedule',
  'run',
]);

const markdown = keys({
  fences: mapOf(func),
  fenceWithMeta: func,
  link: func,
  image: func,
  heading: func,
  text: func,
} satisfies Members<MarkdownHooks>);

/** The inside of attribute types, keys and entities is checked by the field model. */
export const pluginShape: Shape = keys(
  {
    handle: name,
    version,
    name: text,
    description: text,
    icon: text,
    requires: mapOf(text),
    config: object,
    settings: object,
    pack: listOf(text),
    cif: listOf(text),
    serverFiles: mapOf(keys({ write: func, open: func, close: func }, ['write', 'open']), name),
    publicFiles: mapOf(func, is('a folder such as "/search/"', matches(/^\/(.+\/)?$/))),
    head: func,
    transformHtml: func,
    vite: func,
    markdown,
    attributeTypes: object,
    attributeKeys: object,
    attributeSets: object,
    topicTrees: object,
    entities: object,
    blocks: mapOf(block, name),
    singlePages: mapOf(singlePageShape),
    sections: mapOf(keys({ theme: text, formContext: text, guard: func, onStart: func, load: func, finish: func })),
    pageTypes: mapOf(keys({ ...controller, name: text, extends: text }), name),
    routes: func,
    middleware: listOf(func),
    sources: mapOf(keys({ lifetime: seconds, fallback: flag, load: func }, ['load']), name),
    generatePages: func,
    permissions: mapOf(text, name),
    identify: func,
    commands: mapOf(keys({ description: text, arguments: params, options: object, run: func }, ['description', 'run'])),
    jobs: mapOf(job, name),
    extensionPoints: listOf(text),
    extensions: mapOf(object),
    events: listOf(text),
    on: mapOf(func),
    install: func,
    upgrades: mapOf(func, version),
    uninstall: func,
  } satisfies Members<PluginDefinition>,
  ['handle', 'version'],
);
