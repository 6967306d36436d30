import { definePlugin } from 'precast';
import { hut } from './hut.ts';
import { hutLocation } from './hut-location.ts';
import { LOCATIONS } from './locations.ts';

export default definePlugin({
  handle: 'hut_locations',
  version: '1.0.0',
  name: 'Hut locations',
  description: 'An attribute type whose value has two parts: a hut, and a label of your own for it.',
  requires: { attributes: '*' },
  // A template cannot import, so the form's control reads the huts from here.
  config: { locations: LOCATIONS },
  attributeTypes: { hut_location: hutLocation },
  attributeKeys: { page: { hut: { type: 'hut_location', indexed: true, searchable: true } } },
  blocks: { hut },
});
