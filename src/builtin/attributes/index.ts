import { definePlugin } from 'precast';
import { boolean } from './boolean.ts';
import { email } from './email.ts';
import { imageFile } from './image-file.ts';
import { number } from './number.ts';
import { text } from './text.ts';
import { textarea } from './textarea.ts';

export default definePlugin({
  handle: 'attributes',
  version: '0.1.0',
  name: 'Attributes',
  description: 'The standard attribute types, for front matter, block options and form fields.',
  attributeTypes: { text, textarea, number, boolean, email, image_file: imageFile },
});
