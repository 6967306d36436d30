// Runs as soon as the sidebar is there, so that it is drawn where the reader left it on the last page.
{
  const sidebar = document.getElementById('docs-sidebar');
  const KEY = 'docs-sidebar';
  const offsetOf = (element) => element.getBoundingClientRect().top - sidebar.getBoundingClientRect().top;
  const current = sidebar.querySelector('.docs-tree [aria-current]');
  let state = { open: {} };

  function save(changes) {
    Object.assign(state, changes);
    try {
      sessionStorage.setItem(KEY, JSON.stringify(state));
    } catch {
      // Where storage is blocked, each page starts afresh.
    }
  }

  function showCurrent() {
    if (!current || (offsetOf(current) >= 0 && offsetOf(current) < sidebar.clientHeight - current.offsetHeight)) return;
    sidebar.scrollTop += offsetOf(current) - sidebar.clientHeight / 3;
  }

  function restore() {
    for (const folder of sidebar.querySelectorAll('details[data-key]:not([data-elsewhere])')) {
      if (!folder.parentElement.contains(current)) folder.open = state.open[folder.dataset.key] ?? folder.open;
    }
    sidebar.scrollTop = state.scroll ?? 0;
    // The folders above the link may not be as they were, so the link itself is put back under the pointer.
    if (current && current.href === state.link) sidebar.scrollTop += offsetOf(current) - state.offset;
    showCurrent();
  }

  /** A large site prints a folder's pages only on the pages inside it. Until they come, the folder links there. */
  async function fill(folder) {
    const response = await fetch(folder.dataset.key);
    const page = new DOMParser().parseFromString(await response.text(), 'text/html');
    const list = page.querySelector(`.docs-tree details[data-key="${CSS.escape(folder.dataset.key)}"] > ul`);
    if (!list) return;
    folder.lastElementChild.replaceWith(list);
    folder.removeAttribute('data-elsewhere');
  }

  try {
    state = JSON.parse(sessionStorage.getItem(KEY)) ?? state;
  } catch {
    // Likewise.
  }
  restore();
  addEventListener('pagehide', () => save({ scroll: sidebar.scrollTop }));
  sidebar.addEventListener('toggle', showCurrent);
  sidebar.addEventListener('click', ({ target }) => {
    const link = target.closest('a');
    if (link) save({ link: link.href, offset: offsetOf(link) });
    const folder = target.closest('.docs-tree summary')?.parentElement;
    if (!folder) return;
    save({ open: { ...state.open, [folder.dataset.key]: !folder.open } });
    if (folder.hasAttribute('data-elsewhere')) fill(folder).catch(console.error);
  });
}
