import { escapeHtml } from '../../formats/html.ts';
import type { Project } from '../site/project.ts';
import { linkTo } from './urls.ts';

const TAG = /<[a-z][^\s/<>]*\s(?:[^<>"']|"[^"]*"|'[^']*')*>/gi;
const ATTRIBUTE = /(\s)([^\s"'<>=]+)=("[^"]*"|'[^']*'|[^\s"'>]+)/g;
const URL_ATTRIBUTES = /^(href|src|srcset|action|formaction|poster)$/i;

/** Gives the origin at which a link from the root is to be asked for, if that is not the page's own. */
export type OriginOf = (link: string) => string | undefined;

const isFromRoot = (link: string): boolean => /^\/(?![/\\])/.test(link);

export function moveLink(link: string, originOf: OriginOf): string {
  return ((isFromRoot(link) && originOf(link)) || '') + link;
}

function mapAttributes(tag: string, change: (name: string, value: string) => string): string {
  return tag.replace(ATTRIBUTE, (whole, space: string, name: string, written: string) => {
    const quote = /^["']/.exec(written)?.[0] ?? '';
    const value = quote ? written.slice(1, -1) : written;
    const changed = change(name.toLowerCase(), value);
    return changed === value ? whole : `${space}${name}=${quote || '"'}${changed}${quote || '"'}`;
  });
}

function moveAttribute(name: string, value: string, originOf: OriginOf): string {
  return name === 'srcset' ? value.replace(/\S+/g, (link) => moveLink(link, originOf)) : moveLink(value, originOf);
}

/** Points the links of some HTML at the host that has them. `only` narrows which tags count. */
export function moveLinks(html: string, originOf: OriginOf, only?: RegExp): string {
  return html.replace(TAG, (tag) =>
    only?.test(tag) === false
      ? tag
      : mapAttributes(tag, (name, value) => (URL_ATTRIBUTES.test(name) ? moveAttribute(name, value, originOf) : value)),
  );
}

/** Points the forms of the page at `path` to a runtime that is elsewhere, and with them all URLs of the server's own. */
export function towardsRuntime(site: Project, path: string, html: string): string {
  const { runtime } = site.settings;
  if (!runtime) return html;
  const [here, own] = [escapeHtml(linkTo(site, path)), escapeHtml(linkTo(site, '/_precast/'))];
  const ofOwn: OriginOf = (link) => (link.startsWith(own) ? runtime : undefined);
  const actionAt = (action: string): string =>
    /^([a-z][a-z\d+.-]*:|[/\\]{2})/i.test(action) ? action : new URL(action, runtime + here).href;

  return html.replace(TAG, (tag) => {
    const posts = /^<form\s/i.test(tag) && /\smethod=["']?post\b/i.test(tag);
    if (!posts && !tag.includes(own)) return tag;
    const whole = posts && !/\saction=/i.test(tag) ? tag.replace(/>$/, ' action="">') : tag;
    return mapAttributes(whole, (name, value) => {
      if (posts && name === 'action') return actionAt(value);
      // What a visitor typed is given back in `value`.
      return name === 'value' ? value : moveAttribute(name, value, ofOwn);
    });
  });
}
