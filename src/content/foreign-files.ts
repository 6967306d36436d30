/** Markup that is not read here, and other generators' templates. */
const SOURCE =
  /\.(?:mdx|mdoc|mdown|mdwn|mkdn?|mkdown|[qr]md|svx|rst|adoc|asciidoc|org|textile|njk|liquid|hbs|handlebars|mustache|ejs|eta|erb|pug|haml|twig|jinja2?|j2|astro|vto|webc|11ty\.[cm]?js)$/i;
/** A page that was put aside by adding to its name, or that an editor saved as text. */
const RENAMED_PAGE = /\.(?:md|markdown|html?)[._ -](?:txt|old|new|save|backup|copy|draft|disabled|off|\d+)$/i;

const CONFIG =
  /(?:^|\/)(?:_[^/]*\.(?:ya?ml|toml)|_(?:category_|meta|data|config|dir)\.\w+|[^/]+\.(?:11tydata\.\w+|env))$/i;
/** Further down, a file of such a name is more likely an example for readers to download. */
const CONFIG_AT_TOP =
  /^(?:(?:config|site|mail|hugo|mkdocs|netlify|book|wrangler)\.(?:ya?ml|toml)|[\w-]+\.config\.[cm]?[jt]s|package(?:-lock)?\.json|Gemfile(?:\.lock)?|conf\.py)$/i;

/** What a file below `content/` is, if it is an input of some generator and so not meant for visitors. */
export function foreignKindOf(name: string): 'source' | 'config' | undefined {
  if (SOURCE.test(name) || RENAMED_PAGE.test(name)) return 'source';
  return CONFIG.test(name) || CONFIG_AT_TOP.test(name) ? 'config' : undefined;
}

/** Files in which front matter is out of place. In YAML, `---` is at home. */
const MAY_HIDE_A_PAGE = /(?:^|\/)[^./]+$|\.(?:te?xt|xml|json|scss|m[a-z]|[a-z]d|dm)$/i;
const FRONT_MATTER =
  /^\uFEFF?\s*(?:---|\+\+\+)\s*$[\s\S]*?^(?:title|date|draft|published|access|layout|permalink)\s*[:=]/imy;

/** Whether a file is a page under another ending, or a template of Jekyll's. `readStart` is called only if it may be. */
export function hasFrontMatter(name: string, readStart: () => string): boolean {
  FRONT_MATTER.lastIndex = 0;
  return MAY_HIDE_A_PAGE.test(name) && FRONT_MATTER.test(readStart());
}

/** Search engines ask for these files by name, and compare every byte. */
export function isVerification(name: string): boolean {
  return /^(?:google|yandex_|naver|pinterest-)[\da-f]{5,}\.html$|^baidu_verify_[\w-]+\.html$/.test(name);
}
