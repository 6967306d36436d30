import { execFileSync } from 'node:child_process';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { findProgram } from '../support/programs.ts';
import { plugin, servedSite } from '../support/site.ts';
import { PNG, submit } from '../support/submit.ts';

const prlimit = findProgram(['prlimit']);

describe.runIf(prlimit)('with no room on the disk', async () => {
  const { server } = await servedSite({
    'content/_forms/note.yaml': 'fields: { text: { type: text }, photo: { type: image_file } }',
    'content/index.md': '::form{handle="note"}',
    ...plugin(
      'club',
      `routes(router) {
        router.get('/pid', () => String(process.pid));
        router.post('/note', (ctx) => ctx.entries('note').create(ctx.request.body));
      }`,
    ),
  });
  const pid = await server.text('/pid');

  /** The system refuses the server's writes past this size of a file. */
  function limitFiles(bytes: number | 'unlimited'): void {
    execFileSync(String(prlimit), ['--pid', pid, `--fsize=${bytes}:`]);
  }

  function fill(room: number): void {
    limitFiles(room);
    onTestFinished(() => limitFiles('unlimited'));
  }

  const health = async (path = '') => (await server.fetch(`/_precast/health${path}`)).status;
  const postToRoute = (body: FormData) =>
    server.fetch('/note', { method: 'POST', body, headers: { accept: 'text/html' } });

  test('an upload gets 503 and its text back, and health fails until one of that size fits', async () => {
    const fields = { text: 'Kept', photo: new File([PNG, new Uint8Array(3e6)], 'a.png') };
    expect(await health()).toBe(200);
    fill(2e6);
    const asJson = await submit(server, '/', fields, 'application/json');
    const asPage = await submit(server, '/', fields);
    expect([asJson.status, asPage.status, await health()]).toEqual([503, 503, 503]);
    expect(await asPage.text()).toMatch(/could not save this.*value="Kept"/s);
    await vi.waitFor(() => expect(JSON.stringify(server.log)).toContain('the disk cannot be written: EFBIG'));

    limitFiles('unlimited');
    expect(await health()).toBe(200);
    expect((await submit(server, '/', fields)).status).toBe(303);
  });

  test("a database that cannot grow is 503 in a form, in a plugin's route and for health", async () => {
    const body = new FormData();
    body.set('text', 'Kept too');
    fill(70_000);
    expect((await submit(server, '/', { text: 'Kept' })).status).toBe(503);
    const response = await postToRoute(body);
    expect([response.status, await response.text()]).toEqual([503, expect.stringMatching(/Kept too.*Send it again/s)]);
    expect(await server.text('/_precast/health')).toBe('the database cannot be written\n');

    limitFiles('unlimited');
    expect([await health(), await health('/storage'), (await postToRoute(body)).status]).toEqual([200, 200, 200]);
  });
});
