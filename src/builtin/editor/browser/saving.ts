import { find, form, notify, settings } from './page.ts';
import { ask, reconnect } from './server.ts';
import { untouchedFields } from './typed.ts';
import { markSent } from './unsaved.ts';

/** Sends the form only once the server is known to take it, so that the page stays if it would not. */
export function guardSaves(): void {
  let isCleared = false;
  form.addEventListener('submit', async (event) => {
    if (isCleared) return;
    event.preventDefault();
    if (form.hasAttribute('aria-busy')) return;
    form.setAttribute('aria-busy', 'true');
    const failure = await reconnect();
    notify(failure);
    if (failure) return form.removeAttribute('aria-busy');
    markSent();
    const untouched = Object.assign(document.createElement('input'), { type: 'hidden', name: '_untouched' });
    untouched.value = untouchedFields();
    form.append(untouched);
    isCleared = true;
    form.requestSubmit(event.submitter);
    isCleared = false;
    untouched.remove();
    // The editor may stop the page from loading, or come back to it.
    setTimeout(() => form.removeAttribute('aria-busy'), 5000);
  });

  addEventListener('keydown', (event) => {
    const isAtTime = event.key === 'Enter' && event.target === form.elements.namedItem('_at');
    if (!isAtTime && !(event.key === 's' && (event.ctrlKey || event.metaKey))) return;
    event.preventDefault();
    form.requestSubmit(find(isAtTime ? '[value="schedule"]' : '[name="_intent"]', form));
  });
}

/** After a save that did not wait for its build, says when that has ended. */
export async function awaitBuild(): Promise<void> {
  const notice = document.querySelector('[data-building]');
  const response = notice && (await ask(`${settings.urls.status}&wait=1`));
  if (!notice || !(response instanceof Response) || !response.ok) return;
  const { message } = await response.json();
  notice.className = `notice notice-${message.kind}`;
  notice.textContent = message.text;
}
