// Opens and closes the search dialog.
const dialog = document.querySelector('.search-dialog');

function open() {
  if (!dialog.open) dialog.showModal();
  dialog.querySelector('input').select();
}

function isShortcut({ key, ctrlKey, metaKey, altKey, shiftKey }, target) {
  if (ctrlKey || metaKey) return key?.toLowerCase() === 'k' && !altKey && !shiftKey;
  return key === '/' && !altKey && !target.isContentEditable && !target.closest?.('input, textarea, select');
}

addEventListener('keydown', (event) => {
  if (event.defaultPrevented || event.isComposing) return;
  if (isShortcut(event, event.composedPath()[0])) open();
  // In a search box, the browser would only clear the text.
  else if (event.key === 'Escape' && dialog.open) dialog.close();
  else return;
  event.preventDefault();
});

for (const button of document.querySelectorAll('.search-button')) {
  button.addEventListener('click', (event) => {
    event.preventDefault();
    open();
  });
}

// A click on the backdrop has the dialog as its target. A result may lead to a heading of this very page.
dialog.addEventListener('click', ({ target, ctrlKey, metaKey }) => {
  if (target === dialog || (target.closest('a, .search-close') && !ctrlKey && !metaKey)) dialog.close();
});
