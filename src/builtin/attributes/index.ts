import { definePlugin } from 'precast';
import { address } from './address.ts';
import { boolean } from './boolean.ts';
import { choices } from './choices.ts';
import { countrySelect } from './countries.ts';
import { dateTime } from './dates/date-time.ts';
import { email } from './email.ts';
import { imageFile } from './image-file.ts';
import { localText } from './local-text.ts';
import { number } from './numbers/number.ts';
import { rating } from './numbers/rating.ts';
import { pageSelector } from './page-selector.ts';
import { select, selectByPopularity } from './select.ts';
import { socialLinks } from './social-links.ts';
import { telephone } from './telephone.ts';
import { text } from './text.ts';
import { textarea } from './textarea.ts';
import { topics } from './topics.ts';
import { url } from './url.ts';

export default definePlugin({
  handle: 'attributes',
  version: '0.1.0',
  name: 'Attributes',
  description: 'The standard attribute types, for front matter, block options and form fields.',
  attributeTypes: {
    text,
    textarea,
    number,
    rating,
    boolean,
    date_time: dateTime,
    email,
    telephone,
    url,
    address,
    select,
    topics,
    page_selector: pageSelector,
    image_file: imageFile,
    social_links: socialLinks,
    choices,
    local_text: localText,
  },
  blocks: { country_select: countrySelect, select_by_popularity: selectByPopularity },
});
