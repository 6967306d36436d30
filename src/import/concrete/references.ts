import { findFile, publishedName } from './files.ts';
import { pagePath } from './page-tree.ts';
import { leave, type SourceBlock } from './scope.ts';

type At = Pick<SourceBlock, 'element' | 'scope'>;

const REFERENCE = /\{ccm:(?:export:(\w+):)?([^{}]*)\}/gi;

const encode = (path: string): string => path.replace(/[()'&]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);

/** What `{ccm:export:pagetype:blog}` names, if it is of that kind. */
export function referenceTo(kind: string, text = ''): string | undefined {
  return new RegExp(`^\\{ccm:export:${kind}:([^{}]*)\\}$`, 'i').exec(text.trim())?.[1];
}

/** A missing file keeps its link, which works once the file is put there. */
export function fileUrl({ element, scope }: At, reference: string): string {
  const { title, file } = findFile(scope.files, reference);
  const name = file?.name ?? publishedName(title);
  file?.usedBy.add(scope.restricted ? 'restricted' : 'public');
  if (!file)
    scope.importReport.warn(
      element,
      `${scope.where}: the file "${title}" is missing. Add it as content/files/${name}.`,
    );
  return `/files/${name}`;
}

export function pageUrl({ element, scope }: At, written: string): string {
  const wanted = pagePath(written.replace(/:id=\d+$/, '')) ?? '/';
  const page = scope.pages.get(wanted) ?? [...scope.pages.values()].find(({ aliases }) => aliases.includes(wanted));
  if (!page) scope.importReport.warn(element, `${scope.where}: it links to "${written}", which is not in the export.`);
  return encode(page?.path ?? wanted);
}

/** The new form of a URL on the old site that an editor pasted, and that the exporter therefore left alone. */
export function movedUrl(at: At, url: string): string {
  const [, prefix, name] = /^\/application\/files\/(\d{4}\/\d{4}\/\d{4})\/([^/?#]+)$/.exec(url) ?? [];
  return prefix ? fileUrl(at, `${prefix.replaceAll('/', '')}:${name}`) : url.replace(/^\/index\.php(?:\/|$)/, '/');
}

/** Text with a URL in place of each of Concrete's references. */
export function resolveReferences(at: At, text: string): string {
  return text.replace(REFERENCE, (_, written: string | undefined, value: string) => {
    const kind = written?.toLowerCase();
    if (kind === 'page') return pageUrl(at, value);
    if (kind === 'file' || kind === 'image') return fileUrl(at, value);
    if (kind === 'pagefeed') return '/feed.xml';
    // Links from the root need no base.
    if (/^(?:BASE_URL|DIR_REL)$/.test(value)) return '';
    if (value === 'CID_1') return '/';
    if (kind !== 'pagetype') leave(at, `the reference to ${kind ?? 'the id'} "${value}" has no URL here.`);
    return kind && kind !== 'define' ? encodeURI(value) : '#';
  });
}

/** The URL in a block's field. Concrete writes 0 for none, and ids where its exporter forgot a reference. */
export function linkIn(at: At, ...values: (string | undefined)[]): string | undefined {
  const value = values.find((each) => each && each !== '0');
  if (!value) return undefined;
  if (!/^\d+$/.test(value)) return resolveReferences(at, value);
  leave(at, `a link or image is only the id ${value}, which the export does not explain.`);
  return undefined;
}
