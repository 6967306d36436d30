import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { siteWith } from '../../support/site.ts';
import { signIn, WITH_EDITOR } from './desk.ts';

const ROUNDS = Number(process.env.RUNS ?? 1);
const textOf = (count) => `Save ${count}\n\n${'Many words. '.repeat(5000)}\n\nEnd ${count}\n`;

test(
  'a server that is killed during saves leaves the file old or new, and serves it when it starts again',
  async () => {
    const site = await siteWith({ ...WITH_EDITOR, 'content/index.md': textOf(0) });
    const read = () => readFileSync(join(site.root, 'content/index.md'), 'utf8');
    let server = await site.watch();
    await server.fetch('/staff', { method: 'POST' });
    for (let [round, count] = [0, 0]; round < ROUNDS; round++) {
      const owner = await signIn(server, 'owner');
      const save = () => owner.save('content/index.md', { body: textOf(++count) });
      await save();
      const saving = (async () => {
        for (;;) await save();
      })().catch(() => undefined);
      // Each moment at which the file is looked at could be that of a crash.
      for (const end = Date.now() + 150 + ((round * 37) % 300); Date.now() < end; await setTimeout(1))
        expect([textOf(count - 2), textOf(count - 1), textOf(count)].includes(read())).toBe(true);
      await server.stop('SIGKILL');
      await saving;

      count = Number(/\d+/.exec(read()));
      expect(read() === textOf(count)).toBe(true);
      server = await site.watch();
      await expect.poll(() => server.text('/'), { timeout: 20_000 }).toContain(`End ${count}<`);
    }
  },
  60_000 * ROUNDS,
);
