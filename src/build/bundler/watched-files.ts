import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { isPlainObject } from '../../formats/json.ts';
import { digestOfFile, type Inputs } from './bundle-cache.ts';

type Handler = (this: object, ...args: unknown[]) => unknown;

const HOOKS = ['buildStart', 'resolveId', 'load', 'transform'];

function spyingOn(handler: Handler, note: (file: string) => void): Handler {
  return function (...args) {
    const context = new Proxy(this, {
      get(target, key) {
        const member = key === 'addWatchFile' ? note : Reflect.get(target, key);
        return typeof member === 'function' ? member.bind(target) : member;
      },
    });
    return handler.apply(context, args);
  };
}

/**
 * Makes an input of each file that a Vite plugin says it has read, such as a Sass partial or a template that Tailwind
 * scanned. They say so with `addWatchFile`, and Vite gives that list only to its own watcher.
 */
export function watchedFiles(site: string, inputs: Inputs): Plugin {
  const note = (written: string): void => {
    const file = resolve(site, written);
    if (!inputs.has(file)) inputs.set(file, digestOfFile(file));
  };
  return {
    name: 'precast:watched-files',
    configResolved({ plugins }) {
      // Vite's native plugins are instances of a class, and read nothing of their own.
      for (const plugin of plugins.filter((each) => isPlainObject(each))) {
        for (const name of HOOKS) {
          const hook = Reflect.get(plugin, name) as Handler | { handler: Handler } | undefined;
          if (typeof hook === 'function') Reflect.set(plugin, name, spyingOn(hook, note));
          else if (hook) Reflect.set(plugin, name, { ...hook, handler: spyingOn(hook.handler, note) });
        }
      }
    },
  };
}
