import { debounced, find, form, notify, settings } from './page.ts';
import { entriesOf, fill } from './typed.ts';

// The form and the whole file are different texts, so each has a copy of its own.
const KEY = `precast-editor ${settings.user} ${settings.urls.edit.split('?')[0]} ${settings.file} ${form.elements.namedItem('_whole') !== null}`;
/** The copy that this tab has sent to be saved. */
const SENT = `${KEY} sent`;

const snapshot = (): string => JSON.stringify(entriesOf());
const saved = settings.isUnsaved ? undefined : snapshot();
let written: string | undefined;

/** False if the browser has no room, or keeps nothing. */
function stored(use: () => void): boolean {
  try {
    use();
    return true;
  } catch {
    return false;
  }
}

function keep(): boolean {
  const now = snapshot();
  find('[data-unsaved]').hidden = now === saved;
  return stored(() => {
    // Another tab may have put its own typing there since.
    if (now === saved && localStorage.getItem(KEY) === written) localStorage.removeItem(KEY);
    if (now !== saved && now !== written) localStorage.setItem(KEY, now);
    written = now;
  });
}

/** The copy stays until the page that follows a save has opened. */
export function markSent(): void {
  keep();
  stored(() => sessionStorage.setItem(SENT, snapshot()));
}

function restore(): void {
  const copy = localStorage.getItem(KEY);
  const sent = sessionStorage.getItem(SENT);
  sessionStorage.removeItem(SENT);
  if (copy === null || settings.isUnsaved) return;
  if (copy === saved || (copy === sent && new URLSearchParams(location.search).has('saved'))) {
    localStorage.removeItem(KEY);
    return;
  }
  // The copy says which version it started from, so a save still notices what others have changed since.
  fill(JSON.parse(copy));
  notify('restored');
  find('[data-discard]').addEventListener('click', () => {
    fill(JSON.parse(saved ?? '[]'));
    keep();
    location.reload();
  });
}

/** Keeps a copy of what is typed in the browser, and brings it back when the page is opened again. */
export function keepUnsaved(): void {
  stored(restore);
  keep();
  form.addEventListener('input', debounced(300, keep));
  addEventListener('pagehide', keep);
  addEventListener('beforeunload', (event) => {
    if (!keep() && snapshot() !== saved && !form.hasAttribute('aria-busy')) event.preventDefault();
  });
}
