// Runs before the page is drawn, so that it never flashes in the other colours.
{
  const root = document.documentElement;
  const KEY = 'docs-scheme';
  const system = matchMedia('(prefers-color-scheme: dark)');
  const systemScheme = () => (system.matches ? 'dark' : 'light');
  let chosen = null;

  function show() {
    root.dataset.scheme = chosen ?? systemScheme();
    document.querySelector('.docs-scheme')?.setAttribute('aria-pressed', root.dataset.scheme === 'dark');
  }

  function toggle() {
    const wanted = root.dataset.scheme === 'dark' ? 'light' : 'dark';
    // Choosing the system's colours goes back to following them.
    chosen = wanted === systemScheme() ? null : wanted;
    show();
    try {
      if (chosen) localStorage.setItem(KEY, chosen);
      else localStorage.removeItem(KEY);
    } catch {
      // Where storage is blocked, the choice lasts for this page.
    }
  }

  try {
    chosen = localStorage.getItem(KEY);
  } catch {
    // Likewise.
  }
  show();
  system.addEventListener('change', show);
  addEventListener('DOMContentLoaded', show);
  addEventListener('click', ({ target }) => target.closest?.('.docs-scheme') && toggle());
}
