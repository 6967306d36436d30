import { type Extension, StateEffect, StateField } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { addressOf, isHtml, surroundApart } from './formatting.ts';
import { find, form, notify, settings } from './page.ts';
import { ask, reconnect } from './server.ts';

/** Gives the image's path from the page, or says why there is none. */
async function upload(image: File): Promise<string | undefined> {
  notify('uploading');
  const body = new FormData();
  body.set('image', image);
  const response = (await reconnect()) ?? (await ask(settings.urls.image, body));
  if (typeof response === 'string') return void notify(response);
  const { path, errors } = await response.json().catch(() => ({}));
  if (path) notify();
  else notify(errors ? 'failed' : 'offline', errors?.[0]?.message);
  return path;
}

/** Where the image goes, which moves along as the editor types on during the upload. */
const aim = StateEffect.define<number>();
const target = StateField.define<number>({
  create: () => 0,
  update: (at, { changes, effects }) => effects.find((effect) => effect.is(aim))?.value ?? changes.mapPos(at, 1),
});

export async function insertImages(view: EditorView, images: File[], at = view.state.selection.main.to): Promise<void> {
  // An image in the middle of a line would part a word.
  const line = view.state.doc.lineAt(at);
  view.dispatch({ effects: aim.of(at === line.from ? at : line.to) });
  for (const image of images) {
    const path = await upload(image);
    if (!path) return;
    const words = image.name
      .replace(/\.\w+$/, '')
      .replace(/[^\p{L}\p{M}\p{N}]+/gu, ' ')
      .trim();
    view.dispatch({ selection: { anchor: view.state.field(target) } });
    if (isHtml(settings.file)) surroundApart(view, '<img alt="', words, `" src="${addressOf(path)}">`);
    else surroundApart(view, '![', words, `](${addressOf(path)})`);
  }
}

/** Takes images that are dropped or pasted into the text. */
export const imageDrops: Extension = [
  target,
  EditorView.domEventHandlers({
    drop({ dataTransfer, clientX: x, clientY: y }, view) {
      const images = [...(dataTransfer?.files ?? [])];
      if (images.length > 0) insertImages(view, images, view.posAtCoords({ x, y }) ?? undefined);
      return images.length > 0;
    },
    paste({ clipboardData }, view) {
      // A word processor offers a picture of the copied text too.
      const images = clipboardData?.getData('text/plain') ? [] : [...(clipboardData?.files ?? [])];
      if (images.length > 0) insertImages(view, images);
      return images.length > 0;
    },
  }),
];

export function chooseImages(use: (images: File[]) => unknown): void {
  const input = find<HTMLInputElement>('#editor-upload');
  input.value = '';
  input.onchange = () => use([...(input.files ?? [])]);
  input.click();
}

/** Gives each field that holds the path of an image a button to upload one. */
export function offerUploads(): void {
  for (const input of form.querySelectorAll<HTMLInputElement>('.field-image_path input')) {
    const button = find('button', find<HTMLTemplateElement>('#editor-choose').content).cloneNode(true);
    button.addEventListener('click', () =>
      chooseImages(async ([image]) => {
        input.value = (image && (await upload(image))) ?? input.value;
        form.dispatchEvent(new Event('input'));
      }),
    );
    input.after(button);
  }
}
