import { parseArgs } from 'node:util';
import type { CommandDefinition } from '../api/command.ts';
import { messageOf, Report, SiteError } from '../diagnostics/problem.ts';
import { closest, unknown } from '../diagnostics/suggest.ts';
import type { Plugin } from '../host/plugins.ts';
import { failureOf } from '../render/blocks/blocks.ts';
import { contextOf } from '../render/context/context.ts';
import { Frame, Run, wholeSite } from '../render/reads/frame.ts';
import type { Registry } from '../render/site/registry.ts';
import { syncStorage } from '../server/releases/release.ts';
import { openForCommand, withSite } from './open-site.ts';

const OF_ACCOUNTS = ['user', 'group', 'client', 'token'];

const flagOf = (handle: string): string => handle.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function usageOf(name: string, { arguments: names = [], options = {}, description }: CommandDefinition): string {
  const words = names.map((word) => (word.endsWith('?') ? `[${word.slice(0, -1)}]` : `<${word}>`));
  const flags = Object.entries(options).map(
    ([handle, { type }]) => `[--${flagOf(handle)}${type === 'boolean' ? '' : ' <value>'}]`,
  );
  return `precast ${[name, ...words, ...flags].join(' ')}\n  ${description}`;
}

function inputOf(
  site: Registry,
  plugin: Plugin,
  name: string,
  command: CommandDefinition,
  args: string[],
): Record<string, unknown> {
  const refuse = (cause: string): never => {
    throw new SiteError(`${cause}\n${usageOf(name, command)}`);
  };
  const report = new Report();
  const keys = site.model.keys(command.options ?? {}, plugin, `command "${name}"`, report);
  report.stopOnErrors();
  const flags = keys.map(({ handle, lineage }) => [
    flagOf(handle),
    { type: lineage.includes('boolean') ? 'boolean' : 'string' },
  ]);
  let given: ReturnType<typeof parseArgs>;
  try {
    given = parseArgs({ args, options: Object.fromEntries(flags), allowPositionals: true });
  } catch (error) {
    return refuse(`${messageOf(error).split('. ')[0]}.`);
  }
  const names = command.arguments ?? [];
  const missing = names.slice(given.positionals.length).find((word) => !word.endsWith('?'));
  if (missing) refuse(`<${missing}> is missing.`);
  if (given.positionals.length > names.length) refuse(`"${given.positionals[names.length]}" is one word too many.`);
  const { values, errors } = site.model.parse(
    keys,
    Object.fromEntries(keys.map(({ handle }) => [handle, given.values[flagOf(handle)]])),
  );
  if (errors.length > 0) refuse(errors.map(({ message }) => message).join('\n'));
  return {
    ...values,
    ...Object.fromEntries(given.positionals.map((word, index) => [names[index]?.replace('?', ''), word])),
  };
}

const commandsOf = ({ plugins }: Registry) =>
  plugins.flatMap((plugin) =>
    Object.entries(plugin.definition.commands ?? {}).map(([name, command]) => ({ plugin, name, command })),
  );

const isNamedBy = (words: string[], name: string): boolean =>
  name.split(' ').every((word, index) => words[index] === word);

/** False too if the site cannot be opened. */
export function hasPluginCommand(words: string[]): Promise<boolean> {
  return withSite(async (site) => commandsOf(site).some(({ name }) => isNamedBy(words, name))).catch(() => false);
}

/** Runs the plugin's command that `words` start with. `builtin` has Precast's own, to suggest when there is none. */
export async function pluginCommand(words: string[], builtin: string[]): Promise<void> {
  const { site, close } = await openForCommand('sources').catch((error: unknown) => {
    // A misspelt command should not be answered with the problems of the site, or with there being none.
    throw closest(words[0] ?? '', builtin) ? new SiteError(unknown('command', words[0] ?? '', builtin)) : error;
  });
  try {
    const commands = commandsOf(site);
    const found = commands.findLast(({ name }) => isNamedBy(words, name));
    if (!found) {
      const family = commands.filter(({ name }) => name.split(' ')[0] === words[0]);
      if (family.length > 0) throw new SiteError(family.map(({ name, command }) => usageOf(name, command)).join('\n'));
      if (OF_ACCOUNTS.includes(words[0] ?? '')) {
        const remedy = 'Add "accounts: true" under "plugins" in config/site.yaml.';
        throw new SiteError(`"precast ${words[0]}" needs accounts, which are off. ${remedy}`);
      }
      throw new SiteError(unknown('command', words[0] ?? '', [...builtin, ...commands.map(({ name }) => name)]));
    }
    const { plugin, name, command } = found;
    if (words.includes('--help')) return console.log(usageOf(name, command));
    const input = inputOf(site, plugin, name, command, words.slice(name.split(' ').length));
    await syncStorage(site);
    try {
      const result = await command.run(contextOf(new Frame(new Run(site, wholeSite())), plugin.handle), input);
      if (result !== undefined) console.log(typeof result === 'string' ? result : JSON.stringify(result, undefined, 2));
    } catch (error) {
      throw new SiteError(failureOf(error, `"precast ${name}"`, {}, site.root));
    }
  } finally {
    await close();
  }
}
