// Gives every block of code on the page a button. They are made here, since they do nothing without a script.
const SHOWN_FOR = 2000;

async function copy(code) {
  if (navigator.clipboard) return navigator.clipboard.writeText(code.textContent.replace(/\n$/, ''));
  // A page that is not served over HTTPS has no clipboard.
  getSelection().selectAllChildren(code);
  if (!document.execCommand('copy')) throw new Error('The browser refused to copy.');
  getSelection().removeAllRanges();
}

function addButton(code, model) {
  const button = model.cloneNode(true);
  let timer;
  button.addEventListener('click', async () => {
    const { done, failed } = button.dataset;
    button.textContent = await copy(code).then(
      () => done,
      () => failed,
    );
    clearTimeout(timer);
    timer = setTimeout(() => button.replaceChildren(model.textContent), SHOWN_FOR);
  });
  const pre = code.parentElement;
  const frame = Object.assign(document.createElement('div'), { className: 'copyable' });
  pre.replaceWith(frame);
  frame.append(pre, button);
}

const model = document.querySelector('template[data-copy-button]')?.content.firstElementChild;
if (model) for (const code of document.querySelectorAll('pre > code:not(.language-mermaid)')) addButton(code, model);
