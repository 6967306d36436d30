import type { Place, Report } from '../../diagnostics/problem.ts';
import { closest } from '../../diagnostics/suggest.ts';
import type { Json } from '../../formats/json.ts';
import { permissionsOf } from '../../host/permissions.ts';
import { pageKey } from '../../render/pages/fields.ts';
import type { PageEntry } from '../../render/pages/page-index.ts';
import type { Site } from '../../render/site/site.ts';
import { type Audience, audienceOf } from '../../security/access.ts';

const TURN_ON = 'Add "accounts: true" under "plugins" in config/site.yaml';

/** One slip of the finger from "access". Words that are further away, such as "success", are attributes. */
const SLIP = /^(?:[a-z]?access[a-z]?|ac{1,3}e{0,2}s{1,3}|ccess|cacess|acecss|accses|acce(?:[a-z]s|s[a-z]))$/i;

const hasAccounts = ({ plugins }: Site): boolean => plugins.some(({ handle }) => handle === 'accounts');

/** Groups are stored, so a build cannot tell that one is missing. A name that nobody holds lets only admins in. */
export function checkAccess(site: Site, audience: Audience, place: () => Place, report: Report): void {
  if (!hasAccounts(site)) {
    report.error(place(), `access needs accounts, which are off. ${TURN_ON}, or remove "access".`);
    return;
  }
  const known = ['members', 'admins', ...permissionsOf(site.plugins).map(({ handle }) => handle)];
  for (const handle of audience.flat().filter((each) => !known.includes(each))) {
    const guess = closest(handle, known);
    const cause = `unless there is a group "${handle}", only administrators get in`;
    if (guess) report.warn(place(), `access: ${cause}. Did you mean "${guess}"?`);
  }
}

/** Taken for an attribute, a misspelt key would leave its page public. */
export function checkKeySpelling(site: Site, key: string, value: Json, place: () => Place, report: Report): void {
  if (!SLIP.test(key) || key.toLowerCase() === 'access' || pageKey(site.model, key)) return;
  // Without accounts, only the value tells a slip from a word such as the French "acces".
  if (!hasAccounts(site) && value !== 'members' && value !== 'admins') return;
  report.error(place(), `"${key}" restricts nothing. Did you mean "access"? If not, declare it as an attribute key.`);
}

/** Checks `access` wherever pages and code say it. `placeOf` is undefined for a key that a page has by default. */
export function checkAllAccess(
  site: Site,
  content: PageEntry[],
  placeOf: (page: PageEntry, key: string) => Place | undefined,
  report: Report,
): void {
  const accounts = hasAccounts(site);
  for (const page of content) {
    const own = page.audience && placeOf(page, 'access');
    if (page.audience && own) checkAccess(site, page.audience, () => own, report);
    for (const [key, value] of Object.entries(page.attributes ?? {})) {
      const place = SLIP.test(key) ? placeOf(page, key) : undefined;
      if (place) checkKeySpelling(site, key, value, () => place, report);
    }
  }
  const inCode = [
    ...[...site.singlePages.values()].map(({ plugin, definition }) => ({ plugin, access: definition.access })),
    ...[...site.singlePages.values(), ...site.pageTypes.values()].flatMap(({ plugin, actions }) =>
      Array.from(actions.values(), ({ access }) => ({ plugin, access })),
    ),
  ].map(({ plugin, access }) => ({ plugin, audience: audienceOf(access) }));
  for (const { plugin, audience } of [...inCode, ...site.routes]) {
    if (audience) checkAccess(site, audience, () => ({ file: plugin.file }), report);
  }
  for (const { plugin, pattern } of accounts ? [] : site.routes.filter(({ scopes }) => scopes)) {
    report.error(plugin, `the route ${pattern} has scopes, which need accounts. ${TURN_ON}.`);
  }
}
