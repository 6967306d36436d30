import type { EditorView } from '@codemirror/view';
import { addressOf, isHtml, selectedText, surround, surroundApart } from './formatting.ts';
import { debounced, find, notify, settings } from './page.ts';
import { ask, type Failure } from './server.ts';

function dialogNamed(id: string): HTMLDialogElement {
  const dialog = find<HTMLDialogElement>(`#${id}`);
  dialog.removeAttribute('popover');
  find('.dialog-close', dialog).addEventListener('click', () => dialog.close());
  return dialog;
}

/** Shows a bare view of the server's in a dialog, or closes that and says why there is none. */
async function showIn(target: HTMLElement, response: Response | Failure): Promise<void> {
  if (response instanceof Response && response.headers.get('content-type')?.includes('html')) {
    target.innerHTML = await response.text();
    return;
  }
  target.closest('dialog')?.close();
  notify(typeof response === 'string' ? response : 'offline');
}

/** Gives the function that opens the menu of blocks. */
export function blockMenu(view: EditorView): () => Promise<void> {
  const dialog = dialogNamed('editor-blocks');
  const body = find('.dialog-body', dialog);
  async function show(response: Response | Failure): Promise<void> {
    await showIn(body, response);
    body.querySelector<HTMLElement>('[aria-invalid]')?.focus();
    if (!body.contains(document.activeElement))
      body.querySelector<HTMLElement>('input:not([type="hidden"]), select, button')?.focus();
  }
  body.addEventListener('click', async ({ target }) => {
    const url = (target as Element).closest<HTMLElement>('[data-block]')?.dataset.block;
    if (url) await show(await ask(url));
  });
  body.addEventListener('submit', async (event) => {
    event.preventDefault();
    const options = event.target as HTMLFormElement;
    const response = await ask(options.getAttribute('action') ?? '', new FormData(options));
    if (typeof response === 'string' || !response.ok) return show(response);
    const { start, end } = await response.json();
    dialog.close();
    if (!end) view.dispatch({ selection: { anchor: view.state.selection.main.to } });
    surroundApart(view, start, selectedText(view), end);
  });
  return async () => {
    body.replaceChildren();
    dialog.showModal();
    await show(await ask(settings.urls.block));
  };
}

/** Gives the function that opens the picker of pages. */
export function linkPicker(view: EditorView): () => Promise<void> {
  const dialog = dialogNamed('editor-links');
  const [input, results] = [find<HTMLInputElement>('input', dialog), find('[data-results]', dialog)];
  async function search(): Promise<void> {
    const asked = input.value;
    const response = await ask(`${settings.urls.links}?${new URLSearchParams({ q: asked })}`);
    if (asked === input.value) await showIn(results, response);
  }
  function link(path: string, title: string): void {
    dialog.close();
    const [address, selected] = [addressOf(path), selectedText(view)];
    if (isHtml(settings.file))
      surround(
        view,
        `<a href="${address}">`,
        selected || title.replace(/[<&]/g, (sign) => `&#${sign.charCodeAt(0)};`),
        '</a>',
      );
    else surround(view, '[', selected || title.replace(/[[\]\\<*`]/g, '\\$&'), `](${address})`);
  }
  input.addEventListener('input', debounced(200, search));
  results.addEventListener('click', ({ target }) => {
    const { path, title = '' } = (target as Element).closest<HTMLElement>('[data-path]')?.dataset ?? {};
    if (path) link(path, title);
  });
  dialog.addEventListener('submit', async (event) => {
    event.preventDefault();
    const typed = input.value.trim();
    if (/^(?:https?:|mailto:|tel:|[/#]|www\.)/i.test(typed)) return link(typed.replace(/^www\./i, 'https://$&'), typed);
    await search();
    results.querySelector('button')?.click();
  });
  return async () => {
    input.value = '';
    dialog.showModal();
    input.focus();
    await search();
  };
}
