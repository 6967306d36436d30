// The dashboard works without this file, which adds "select all", folds filters on a phone, and opens marked links in a dialog.

// A site's own layout may not have these words.
const { selectAll = 'Select all on this page', filters = 'Filters' } = document.querySelector('main')?.dataset ?? {};

const isSet = (control) => (['checkbox', 'radio'].includes(control.type) ? control.checked : control.value !== '');

for (const form of document.querySelectorAll('.list-search:has(.list-filter):has(.list-keywords)')) {
  const toggle = Object.assign(document.createElement('button'), { type: 'button', className: 'list-fold' });
  toggle.textContent = filters;
  toggle.ariaExpanded = String([...form.querySelectorAll('.list-filter :is(input, select)')].some(isSet));
  toggle.addEventListener('click', () => {
    toggle.ariaExpanded = String(toggle.ariaExpanded !== 'true');
  });
  form.querySelector('.list-keywords').after(toggle);
}

for (const corner of document.querySelectorAll('thead .list-select')) {
  const boxes = [...corner.closest('table').querySelectorAll('tbody .list-select input')];
  const all = Object.assign(document.createElement('input'), { type: 'checkbox' });
  all.setAttribute('aria-label', selectAll);
  corner.append(all);
  corner.closest('table').addEventListener('change', ({ target }) => {
    if (target === all) for (const box of boxes) box.checked = all.checked;
    all.checked = boxes.every((box) => box.checked);
    all.indeterminate = !all.checked && boxes.some((box) => box.checked);
  });
}

async function openInDialog(link) {
  const response = await fetch(link.href, { headers: { accept: 'text/html' } });
  if (!response.ok || response.redirected) throw new Error(`${link.href} is not a view for a dialog`);
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  for (const form of page.querySelectorAll('form:not([action])')) form.setAttribute('action', link.href);
  for (const sheet of page.querySelectorAll('link[rel="stylesheet"]')) {
    if (![...document.styleSheets].some(({ href }) => href === sheet.href)) document.head.append(sheet);
  }
  const scripts = [...page.querySelectorAll('script[type="module"][src]')].map(({ src }) => src);

  const dialog = document.getElementById('dialog-template').content.firstElementChild.cloneNode(true);
  dialog.removeAttribute('popover');
  dialog.querySelector('h2').textContent = page.querySelector('main h1')?.textContent ?? link.textContent;
  dialog.querySelector('.dialog-body').append(...(page.getElementById('content') ?? page.body).childNodes);
  dialog.querySelector('.dialog-close').addEventListener('click', () => dialog.close());
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  dialog.querySelector('.dialog-body :is(input:not([type="hidden"]), select, textarea)')?.focus();
  // Parsed scripts never run, and a module that the page already has does not run twice.
  for (const src of scripts) dialog.append(Object.assign(document.createElement('script'), { type: 'module', src }));
}

document.addEventListener('click', (event) => {
  const link = event.target.closest('a[data-dialog]');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  openInDialog(link).catch(() => location.assign(link.href));
});
