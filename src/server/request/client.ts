import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import type { SecuritySettings } from '../../config/settings/security.ts';
import { indexRanges } from '../../security/ip.ts';

/** Who made a request, and at which address, before any proxy passed it on. */
export interface Client {
  ip: string;
  secure: boolean;
  host: string | undefined;
  country: string | undefined;
}

const withoutMapping = (address: string): string => address.replace(/^::ffff:(?=\d+\.)/i, '');

/** Some proxies add the port. */
function addressIn(hop: string): string | undefined {
  const address = hop.replace(/^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
  return isIP(address) ? withoutMapping(address) : undefined;
}

function listIn(header: string | string[] | undefined): string[] {
  return header
    ? String(header)
        .trim()
        .split(/\s*,\s*/)
    : [];
}

/** Forwarded headers count only as far back as the proxies that added them are the site's own. */
export function clientReader({ proxies, countryHeader }: SecuritySettings): (req: IncomingMessage) => Client {
  const proxiesAt = indexRanges(proxies.map((range) => [range, true]));
  const isProxy = (address: string): boolean => proxiesAt(address).length > 0;

  return ({ socket, headers }) => {
    let ip = withoutMapping(socket.remoteAddress ?? '');
    const secure = 'encrypted' in socket;
    if (!isProxy(ip)) return { ip, secure, host: headers.host, country: undefined };

    // Each proxy appends the address that it saw. Whatever comes before the first stranger is that stranger's word.
    let hops = 0;
    for (const hop of listIn(headers['x-forwarded-for']).reverse()) {
      const address = addressIn(hop);
      if (!address) break;
      ip = address;
      hops++;
      if (!isProxy(ip)) break;
    }
    const forwarded = (name: string): string | undefined => listIn(headers[name]).slice(-Math.max(hops, 1))[0];
    const scheme = forwarded('x-forwarded-proto');
    const country = countryHeader && String(headers[countryHeader]).toUpperCase();
    return {
      ip,
      secure: scheme ? scheme.toLowerCase() === 'https' : secure,
      host: forwarded('x-forwarded-host') ?? headers.host,
      // CDNs write XX for an unknown country.
      country: country && /^(?!XX)[A-Z]{2}$/.test(country) ? country : undefined,
    };
  };
}
