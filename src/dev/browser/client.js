const host = document.querySelector('precast-dev');
const panel = host.shadowRoot;

function swapStyles(swaps) {
  for (const link of document.querySelectorAll('link[rel=stylesheet]:not([data-leaving])')) {
    const name = link.href.split('/').at(-1);
    if (!Object.hasOwn(swaps, name)) continue;
    // The old sheet stays until the new one is in, so the page is never unstyled.
    const next = link.cloneNode();
    next.href = new URL(swaps[name], link.href);
    next.onload = next.onerror = () => link.remove();
    link.dataset.leaving = '';
    link.after(next);
  }
}

let events;

/** A browser allows six connections to a server, so a tab out of sight gives its own up. */
function listen() {
  events?.close();
  if (document.hidden) return;
  events = new EventSource(new URL('events', import.meta.url));
  events.onmessage = ({ data }) => {
    const { version, from, swaps } = JSON.parse(data);
    // A page that changes the sources itself would be interrupted by its own work.
    if (version === host.dataset.version || document.querySelector('[data-no-reload]')) return;
    if (swaps && from === host.dataset.version) swapStyles(swaps);
    // Reloading the answer to a post would post it again.
    else if (host.dataset.method === 'GET') location.reload();
    else location.replace(location.pathname + location.search);
    host.dataset.version = version;
  };
}

function liveBlocks() {
  const reasons = JSON.parse(host.dataset.reasons);
  const [blocks, open] = [[], []];
  const comments = document.createTreeWalker(document, NodeFilter.SHOW_COMMENT);
  while (comments.nextNode()) {
    const comment = comments.currentNode;
    const handle = /^precast-dev:(.+)/.exec(comment.data)?.[1];
    if (handle) open.push({ handle, start: comment });
    else if (comment.data === '/precast-dev:' && open.length > 0) {
      const { handle, start } = open.pop();
      const range = document.createRange();
      range.setStartAfter(start);
      range.setEndBefore(comment);
      const { dynamic } = host.dataset;
      const reason = dynamic ? `its page is dynamic: ${dynamic}` : (reasons[handle] ?? 'it is inside a live block');
      blocks.push({ range, label: `${handle}: ${reason}` });
    }
  }
  return blocks;
}

function offerOutlines(blocks) {
  const [button, outlines] = [panel.querySelector('button'), panel.querySelector('.outlines')];
  const boxes = blocks.map(({ label }) => {
    const box = outlines.appendChild(document.createElement('div'));
    box.appendChild(document.createElement('span')).textContent = label;
    return box;
  });
  function draw() {
    if (outlines.hidden) return;
    for (const [index, { range }] of blocks.entries()) {
      const rectangle = range.getBoundingClientRect();
      for (const side of ['left', 'top', 'width', 'height']) boxes[index].style[side] = `${rectangle[side]}px`;
    }
    requestAnimationFrame(draw);
  }
  function show(on) {
    outlines.hidden = !on;
    button.ariaPressed = on;
    sessionStorage.setItem('precast-outlines', on ? 'on' : '');
    draw();
  }
  button.hidden = false;
  button.append(` (${blocks.length})`);
  button.onclick = () => show(outlines.hidden);
  show(Boolean(sessionStorage.getItem('precast-outlines')));
}

document.addEventListener('visibilitychange', listen);
listen();
const blocks = liveBlocks();
if (blocks.length > 0) offerOutlines(blocks);
