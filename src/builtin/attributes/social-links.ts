import { defineAttributeType, html, InvalidValue, type SocialLink } from 'precast';
import { isRecord, textsOf } from './input.ts';
import { isWebAddress, webLink } from './url.ts';

const EXAMPLE = '[{ service: Mastodon, url: https://example.org/@club }]';

function linkOf(named: unknown, address: unknown): SocialLink[] {
  if ([named, address].some((part) => typeof part === 'object' && part !== null)) {
    throw new InvalidValue(`must be a list like ${EXAMPLE}`, {
      key: 'attributes.social.list',
      values: { example: EXAMPLE },
    });
  }
  const [[service], [url]] = [textsOf(named), textsOf(address)];
  if (service === undefined && url === undefined) return [];
  if (url === undefined || !isWebAddress(url)) {
    throw new InvalidValue('must have, for each service, an address that starts with https:// or http://', {
      key: 'attributes.social.invalid',
    });
  }
  return [{ service: service ?? new URL(url).hostname.replace(/^www\./, ''), url }];
}

/** A link is `{ service, url }`, `{ Mastodon: url }` or an address alone. A form posts its rows by number. */
function linksOf(item: unknown): SocialLink[] {
  if (!isRecord(item)) return linkOf(undefined, item);
  if ('url' in item || 'service' in item) return linkOf(item.service, item.url);
  return Object.entries(item).flatMap(([name, row]) =>
    isRecord(row) ? linkOf(row.service, row.url) : linkOf(name, row),
  );
}

export const socialLinks = defineAttributeType({
  name: 'attributes.types.social_links',
  icon: '⁂',
  grouped: () => true,
  parse(input) {
    const links = [input].flat().flatMap(linksOf);
    return links.length > 0 ? links : undefined;
  },
  display: (links: SocialLink[]) =>
    html`${links.map(({ service, url }, index) => html`${index > 0 ? ', ' : ''}${webLink(url, service)}`)}`,
  text: (links: SocialLink[]) => links.map(({ service, url }) => `${service} ${url}`).join(', '),
  filter: (query, input, key) => query.where(`${key.handle}.service`, 'contains', textsOf(input)[0]),
});
