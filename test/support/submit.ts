export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

/** Sends the last form in `html` as a browser would, with its own hidden inputs. */
export function send(server, html, fields, accept = 'text/html') {
  const form = html.slice(html.lastIndexOf('<form'));
  const hidden = [...form.matchAll(/type="hidden" name="(_\w+)" value="([^"]*)"/g)].map((match) => match.slice(1));
  const body = new FormData();
  for (const [name, value] of Object.entries({ ...Object.fromEntries(hidden), ...fields })) body.append(name, value);
  const action = /action="([^"]+)"/.exec(form)[1].replaceAll('&amp;', '&');
  return server.fetch(action, { method: 'POST', body, headers: { accept } });
}

export async function submit(server, path, fields, accept) {
  return send(server, await server.text(path), fields, accept);
}
