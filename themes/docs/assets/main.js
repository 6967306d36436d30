const outline = document.getElementById('docs-outline');

/** Marks in the outline the last heading that has come near the top of the window. */
function followHeadings() {
  const entries = [...outline.querySelectorAll('a')]
    .map((link) => ({ link, heading: document.getElementById(decodeURIComponent(link.hash.slice(1))) }))
    .filter(({ heading }) => heading);

  function mark() {
    const root = document.documentElement;
    const isAtEnd = scrollY > 0 && scrollY + innerHeight >= root.scrollHeight - 1;
    const line = isAtEnd ? innerHeight : Number.parseFloat(getComputedStyle(root).scrollPaddingTop) + 32;
    const reached = entries.filter(({ heading }) => heading.offsetParent && heading.getBoundingClientRect().top < line);
    const chosen = isAtEnd && reached.find(({ heading }) => heading.matches(':target') && isInView(heading));
    const current = chosen || reached.at(-1) || entries[0];
    if (!current || current.link.hasAttribute('aria-current')) return;
    outline.querySelector('[aria-current]')?.removeAttribute('aria-current');
    current.link.setAttribute('aria-current', 'true');
    const offset = current.link.getBoundingClientRect().top - outline.getBoundingClientRect().top;
    if (offset < 0 || offset > outline.clientHeight - 48) outline.scrollTop += offset - outline.clientHeight / 2;
  }

  mark();
  addEventListener('scroll', mark, { passive: true });
  addEventListener('hashchange', mark);
}

function isInView(element) {
  return element.getBoundingClientRect().top > 0;
}

if (outline) {
  followHeadings();
  outline.addEventListener('click', ({ target }) => target.closest('a') && outline.togglePopover?.(false));
}

/** Other generators put hyphens and capitals elsewhere in a heading's id, and links made for those should still arrive. */
function findNearHeading() {
  const wanted = decodeURIComponent(location.hash.slice(1));
  if (!wanted || document.getElementById(wanted)) return;
  const letters = (id) =>
    id
      .normalize('NFD')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, '');
  const headings = [...document.querySelectorAll('.prose :is(h1, h2, h3, h4, h5, h6)[id]')];
  const near = headings.find(({ id }) => letters(id) === letters(wanted));
  if (near) location.replace(`#${near.id}`);
}

const languages = document.querySelector('.docs-languages');
if (languages) {
  addEventListener('click', ({ target }) => languages.contains(target) || languages.removeAttribute('open'));
  languages.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    languages.open = false;
    languages.firstElementChild.focus();
  });
}

// What scrolls sideways must be within reach of the keyboard.
const widths = new ResizeObserver((entries) => {
  for (const { target } of entries) if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
});
for (const box of document.querySelectorAll('.prose :is(table, pre):not([tabindex])')) widths.observe(box);

addEventListener('hashchange', findNearHeading);
findNearHeading();
