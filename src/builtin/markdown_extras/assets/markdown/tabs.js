// Turns what stands in each group of tabs into the tabs pattern of WAI-ARIA.
let count = 0;

function element(name, attributes, ...children) {
  const made = document.createElement(name);
  for (const [attribute, value] of Object.entries(attributes)) made.setAttribute(attribute, value);
  made.append(...children);
  return made;
}

/** Code that has no title goes by its language. */
function labelOf(content, at) {
  const title = content.querySelector(':scope > .tab-title, :scope > figcaption');
  title?.setAttribute('data-tab-title', '');
  const language = /language-(\S+)/.exec(content.querySelector('code')?.className)?.[1];
  return title?.textContent || language || String(at + 1);
}

function tabFor(content, at) {
  const id = `precast-tab-${++count}`;
  const button = element('button', { type: 'button', role: 'tab', id, 'aria-controls': `${id}-panel` });
  const panel = element('div', { role: 'tabpanel', id: `${id}-panel`, 'aria-labelledby': id, tabindex: 0 });
  button.append(labelOf(content, at));
  content.replaceWith(panel);
  panel.append(content);
  return { button, panel };
}

function select(tabs, chosen) {
  for (const tab of tabs) {
    tab.button.setAttribute('aria-selected', tab === chosen);
    tab.button.tabIndex = tab === chosen ? 0 : -1;
    tab.panel.toggleAttribute('data-closed', tab !== chosen);
  }
}

function moveByKey(event, tabs, at) {
  const step = getComputedStyle(event.target).direction === 'rtl' ? -1 : 1;
  const to = { ArrowRight: at + step, ArrowLeft: at - step, Home: 0, End: -1 }[event.key];
  if (to === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const next = tabs.at(to % tabs.length);
  select(tabs, next);
  next.button.focus();
}

function setUp(group) {
  const kinds = group.matches('.code-group') ? 'figure, pre, .copyable' : '.tab';
  const tabs = [...group.children].filter((child) => child.matches(kinds)).map(tabFor);
  if (tabs.length === 0) return;
  tabs[0].panel.before(element('div', { role: 'tablist' }, ...tabs.map(({ button }) => button)));
  for (const [at, tab] of tabs.entries()) {
    tab.button.addEventListener('click', () => select(tabs, tab));
    tab.button.addEventListener('keydown', (event) => moveByKey(event, tabs, at));
    tab.panel.addEventListener('reveal', () => select(tabs, tab));
  }
  select(tabs, tabs[0]);
}

/** A link to a heading in a closed tab opens that tab, and those around it. */
function revealTarget() {
  const target = document.querySelector(':target') ?? document.getElementById(location.hash.slice(1));
  if (!target?.closest('[data-closed]')) return;
  target.dispatchEvent(new Event('reveal', { bubbles: true }));
  target.scrollIntoView();
}

for (const group of document.querySelectorAll('[data-tabs]')) setUp(group);
revealTarget();
addEventListener('hashchange', revealTarget);
