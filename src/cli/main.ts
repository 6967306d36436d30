#!/usr/bin/env node
import { cac } from 'cac';
import { SiteError } from '../diagnostics/problem.ts';
import { VERSION } from '../host/installation.ts';
import { exit, printFailure } from './terminal.ts';

// Each command is imported when it runs, so none pays for what another needs.
const cli = cac('precast');

cli
  .command('init [dir]', 'Write a starter site')
  .option('--starter <name>', 'blank, blog, docs, or by default club')
  .action(async (dir, { starter }) => (await import('./init.ts')).init(String(dir ?? '.'), starter?.toString()));
cli
  .command('dev', 'Serve the sources, with live reload and drafts')
  .option('--port <port>', 'The port (default: PORT, else 3000)')
  .option('--host <host>', 'The address to listen on', { default: '127.0.0.1' })
  .action(async (options) => (await import('./dev.ts')).dev(options));
cli
  .command('build', 'Build what changed into dist/')
  .option('--strict', 'Fail on warnings')
  .option('--force', 'Build everything again')
  .option('--drafts', 'Include drafts and future pages')
  .option('--source-maps', 'Publish source maps for scripts and style sheets')
  .option('--json', 'Print the summary as JSON')
  .option('--watch', 'Keep running, and build after each change and whenever a page is due')
  .action(async (options) =>
    options.watch
      ? (await import('./build/watch.ts')).buildAndWatch(options)
      : (await import('./build/build.ts')).buildCommand(options),
  );
cli
  .command('check', 'Find every problem that a build would, and write no output')
  .option('--strict', 'Fail on warnings')
  .option('--drafts', 'Include drafts and future pages')
  .option('--translations', 'List the pages and messages that each language lacks')
  .action(async (options) => (await import('./check.ts')).check(options));
cli
  .command('serve', 'Serve dist/')
  .option('--port <port>', 'The port (default: PORT, else 3000)')
  .option('--host <host>', 'The address to listen on', { default: '127.0.0.1' })
  .option('--watch', 'Also build after each change and whenever a page is due')
  .action(async (options) => (await import('./serve.ts')).serve(options));
cli
  .command('explain <url>', 'Say why a page is static, mixed or dynamic')
  .option('--json', 'Print it as JSON')
  .action(async (url, options) => (await import('./explain.ts')).explain(String(url), options));
cli
  .command('routes', 'List every URL and its owner')
  .option('--json', 'Print it as JSON')
  .action(async (options) => (await import('./routes.ts')).routes(options));
cli
  .command('types', "Write the site's TypeScript types, and schemas of its config and form files")
  .action(async () => (await import('./types.ts')).types());
cli
  .command('entries <action> <entity> [file]', 'export: write entries to standard output; import: read JSON or CSV')
  .option('--format <format>', 'json or csv', { default: 'json' })
  .option('--no-spam', 'With export: leave out the entries flagged as spam')
  .action(async (action, entity, file, { format, spam }) =>
    (await import('./entries.ts')).entries(String(action), String(entity), { format, spam, file: file?.toString() }),
  );

cli
  .command('plugin <action> [handle]', 'list, sync, new <handle> or uninstall <handle>')
  .option('--purge', "With uninstall: delete the plugin's data too")
  .option('--json', 'With list: print it as JSON')
  .action(async (action, handle, options) =>
    (await import('./plugin/plugin.ts')).plugin(String(action), handle?.toString(), options),
  );
cli
  .command('config <action> [...words]', 'list [key], get <key>, set <key> <value> or unset <key>')
  .option('--stored', 'With set: store it in the database, for ctx.settings')
  .option('--json', 'With list or get: print it as JSON')
  .action(async (action, words, options) =>
    (await import('./config/config.ts')).config(String(action), [...words, ...options['--']].map(String), options),
  );
cli
  .command('cache <action>', 'clear: empty the pools and cached blocks, in running servers too')
  .action(async (action) => (await import('./cache.ts')).cache(String(action)));

cli
  .command('jobs <action> [name]', "list: show the plugins' scheduled jobs; run <name>: run one now")
  .action(async (action, name) => (await import('./jobs.ts')).jobs(String(action), name?.toString()));

cli
  .command('host <server>', 'nginx: print a config that serves the static files and passes on the rest')
  .option('--listen <address>', 'Its port, or host and port (default: 80, or 443 with --cert)')
  .option('--upstream <address>', 'Where "precast serve" listens; once for each (default: PORT, else 3000)')
  .option('--root <folder>', 'The folder that holds dist/ on the host (default: this one)')
  .option('--cert <file>', 'The TLS certificate')
  .option('--key <file>', 'Its private key')
  .option('--state <folder>', "For nginx's process id, logs and temporary files, to run it as an ordinary user")
  .option('--include', 'Print only what goes inside "http", for an nginx that has other sites')
  .action(async (server, options) => (await import('./host.ts')).host(String(server), options));
cli
  .command('ban <action> [address]', 'list, add or remove banned addresses and ranges')
  .option('--lifetime <seconds>', 'When a new ban ends (default: never)')
  .option('--reason <text>', 'A note on a new ban')
  .action(async (action, address, options) =>
    (await import('./ban.ts')).ban(String(action), address?.toString(), options),
  );

cli
  .command('backup <file>', 'Copy the database, uploads and key into one file')
  .option('--force', 'Replace the file if it exists')
  .action(async (file, options) => (await import('./backup.ts')).backup(String(file), options));
cli
  .command('restore <file>', "Check a backup, and make it the site's data")
  .option('--force', 'Replace the data that the site has')
  .action(async (file, options) => (await import('./backup.ts')).restore(String(file), options));

cli
  .command('import <source> <from>', 'Write a site here from jekyll, hugo, mkdocs or docusaurus, or a concrete export')
  .option('--check <old>', "List the URLs of the old site's sitemap.xml or built folder that the new site lacks")
  .option('--set <key=value>', "A setting of the old site's config (may be repeated)")
  .option('--within <dir>', 'A folder around the old site that may be read too, such as its repository')
  .option('--files <dir>', "concrete: the site's uploads (default: files/ or content_files/ beside the export)")
  .option('--force', 'Overwrite files that exist')
  .action(async (source, from, { check, set = [], within, files, force }) => {
    const flags = { check: check?.toString(), set: [set].flat().map(String), files: files?.toString(), force };
    await (await import('./import.ts')).importSite(String(source), String(from), {
      ...flags,
      within: within?.toString(),
    });
  });

cli.help();
cli.version(VERSION);

// Node would otherwise end without a word.
process.once('beforeExit', () => {
  printFailure(new SiteError('the command cannot go on. Look for a plugin that awaits a promise that never settles.'));
  process.exit(1);
});

/** A plugin could name its commands like this before Precast did, and keeps them. */
const YIELDING = ['jobs', 'types'];

async function isForPlugin(words: string[], names: string[]): Promise<boolean> {
  const [first = ''] = words;
  if (YIELDING.includes(first)) return (await import('./plugin-command.ts')).hasPluginCommand(words);
  return /^[^-]/.test(first) && !names.includes(first);
}

try {
  const words = process.argv.slice(2);
  const names = cli.commands.map(({ name }) => name);
  if (await isForPlugin(words, names)) {
    await (await import('./plugin-command.ts')).pluginCommand(words, names);
  } else {
    const { options } = cli.parse(process.argv, { run: false });
    if (cli.matchedCommand) await cli.runMatchedCommand();
    else if (!options.help && !options.version) cli.outputHelp();
  }
  await exit(0);
} catch (error) {
  printFailure(error);
  await exit(1);
}
