import type { Access } from '../api/access.ts';
import type { Params } from '../api/context.ts';
import type { ActionFunction, Controller, Paths, SinglePageDefinition } from '../api/controller.ts';
import { type Claim, type Step, stepOver } from './claims.ts';
import type { Plugin } from './plugins.ts';
import { anchored, matchSegments } from './routes.ts';

export interface Action {
  name: string;
  methods: string[];
  /** The path below the page's own, in the notation of routes. */
  pattern: string[];
  where: Record<string, RegExp>;
  paths: Paths | undefined;
  access?: Access;
  step: Step<ActionFunction> | undefined;
}

/** A single page's or page type's code, with everything that it extends folded in. */
export interface ResolvedController {
  plugin: Plugin;
  layout: string | undefined;
  actions: Map<string, Action>;
  onStart: Step<NonNullable<Controller['onStart']>> | undefined;
  onBeforeRender: Step<NonNullable<Controller['onBeforeRender']>> | undefined;
}

export interface SinglePage extends ResolvedController {
  path: string;
  /** Its own template, then those of the pages it extends. */
  templates: string[];
  definition: SinglePageDefinition;
}

/** Shows the page, for a controller that declares no `view`. */
const PLAIN_VIEW: Action = {
  name: 'view',
  methods: ['GET'],
  pattern: [],
  where: {},
  paths: undefined,
  step: undefined,
};

export function resolveController(
  { plugin, definition }: Claim<Controller>,
  parent?: ResolvedController,
): ResolvedController {
  const actions = new Map(parent?.actions ?? [['view', PLAIN_VIEW]]);
  for (const [name, written] of Object.entries(definition.actions ?? {})) {
    const action = typeof written === 'function' ? { run: written } : written;
    const inherited = actions.get(name);
    const head = name === 'view' ? [] : [name];
    actions.set(name, {
      name,
      methods: action.method ? [action.method].flat() : (inherited?.methods ?? ['GET']),
      pattern: action.params ? [...head, ...action.params.map((param) => `:${param}`)] : (inherited?.pattern ?? head),
      where: { ...inherited?.where, ...anchored(action.where) },
      paths: action.paths ?? inherited?.paths,
      access: action.access ?? inherited?.access,
      step: stepOver(inherited?.step, action.run, plugin.handle),
    });
  }
  return {
    plugin,
    layout: definition.layout ?? parent?.layout,
    actions,
    onStart: stepOver(parent?.onStart, definition.onStart, plugin.handle),
    onBeforeRender: stepOver(parent?.onBeforeRender, definition.onBeforeRender, plugin.handle),
  };
}

export function resolveSinglePage(claim: Claim<SinglePageDefinition>, parent?: SinglePage): SinglePage {
  const { name: path, definition } = claim;
  return {
    ...resolveController(claim, parent),
    path,
    templates: [`pages/${path.slice(1, -1) || 'index'}`, ...(parent?.templates ?? [])],
    definition: {
      ...parent?.definition,
      ...definition,
      attributes: { ...parent?.definition.attributes, ...definition.attributes },
      areas: { ...parent?.definition.areas, ...definition.areas },
    },
  };
}

/** The action for the segments after a page's path. An action's name is never taken for a parameter of `view`. */
export function matchAction(
  controller: ResolvedController,
  rest: string[],
): { action: Action; params: Params } | undefined {
  const action = controller.actions.get(rest[0] ?? 'view') ?? controller.actions.get('view');
  const params = action && matchSegments(action.pattern, action.where, rest);
  return action && params && { action, params };
}
