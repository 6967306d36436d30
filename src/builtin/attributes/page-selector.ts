import { posix } from 'node:path';
import { defineAttributeType, html, InvalidValue } from 'precast';

function decoded(path: string): string {
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}

export const pageSelector = defineAttributeType({
  name: 'attributes.types.page_selector',
  icon: '¶',
  parse(input) {
    if (typeof input !== 'string' || /^[a-z][a-z\d+.-]*:|^\/\//i.test(input.trim())) {
      throw new InvalidValue('must be the path of a page of this site, like /about/', {
        key: 'attributes.page.invalid',
      });
    }
    const path = posix
      .join('/', decoded(input.trim()).normalize())
      .replace(/^(?:\/content(?=\/))?(.*?)(?:\/_?index)?\.md$/, '$1/')
      .replace(/\/index\.html$/, '/');
    return /(\/|\.html)$/.test(path) ? path : `${path}/`;
  },
  pages: (path: string) => [path],
  display: (path: string, _key, { base }) =>
    html`<a href="${(base + path).split('/').map(encodeURIComponent).join('/')}">${path}</a>`,
});
