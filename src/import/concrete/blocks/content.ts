import { posix } from 'node:path';
import { all, descendants, type Element, isOn, textAt } from '../../../build/cif/xml.ts';
import { html } from '../../../formats/html.ts';
import { container } from '../../directive.ts';
import { markRestricted } from '../files.ts';
import { fileUrl, linkIn, referenceTo, resolveReferences } from '../references.ts';
import { joined, rawHtml, richText } from '../rich-text.ts';
import { type Converter, type Fields, fieldsOf, leave, type SourceBlock } from '../scope.ts';
import { heading, IMAGE, imageOf, link, linked, linkList, paragraphsOf, picture, text } from './plain-content.ts';

const fileIn = (value: string | undefined): string | undefined => referenceTo('(?:file|image)', value);

const TITLE = /(?:title|heading|headline|question)(?:text)?(?:_\d+)?$/i;
const BODY = /(?:content|body|paragraph|description|text|caption|quote|answer|summary|intro|wysiwyg|html)(?:_?\d+)?$/i;
const LINK = /link|url|href/i;

/** The images, heading, text and link of a record, going by what its fields are called and hold. */
function cardOf(block: SourceBlock, fields: Fields): string {
  const entries = Object.entries(fields).flatMap(([name, value]) => (value && value !== '0' ? { name, value } : []));
  const isLabel = (name: string): boolean => /^(?:button|link|cta).*(?:text|label|title)$/i.test(name);
  const files = entries.filter(({ name, value }) => fileIn(value) !== undefined && !LINK.test(name));
  const targets = entries.filter(
    ({ name, value }) =>
      referenceTo('page', value) !== undefined ||
      (LINK.test(name) && /^(?:https?:|mailto:|tel:|[/#]|\{ccm:)/i.test(value)) ||
      /link(?:CID|ID)$/i.test(name),
  );
  const words = entries.filter(
    (entry) => !files.includes(entry) && !targets.includes(entry) && !/^(?:\d+|[[{]".*)$/s.test(entry.value),
  );
  const titles = words.filter(({ name }) => TITLE.test(name) && !isLabel(name));
  const bodies = words.filter(
    (entry) =>
      !isLabel(entry.name) &&
      !titles.includes(entry) &&
      (BODY.test(entry.name) || /<\/(?:p|h\d|li)>/.test(entry.value)),
  );
  const [url, ...otherUrls] = targets.flatMap(({ value }) => linkIn(block, value) ?? []);
  const label = words.find(({ name }) => isLabel(name))?.value;
  const button = label === titles[0]?.value ? undefined : label;
  const [title, ...subtitles] = [
    ...titles,
    ...entries.filter(({ name, value }) => name === 'title' && /^\d+$/.test(value)),
  ];
  return joined([
    ...files
      .map(({ value }) => resolveReferences(block, value))
      .map((src) => (IMAGE.test(src) ? picture(block, src) : link(block, posix.basename(src), src))),
    title &&
      heading(
        block,
        linked(title.value, button ? undefined : url),
        fields.titleFormat ?? block.fields.itemHeadingFormat,
      ),
    ...[...subtitles, ...bodies].map(({ value }) => richText(block, paragraphsOf(value))),
    button ? link(block, button, url) : url && !title ? link(block, url, url) : '',
    ...otherUrls.filter((other) => other !== url).map((other) => link(block, other, other)),
  ]);
}

/** The records of each table, in the order that their editor gave them. */
export function recordsOf(element: Element, table = /./): Fields[] {
  const place = ({ sortOrder, position, displayOrder }: Fields): number =>
    Number(sortOrder ?? displayOrder ?? position) || 0;
  return all(element, 'data')
    .filter(({ attributes }) => table.test(attributes.table ?? 'data'))
    .flatMap((data) =>
      (all(data, 'record').length > 0 ? all(data, 'record') : [data]).map(fieldsOf).sort((a, b) => place(a) - place(b)),
    );
}

/** Any block's text, links and images as plain content. */
export const cards: Converter = (block) => joined(recordsOf(block.element).map((fields) => cardOf(block, fields)));

/** One that opens the home page, or repeats its page's title, has the page's main heading. */
const hero: Converter = (block) => {
  const { page } = block.scope;
  const card = cardOf(block, { titleFormat: 'h2', ...block.fields });
  const opener =
    page && descendants(page.element).find(({ tag, children }) => tag === 'block' && children[0]?.tag !== 'container');
  const isTitle = page?.path === '/' || block.fields.title === page?.element.attributes.name;
  return opener === block.element && isTitle ? card.replace(/^## /m, '# ') : card;
};

const image: Converter = (block) => {
  const { fields } = block;
  const src = linkIn(block, fields.fID);
  if (!src) return '';
  const email = fields.imageLink_email && `mailto:${fields.imageLink_email}`;
  const href = linkIn(
    block,
    fields.externalLink,
    fields.internalLinkCID,
    fields.fileLinkID,
    fields.imageLink_page,
    fields.imageLink_file,
    fields.imageLink_external_url,
    email,
  );
  const width = Number.parseInt(fields.maxWidth ?? '', 10) || undefined;
  return imageOf(block, src, { alt: fields.altText, caption: fields.title, link: href, width });
};

const gallery: Converter = (block) => {
  const pictures = all(block.element, 'entries/entry').map((entry) => {
    const src = linkIn(block, textAt(entry, 'fID'));
    const captions = all(entry, 'displaychoices/choice').filter((choice) => /caption/.test(textAt(choice, 'dckey')));
    const [alt = '', title = ''] = captions.map((choice) => textAt(choice, 'value'));
    return src && text(block, html`<img src="${src}" alt="${alt}" title="${title}">`);
  });
  return pictures.some(Boolean) ? container('gallery', {}, joined(pictures)) : '';
};

const testimonial: Converter = (block) => {
  const { fID, awardImageID, name, position, company, companyURL, paragraph = '' } = block.fields;
  const [portrait, award] = [fID, awardImageID].map((value) => linkIn(block, value));
  const credits = [name, position, company && linked(company, linkIn(block, companyURL))].filter(Boolean);
  return joined([
    portrait && imageOf(block, portrait, { alt: name, width: 160 }),
    paragraph && richText(block, `<blockquote>${paragraphsOf(paragraph)}</blockquote>`),
    text(block, html`<p>${credits.map((credit, index) => html`${index > 0 ? ', ' : ''}${credit}`)}</p>`),
    award && picture(block, award),
  ]);
};

const file: Converter = (block) => {
  const { fID, fileLinkText, filePassword } = block.fields;
  if (filePassword) {
    markRestricted(block.scope.files, block.element.source);
    leave(block, 'a download that needs a password is not published.');
    return '';
  }
  const url = linkIn(block, fID);
  return link(block, fileLinkText ?? posix.basename(url ?? ''), url);
};

const video: Converter = (block) => {
  const { mp4fID, webmfID, oggfID, posterfID, title } = block.fields;
  const sources = [mp4fID, webmfID, oggfID].flatMap((value) => linkIn(block, value) ?? []);
  const poster = linkIn(block, posterfID);
  const tag = html`<video controls${poster && html` poster="${poster}"`}${title && html` title="${title}"`}>`;
  return rawHtml(block, html`${tag}${sources.map((src) => html`<source src="${src}">`)}</video>`.toString());
};

const youtube: Converter = (block) => {
  const { title = 'Video', videoURL = '' } = block.fields;
  const [, id] = /(?:[?&]v=|youtu\.be\/|\/embed\/|\/shorts\/|^)([\w-]{11})(?:[?&#]|$)/.exec(videoURL) ?? [];
  if (!id) return videoURL && link(block, title, videoURL);
  const src = `https://www.youtube-nocookie.com/embed/${id}`;
  return rawHtml(
    block,
    html`<iframe src="${src}" title="${title}" width="560" height="315" loading="lazy" allowfullscreen></iframe>`.toString(),
  );
};

const map: Converter = (block) => {
  const { title, location, latitude, longitude } = block.fields;
  leave(block, 'a map needs a key from Google. It is a link to the map.');
  const query = latitude && longitude ? `${latitude},${longitude}` : (location ?? '');
  const url = `https://www.google.com/maps?q=${encodeURIComponent(query)}`;
  return joined([heading(block, title), link(block, location ?? 'Map', url)]);
};

const socialLinks: Converter = (block) => {
  const known = all(block.scope.root, 'sociallinks/link').map(({ attributes }) => attributes);
  const links = all(block.element, 'link').flatMap(({ attributes: { service = '' } }): [string, string][] => {
    const url = known.find((each) => each.service === service)?.url;
    if (!url) leave(block, `the export has no address for the social link "${service}".`);
    return url ? [[service.replaceAll('_', ' ').replace(/^./, (letter) => letter.toUpperCase()), url]] : [];
  });
  return linkList(block, links);
};

const documentLibrary: Converter = (block) => {
  const { root, files } = block.scope;
  const documents = files.filter(({ title }) => !IMAGE.test(title) && !root.source.includes(title));
  leave(block, 'the export does not say what a document library holds. It lists the documents that no page uses.');
  return joined([
    heading(block, block.fields.tableName),
    linkList(
      block,
      documents.map(({ title }) => [title, fileUrl(block, title)]),
    ),
  ]);
};

/** A hand-written file may have its HTML as elements, and not as text. */
function content({ element }: SourceBlock): string {
  const holder = descendants(element).find(({ tag }) => tag === 'content');
  return (holder?.children.length ? holder.source.replace(/^<[^>]*>|<[^>]*>$/g, '') : holder?.text) ?? '';
}

export const contentBlocks: Record<string, Converter> = {
  content: (block) => richText(block, content(block)),
  html: (block) => rawHtml(block, content(block)),
  horizontal_rule: () => '***',
  // The layout prints the page's own title.
  page_title: (block) =>
    isOn(block.fields.useCustomTitle) ? heading(block, block.fields.titleText, block.fields.formatting ?? 'h1') : '',
  image,
  gallery,
  testimonial,
  file,
  video,
  youtube,
  google_map: map,
  social_links: socialLinks,
  document_library: documentLibrary,
  hero_image: hero,
  feature: cards,
  feature_link: cards,
  faq: cards,
  accordion: cards,
  image_slider: cards,
};
