import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { plugin, siteWith } from '../support/site.ts';
import { movableClock, running, serving, soon } from './running.ts';

const PAGES = 40;

/** It notes which process builds, in the site's own folder, and has blocks that end that process or have a lifetime. */
const probe = plugin(
  'probe',
  `on: { start: (ctx, { mode }) => mode === 'build' && writeFileSync('builder.pid', String(process.pid)) },
  blocks: {
    crash: { load: () => process.exit(7) },
    time: { cache: { output: true, lifetime: 3600 }, load: () => ({ now: Date.now() }) },
  }`,
  `import { writeFileSync } from 'node:fs';`,
);
const files = {
  ...probe,
  'plugins/probe/templates/blocks/crash.eta': '',
  'plugins/probe/templates/blocks/time.eta': 'At <%= it.model.now %>.',
  'content/index.md': '# Home',
};

const builderOf = (site) => Number(readFileSync(join(site.root, 'builder.pid'), 'utf8'));
const errorsIn = ({ log }) => log.filter(({ level }) => level === 'error').map(({ message }) => message);

test('build --watch builds after a change and at the end of a lifetime, tells of a failure, and then rests', async () => {
  const site = await siteWith({ ...files, 'content/clock.md': '::time' });
  const clock = await movableClock(site);
  const { log, stop } = running(site, ['build', '--watch', '--json'], clock.env);
  await soon(() => log).toMatchObject([{ pages: 3, nextBuildAt: expect.any(String) }]);

  await site.write('content/index.md', '::nothing');
  await soon(() => log.at(-1).errors).toMatchObject([{ file: 'content/index.md', line: 1 }]);
  expect(await site.read('/')).toContain('Home');
  await site.write('content/index.md', '# Home\n\nMended');
  await soon(() => log.at(-1)).toMatchObject({ rendered: 1, written: 1 });
  expect(await site.read('/')).toContain('Mended');

  const before = await site.read('/clock/');
  await clock.moveTo(Date.parse(log.at(-1).nextBuildAt));
  await soon(() => site.read('/clock/')).not.toBe(before);
  const buildsOn = async () => {
    const noted = () => statSync(join(site.root, 'builder.pid')).mtimeMs;
    const [first] = [noted(), await sleep(500)];
    return noted() !== first;
  };
  await soon(buildsOn).toBe(false);
  expect(await stop()).toEqual([0, null]);
  expect(await site.build()).toMatchObject({ rendered: 0, written: 0 });
});

test('a builder that crashes, or is killed at any moment, leaves the site up and each page old or new', async () => {
  const writeAll = async (version) => {
    for (let page = 0; page < PAGES; page++) await site.write(`content/p${page}.md`, `Version ${version} of ${page}.`);
  };
  const site = await siteWith(files);
  await writeAll(0);
  const server = await serving(site, ['--watch']);

  await site.write('content/index.md', '::crash');
  await soon(() => errorsIn(server)).toEqual([expect.stringContaining('the builder ended with the exit code 7')]);
  expect(await server.text('/')).toContain('Home');
  await site.write('content/index.md', '# Back');
  await soon(() => server.text('/')).toContain('Back');

  for (const [version, delay] of [30, 70].entries()) {
    const builder = builderOf(site);
    await writeAll(version + 1);
    await sleep(delay);
    process.kill(builder, 'SIGKILL');
    for (let page = 0; page < PAGES; page += 3) {
      const whole = RegExp(`Version (${version}|${version + 1}) of ${page}\\..*</html>$`, 's');
      expect(await server.text(`/p${page}/`)).toMatch(whole);
      expect(await site.read(`/p${page}/`)).toMatch(whole);
    }
    await site.write('content/index.md', `# After ${version}`);
    await soon(() => server.text('/')).toContain(`After ${version}`);
    expect(await site.read(`/p${PAGES - 1}/`)).toContain(`Version ${version + 1}`);
  }

  // The builder holds the server's pipes, so this also waits for it to notice that it is alone.
  await server.stop('SIGKILL');
  await site.write('content/index.md', '---\ndate: soon\n---');
  const again = await serving(site, ['--watch']);
  expect(await again.text('/')).toContain('After 1');
  expect(errorsIn(again)).toEqual([expect.stringContaining('content/index.md:2')]);
});

test('serve --watch with nothing to serve ends with the errors of its build', async () => {
  const site = await siteWith({ 'content/index.md': '---\ndate: soon\n---' });
  const { code, stderr } = await site.run('serve', '--watch', '--port', '0');
  expect([code, stderr]).toEqual([1, expect.stringContaining('content/index.md:2')]);
});
