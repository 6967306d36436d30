// What `import … from 'precast'` gives to a script in an `assets/` folder.
export { html } from '../formats/html.ts';
export { foldText, highlight } from '../formats/keywords.ts';
