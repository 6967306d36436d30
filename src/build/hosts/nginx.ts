import type { Settings } from '../../config/settings/settings.ts';
import { digest } from '../../formats/hash.ts';
import type { Translator } from '../../languages/translator.ts';
import { IMMUTABLE, sharedFor } from '../../render/output/cache-control.ts';
import { EXPIRING, LIVE_MARKS } from '../../render/output/manifest.ts';
import { securityHeaders, sharingHeaders } from '../../server/guards/gate.ts';
import { type NoticeName, noticeOf } from './nginx-notices.ts';

export interface NginxOptions {
  /** The folder that holds `dist/`. */
  root: string;
  listen: string;
  upstreams: string[];
  tls?: { cert: string; key: string };
  /** Where nginx keeps its own files, if not where it was compiled to. */
  state?: string;
  /** Only what goes inside `http`. */
  include: boolean;
  /** For the pages that nginx shows itself. */
  translator: Translator;
  /** Those in front of nginx. */
  outerProxies: string[];
}

/** Spelt out, since nginx's own list is in a different place on each system, and lacks some of these. */
const TYPES = `text/html html htm; text/css css; text/javascript js mjs; text/plain txt; text/markdown md; text/csv csv;
text/calendar ics; text/vtt vtt; application/json json map; application/manifest+json webmanifest;
application/xml xml xsl; application/atom+xml atom; application/rss+xml rss; application/gpx+xml gpx;
application/pdf pdf; application/zip zip; application/epub+zip epub; application/wasm wasm;
image/svg+xml svg; image/png png; image/jpeg jpg jpeg; image/gif gif; image/webp webp; image/avif avif;
image/x-icon ico; font/woff2 woff2; font/woff woff; font/ttf ttf; font/otf otf;
audio/mpeg mp3; audio/mp4 m4a; audio/ogg ogg; audio/wav wav; video/mp4 mp4; video/webm webm;
audio/flac flac; video/quicktime mov; image/bmp bmp; image/tiff tif tiff; application/xhtml+xml xhtml;
application/geo+json geojson; application/vnd.google-earth.kml+xml kml; application/gzip gz; application/rtf rtf;
application/msword doc; application/vnd.ms-excel xls; application/vnd.ms-powerpoint ppt;
application/vnd.openxmlformats-officedocument.wordprocessingml.document docx;
application/vnd.openxmlformats-officedocument.spreadsheetml.sheet xlsx;
application/vnd.openxmlformats-officedocument.presentationml.presentation pptx;
application/vnd.oasis.opendocument.text odt; application/vnd.oasis.opendocument.spreadsheet ods;
application/vnd.oasis.opendocument.presentation odp;`;

const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;
const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
const indented = (text: string): string => text.replace(/^(?=.)/gm, '  ');
const block = (head: string, ...lines: (string | string[])[]): string =>
  `${head} {\n${indented(lines.flat().join('\n'))}\n}`;

/** A port alone is that port on every address, of both IPv4 and IPv6. */
function listenOn(address: string, flags = ''): string[] {
  const addresses = /^\d+$/.test(address) ? [address, `[::]:${address}`] : [address];
  return addresses.map((each) => `listen ${each}${flags};`);
}

/** `id` starts every name, so that one nginx can hold several sites. */
function variables(id: string, { base, cache, languages }: Settings, { outerProxies }: NginxOptions): string[] {
  const prefix = escapeRegExp(base);
  const below = (pattern: string): string => quoted(`~^${prefix}${pattern}$`);
  const ifProxy = (name: string, theirs: string, ours: string): string =>
    block(`map "$${id}_proxy:${theirs}" $${id}_${name}`, `"~^1:." ${theirs};`, `default ${ours};`);
  return [
    '# The file that a URL stands for. "/." is never one.',
    block(
      `map $uri $${id}_file`,
      `${below('/(_headers|_redirects|404\\.html)')} /.;`,
      languages.map(({ folder }) => `${below(`/${folder}/404\\.html`)} /.;`),
      `${below('/(.*/)?\\.git(/.*)?')} /.;`,
      `${below(`(?<${id}_path>/(.*/)?)`)} "\${${id}_path}index.html";`,
      `${below(`(?<${id}_path>/.*)`)} $${id}_path;`,
      'default /.;',
    ),
    block(
      `map $${id}_file $${id}_cache`,
      `"~\\.html?$" "${sharedFor(cache.lifetime)}";`,
      `"~^/assets/" "${IMMUTABLE}";`,
      'default "public, max-age=0";',
    ),
    '# Forwarded headers are passed on only from the proxies in config/security.yaml.',
    block(
      `geo $${id}_proxy`,
      outerProxies.map((range) => `${range} 1;`),
      'default 0;',
    ),
    block(`map $${id}_proxy $${id}_for`, '1 $proxy_add_x_forwarded_for;', 'default $remote_addr;'),
    ifProxy('proto', '$http_x_forwarded_proto', '$scheme'),
    '# A health check in HTTP/1.0 names no host, which the runtime needs.',
    block(`map $http_host $${id}_asked`, '"" $host;', 'default $http_host;'),
    ifProxy('host', '$http_x_forwarded_host', `$${id}_asked`),
    '# nginx has no other way to write this sign.',
    block(`geo $${id}_sign`, 'default "$";'),
  ];
}

function locations(id: string, settings: Settings, { root, translator }: NginxOptions): string[] {
  const { security, url, runtime, lang, languages, base } = settings;
  const headers = [
    ...securityHeaders(security, (runtime ?? url ?? '').startsWith('https:')),
    ...sharingHeaders(settings),
  ];
  const ownHeaders = (cacheControl: string): string[] => [
    ...headers.map(
      ([name, value]) => `add_header ${name} ${quoted(value).replaceAll('$', () => `\${${id}_sign}`)} always;`,
    ),
    `add_header cache-control ${cacheControl};`,
  ];
  const notice = (name: NoticeName, status: number): string =>
    block(
      `location @${name}`,
      'types {}',
      'default_type text/html;',
      ownHeaders('no-store always'),
      ...languages
        .filter((language) => language.lang !== lang)
        .map(({ home, lang }) =>
          block(
            `if ($uri ~ ${quoted(`^${escapeRegExp(base + home)}`)})`,
            `return ${status} '${noticeOf(translator, lang, name)}';`,
          ),
        ),
      `return ${status} '${noticeOf(translator, lang, name)}';`,
    );
  const country = security.countryHeader;
  return [
    '# Static pages and files. 418 is only a way to reach the runtime.',
    block(
      'location /',
      'error_page 418 = @runtime;',
      'error_page 413 @too_large;',
      'if ($request_method !~ "^(GET|HEAD)$") { return 418; }',
      `if (-f ${quoted(`${root}/${LIVE_MARKS}$${id}_file`)}) { return 418; }`,
      ownHeaders(`$${id}_cache`),
      `try_files $${id}_file @runtime;`,
    ),
    block(
      'location @runtime',
      `proxy_pass http://${id};`,
      'proxy_http_version 1.1;',
      'proxy_connect_timeout 3s;',
      'proxy_set_header Connection "";',
      `proxy_set_header Host $${id}_asked;`,
      `proxy_set_header X-Forwarded-For $${id}_for;`,
      `proxy_set_header X-Forwarded-Proto $${id}_proto;`,
      `proxy_set_header X-Forwarded-Host $${id}_host;`,
      country ? `proxy_set_header ${country} $${id}_country;` : [],
      '# Room for long redirects and cookies.',
      'proxy_buffer_size 16k;',
      'proxy_buffers 8 16k;',
      'error_page 502 504 = @down;',
      'error_page 413 @too_large;',
    ),
    '# With the runtime down, a mixed page shows its fallbacks. One that may have expired is not shown.',
    block(
      'location @down',
      'error_page 503 @unsent;',
      'error_page 418 = @unavailable;',
      'if ($request_method !~ "^(GET|HEAD)$") { return 503; }',
      ['', '/index.html'].map(
        (index) => `if (-f ${quoted(`${root}/${LIVE_MARKS}${EXPIRING}$${id}_file${index}`)}) { return 418; }`,
      ),
      ownHeaders('no-store'),
      `try_files $${id}_file $${id}_file/index.html @unavailable;`,
    ),
    notice('unavailable', 503),
    notice('unsent', 503),
    notice('too_large', 413),
  ];
}

function site(settings: Settings, options: NginxOptions): string {
  const { root, listen, upstreams, tls } = options;
  const { limits, countryHeader } = settings.security;
  const id = `precast_${digest(root).slice(0, 4)}`;
  const address = settings.runtime ?? settings.url;
  const name = `server_name ${address ? quoted(new URL(address).hostname) : '_'};`;
  const plain = tls && /(^|:)443$/.test(listen) && listen.replace(/443$/, '80');
  return [
    block(
      `upstream ${id}`,
      upstreams.map((upstream) => `server ${upstream} max_fails=0;`),
      'keepalive 32;',
    ),
    ...variables(id, settings, options),
    ...(countryHeader
      ? [block(`map $${id}_proxy $${id}_country`, `1 $http_${countryHeader.replaceAll('-', '_')};`, 'default "";')]
      : []),
    block(
      'server',
      listenOn(listen, tls ? ' ssl' : ''),
      name,
      tls
        ? [
            `ssl_certificate ${quoted(tls.cert)};`,
            `ssl_certificate_key ${quoted(tls.key)};`,
            'ssl_protocols TLSv1.2 TLSv1.3;',
          ]
        : [],
      `root ${quoted(`${root}/dist/public`)};`,
      block('types', TYPES),
      'default_type application/octet-stream;',
      'server_tokens off;',
      'recursive_error_pages on;',
      `client_max_body_size ${Math.ceil((limits.fieldBytes + limits.files * limits.fileBytes) / 2 ** 20) + 1}m;`,
      'charset utf-8;',
      'charset_types text/css text/javascript text/plain text/markdown text/csv text/calendar;',
      'gzip on;',
      'gzip_vary on;',
      'gzip_proxied any;',
      'gzip_min_length 1024;',
      'gzip_types text/css text/javascript text/plain application/javascript application/json application/xml image/svg+xml;',
      locations(id, settings, options),
    ),
    ...(plain ? [block('server', listenOn(plain), name, 'return 308 https://$host$request_uri;')] : []),
  ].join('\n');
}

/** A config in which nginx serves what is static, and passes on the rest. It stays right from one build to the next. */
export function nginxConfig(settings: Settings, options: NginxOptions): string {
  const head = '# Print this again with "precast host nginx" after a change to url, runtime, cache or security.';
  if (options.include) return `${head}\n${site(settings, options)}\n`;
  const inState = (directive: string, name: string): string[] =>
    options.state ? [`${directive} ${quoted(`${options.state}/${name}`)};`] : [];
  return [
    head,
    'worker_processes auto;',
    ...inState('pid', 'nginx.pid'),
    ...inState('error_log', 'error.log'),
    block('events', 'worker_connections 4096;'),
    block(
      'http',
      inState('access_log', 'access.log'),
      ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].flatMap((use) => inState(`${use}_temp_path`, use)),
      'sendfile on;',
      site(settings, options),
    ),
    '',
  ].join('\n');
}
