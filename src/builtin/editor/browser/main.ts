// The form works without this script, which is bundled with CodeMirror when the package is compiled.
import { keymap } from '@codemirror/view';
import { blockMenu, linkPicker } from './dialogs.ts';
import { isHtml, toggleLines, toggleMark } from './formatting.ts';
import { chooseImages, imageDrops, insertImages, offerUploads } from './images.ts';
import { find, form, settings } from './page.ts';
import { followTyping, offerPanes } from './preview.ts';
import { awaitBuild, guardSaves } from './saving.ts';
import { openTextBox } from './text-box.ts';
import { keepUnsaved } from './unsaved.ts';

const SHORTCUTS = { 'Mod-b': 'bold', 'Mod-i': 'italic', 'Mod-k': 'link' };

keepUnsaved();
// A reload is no new save.
history.replaceState(null, '', settings.urls.edit);
guardSaves();

const shortcuts = Object.entries(SHORTCUTS).map(([key, tool]) => ({
  key,
  run(): boolean {
    tools[tool]?.();
    return true;
  },
}));
const view = openTextBox([keymap.of(shortcuts), imageDrops]);

const markdownTools = {
  heading: () => toggleLines(view, () => '## '),
  bold: () => toggleMark(view, '**'),
  italic: () => toggleMark(view, '*'),
  code: () => toggleMark(view, '`'),
  quote: () => toggleLines(view, () => '> '),
  bullets: () => toggleLines(view, () => '- '),
  numbers: () => toggleLines(view, (index) => `${index + 1}. `),
};
const tools: Record<string, () => unknown> = {
  ...(!isHtml(settings.file) && markdownTools),
  link: linkPicker(view),
  image: () => chooseImages((images) => insertImages(view, images)),
  block: blockMenu(view),
};
for (const button of form.querySelectorAll<HTMLElement>('[data-tool]')) {
  const tool = tools[button.dataset.tool ?? ''];
  if (tool) button.addEventListener('click', tool);
  else button.parentElement?.remove();
}
find('.editor-toolbar').hidden = false;
find('[data-without-script]').remove();

offerUploads();
offerPanes();
followTyping(!find('[data-unsaved]').hidden);
awaitBuild();
