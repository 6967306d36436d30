import { posix } from 'node:path';
import { all, descendants, isOn, textAt } from '../../../build/cif/xml.ts';
import { html } from '../../../formats/html.ts';
import { container, directive } from '../../directive.ts';
import { markRestricted } from '../files.ts';
import { fileUrl, linkIn } from '../references.ts';
import { joined, rawHtml, richText } from '../rich-text.ts';
import { type Converter, leave, type SourceBlock } from '../scope.ts';
import { cardOf, cards } from './cards.ts';
import { heading, IMAGE, imageOf, link, linked, linkList, paragraphsOf, picture, text } from './plain-content.ts';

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

/** The theme's `share` block has these. Google+ is gone, and a browser prints by itself. */
const SHARED_BY = /^(?:facebook|twitter|linkedin|pinterest|reddit|email)$/;

const shareThisPage: Converter = ({ element, scope }) => {
  const services = descendants(element).flatMap(({ tag, text }) => (tag === 'service' ? text : []));
  const kept = services.filter((service) => SHARED_BY.test(service));
  for (const service of services.filter((each) => !kept.includes(each)))
    scope.importReport.look(element, `A page cannot be shared by "${service}".`);
  if (kept.length === 0) return '';
  scope.importReport.task(element, 'Links that share a page show once config/site.yaml has the url of the site.');
  return directive('share', { services: kept.join(', ') });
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
  share_this_page: shareThisPage,
  document_library: documentLibrary,
  hero_image: hero,
  feature: cards,
  feature_link: cards,
  faq: cards,
  accordion: cards,
  image_slider: cards,
};
