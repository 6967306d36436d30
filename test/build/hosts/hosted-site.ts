import { request } from 'node:http';
import { plugin } from '../../support/site.ts';

export const LONG = 'A long walk over the ridge. '.repeat(100);

/** A site with one of each thing that a host treats differently. */
export const HOSTED = {
  'content/index.md': `---\naliases: [/old/]\n---\n# Home\n\n${LONG}`,
  'content/grüße.md': '# Grüße',
  'content/mixed.md': '# Mixed\n\n::greeting{word="Hello"}',
  'content/dynamic.md': '---\ncache: false\n---\n# Dynamic',
  'content/contact.md': '# Contact\n\n::form{handle="contact"}',
  'content/notes.txt': LONG,
  'content/_public/_static/.buildinfo': 'sphinx',
  'content/rules.docx': '0123456789',
  'content/_forms/contact.yaml': 'name: Contact\nfields:\n  email: { type: email, required: true }',
  'plugins/probe/templates/blocks/greeting.eta':
    '<p id="greeting"><%= it.model.word %> <%= it.model.name %></p><a href="<%= it.url("/who") %>">who</a>',
  ...plugin(
    'probe',
    `blocks: {
      greeting: {
        options: { word: { type: 'text' } },
        fallback: '<p id="greeting">Welcome</p>',
        load: (ctx, { word }) => ({ word, name: ctx.request.cookies.name ?? ctx.request.query.name ?? 'walker' }),
      },
    },
    routes(router) {
      router.get('/who', (ctx) => (ctx.setCookie('seen', '1'), { ip: ctx.request.ip }));
      router.get('/own', () => new Response('own', { headers: { etag: '"one"' } }));
      router.get('/events', () => new Response(
        new ReadableStream({ start: (stream) => stream.enqueue(Buffer.from('data: first')) }),
        { headers: { 'content-type': 'text/event-stream' } },
      ));
      router.get('/slow', async (ctx) => (ctx.log.info('slow'), await new Promise((go) => setTimeout(go, 300)), 'done'));
    },`,
  ),
};

/** Unlike `fetch`, it sends just these headers and decodes nothing. */
export function raw(url, headers = {}, { method = 'GET', body, send = request, ...options } = {}) {
  return new Promise((resolve, reject) => {
    send(url, { method, headers, agent: false, ...options }, async (res) => {
      const bytes = Buffer.concat(await res.toArray());
      const { date, ...rest } = res.headers;
      resolve({ status: res.statusCode, headers: rest, bytes, text: bytes.toString() });
    })
      .on('error', reject)
      .end(body);
  });
}

export function filledIn(page, email) {
  return new URLSearchParams({ _block: /name="_block" value="(\w+)"/.exec(page)[1], email });
}
