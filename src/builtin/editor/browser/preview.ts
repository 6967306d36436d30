import { debounced, find, form, settings } from './page.ts';
import { ask } from './server.ts';
import { untouchedFields } from './typed.ts';

/** So many previews may follow each other at once, before the pace holds them back. */
const BURST = 5;

const frame = find<HTMLIFrameElement>('.editor-preview iframe');
const notice = find('.editor-preview .notice');

/** The frame runs no script, so nothing that goes into it does. Keeping its document keeps its place. */
function show(page: Document): void {
  const shown = frame.contentDocument;
  if (!shown?.body) return;
  if (shown.head.innerHTML !== page.head.innerHTML) shown.head.replaceWith(page.head);
  shown.body.replaceWith(page.body);
  for (const name of shown.documentElement.getAttributeNames()) shown.documentElement.removeAttribute(name);
  for (const { name, value } of page.documentElement.attributes) shown.documentElement.setAttribute(name, value);
}

async function refresh(): Promise<void> {
  const body = new FormData(form);
  body.set('_untouched', untouchedFields());
  const response = await ask(settings.urls.preview, body);
  if (typeof response === 'string' || (!response.ok && response.status !== 422)) return;
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  notice.hidden = response.ok;
  if (response.ok) show(page);
  else notice.textContent = page.body.textContent;
}

/** Each preview is a post, and a server takes only so many of those from an address. */
export function followTyping(isStale: boolean): void {
  const pace = settings.pace * 1000;
  let [due, isWaiting, last] = [0, false, Promise.resolve()];
  const request = (): void => {
    if (isWaiting) return;
    isWaiting = true;
    last = last.then(async () => {
      await new Promise((resolve) => setTimeout(resolve, Math.max(0, due - Date.now() - BURST * pace)));
      due = Math.max(due, Date.now()) + pace;
      isWaiting = false;
      await refresh().catch(reportError);
    });
  };
  form.addEventListener('input', debounced(500, request));
  if (isStale) addEventListener('load', request);
}

/** A narrow screen shows the form or the preview. */
export function offerPanes(): void {
  const buttons = [...form.querySelectorAll<HTMLButtonElement>('.editor-switch button')];
  find('.editor-switch').hidden = false;
  form.dataset.pane = 'write';
  for (const button of buttons) {
    button.addEventListener('click', () => {
      form.dataset.pane = button.value;
      for (const each of buttons) each.setAttribute('aria-pressed', String(each === button));
    });
  }
}
