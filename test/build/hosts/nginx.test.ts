import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:https';
import { connect } from 'node:net';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { nginxPath, startNginx } from '../../support/nginx.ts';
import { findProgram } from '../../support/programs.ts';
import { servedSite } from '../../support/site.ts';
import { filledIn, HOSTED, raw } from './hosted-site.ts';

const hasIpv6 = Object.values(networkInterfaces()).some((each) => each?.some(({ address }) => address === '::1'));
const openssl = findProgram(['openssl']);

describe.runIf(nginxPath).each(['', '/our club'])('nginx, with the prefix "%s"', async (prefix) => {
  const { site, server } = await servedSite({
    ...HOSTED,
    'content/app.mjs': 'export {};',
    'content/site.webmanifest': '{}',
    'config/site.yaml': `theme: bare\nurl: http://example.org${prefix}/`,
    'config/security.yaml': 'proxies: loopback\nrateLimit: { posts: 5 }\nheaders: { X-Price: "$5 \\"only\\"" }',
  });
  const nginx = await startNginx(site, [server.url]);
  afterAll(nginx.stop);
  const base = encodeURI(prefix);
  const get = (path, headers, options) => raw(nginx.url + base + path, headers, options);
  const form = { 'content-type': 'application/x-www-form-urlencoded' };
  const body = String(filledIn(await site.read('/contact/'), 'ada@example.org'));
  const post = (headers) => get('/contact/', { ...form, ...headers }, { method: 'POST', body });

  test('serves what is static itself, with the headers of the runtime, and passes on the rest', async () => {
    const own = await get('/gr%C3%BC%C3%9Fe/');
    expect(own.text).toBe(await site.read('/grüße/'));
    expect(own.headers).toMatchObject({ 'x-price': '$5 "only"', 'cache-control': 'no-cache' });
    const script = /src="[^"]*(\/assets\/[^"]+)"/.exec(await site.read('/mixed/'))[1];
    expect((await get(script)).headers['cache-control']).toContain('immutable');
    expect((await get('/notes.txt')).headers['content-type']).toBe('text/plain; charset=utf-8');
    expect((await get('/_static/.buildinfo')).text).toBe('sphinx');
    expect((await get('/rules.docx')).headers['content-type']).toContain('wordprocessingml');
    expect((await get('/', { via: '1.1 cdn', 'accept-encoding': 'gzip' })).headers['content-encoding']).toBe('gzip');

    expect((await get('/mixed/', { cookie: 'name=Ada' })).text).toContain('Hello Ada');
    expect((await get('/mixed/index.html')).text).toContain('Hello walker');
    expect((await get('/dynamic/')).text).toContain('Dynamic');
    expect((await get('/old/')).headers.location).toBe(`${base}/`);
    expect((await get('/contact')).headers.location).toBe(`${base}/contact/`);
    expect((await post()).status).toBe(303);
    for (const path of ['/_headers', '/404.html', '/nowhere/']) expect((await get(path)).status).toBe(404);

    const passedOn = () => server.log.flatMap(({ path }) => path?.slice(base.length) ?? []);
    await vi.waitFor(() => expect(passedOn()).toContain('/nowhere/'));
    expect(passedOn().join()).not.toMatch(/gr%|assets|notes|_static/);
  });

  test('passes on a health check that names no host, and an event while its stream is open', async () => {
    const socket = connect(new URL(nginx.url).port, '127.0.0.1');
    socket.write('GET /_precast/health HTTP/1.0\r\n\r\n');
    expect(await text(socket)).toMatch(/^HTTP\/1.1 200/);
    const events = (await nginx.fetch(`${base}/events`)).body.getReader();
    expect(Buffer.from((await events.read()).value).toString()).toBe('data: first');
    await events.cancel();
  });

  test.runIf(!prefix)('with TLS on its usual port, redirects port 80', async () => {
    const { stdout } = await site.run('host', 'nginx', '--cert=a.pem', '--key=a.key');
    expect(stdout).toMatch(
      /listen 443 ssl;.*listen \[::\]:443 ssl;.*listen 80;\s+listen \[::\]:80;\s+server_name "example.org";\s+return 308 https:/s,
    );
  });

  test.runIf(openssl && !prefix)('ends TLS, and the runtime sees the real scheme, host and address', async () => {
    const [cert, key] = ['cert.pem', 'key.pem'].map((name) => join(site.root, name));
    const subject = ['-subj', '/CN=club.test', '-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:prime256v1'];
    execFileSync(openssl, ['req', '-x509', '-nodes', ...subject, '-out', cert, '-keyout', key], { stdio: 'ignore' });
    const secure = await startNginx(site, [server.url], ['--cert', cert, '--key', key]);
    onTestFinished(secure.stop);
    const tls = { send: request, ca: readFileSync(cert), servername: 'club.test' };
    const ask = (path, headers, options) =>
      raw(secure.url.replace('http', 'https') + path, { host: 'club.test', ...headers }, { ...tls, ...options });

    const who = await ask('/who', { 'x-forwarded-for': '203.0.113.9', 'x-forwarded-proto': 'http' });
    expect(JSON.parse(who.text).ip).toBe('127.0.0.1');
    expect(who.headers['set-cookie'][0]).toContain('Secure');
    const postFrom = async (origin, headers) =>
      (await ask('/contact/', { ...form, origin, ...headers }, { method: 'POST', body })).status;
    expect(await postFrom('https://club.test')).toBe(303);
    expect(await postFrom('https://evil.test', { 'x-forwarded-host': 'evil.test' })).toBe(403);
  });

  test.runIf(hasIpv6 && !prefix)("included in a system's config, has our types and listens on IPv6 too", async () => {
    const included = await startNginx(site, [server.url], ['--include'], '');
    onTestFinished(included.stop);
    const typeOf = async (path: string) => (await included.fetch(path)).headers.get('content-type');
    expect(await typeOf('/app.mjs')).toBe('text/javascript; charset=utf-8');
    expect(await typeOf('/site.webmanifest')).toBe('application/manifest+json');
    const who = await fetch(`${included.url.replace('127.0.0.1', '[::1]')}/who`);
    expect(await who.json()).toMatchObject({ ip: '::1' });
  });

  test('says how to get back a post that is too large for it', async () => {
    const socket = connect(Number(new URL(nginx.url).port), '127.0.0.1');
    socket.write(`POST ${base}/contact/ HTTP/1.0\r\nContent-Length: 9000000000\r\n\r\n`);
    expect(String(await once(socket, 'data').finally(() => socket.destroy()))).toMatch(
      /^HTTP\/1.1 413.*Go back, and send it again with smaller files/s,
    );
  });

  test('lets no forged address past the rate limit', async () => {
    const statuses = [];
    for (let n = 0; n < 6; n++) statuses.push((await post({ 'x-forwarded-for': `203.0.113.${n}` })).status);
    expect(statuses.at(-1)).toBe(429);
  });

  test('follows a build that turns pages live and static, with the same config', async () => {
    await site.write('content/grüße.md', '::greeting{word="Grüezi"}');
    await site.write('content/dynamic.md', '# Fixed');
    await site.build();
    await vi.waitFor(async () => expect((await get('/gr%C3%BC%C3%9Fe/')).text).toContain('Grüezi walker'), 10_000);
    expect((await get('/dynamic/')).headers).toHaveProperty('last-modified');
  });

  test('with the runtime down, static pages answer and mixed ones show their fallbacks', async () => {
    await server.stop();
    expect((await get('/')).status).toBe(200);
    const mixed = await get('/mixed/');
    expect(mixed).toMatchObject({ status: 200, headers: { 'cache-control': 'no-store' } });
    expect(mixed.text).toContain('Welcome');
    const unsent = await post();
    expect(unsent).toMatchObject({ status: 503, headers: { 'content-type': 'text/html; charset=utf-8' } });
    expect(unsent.text).toContain('Your browser still has what you typed');
    expect(await get('/who')).toMatchObject({ status: 503, text: expect.stringContaining('try again in a moment') });
  });
});
