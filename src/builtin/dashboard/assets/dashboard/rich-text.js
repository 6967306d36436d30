// A visual editor in front of a textarea. The textarea is written only by an edit, so opening and saving changes no byte.
import { addressOf, around, FORMATS, run, setLink } from './_commands.js';
import { Markup } from './_markup.js';

const STEPS = { ArrowRight: 1, ArrowLeft: -1 };

class RichText extends HTMLElement {
  #box;
  #label;
  #page;
  #tools;
  #linkBar;
  #alert;
  #markup;
  /** The box's text when the page was filled from it, and what the page wrote before any edit. */
  #opened;
  /** Where the caret was last in the page. */
  #range;
  #following;

  connectedCallback() {
    if (!this.#page) this.#start();
    this.#following = new AbortController();
    document.addEventListener('selectionchange', () => this.#followCaret(), { signal: this.#following.signal });
  }

  disconnectedCallback() {
    this.#following.abort();
  }

  #start() {
    this.#box = this.querySelector('textarea');
    this.#label = this.#box.labels[0];
    this.#markup = new Markup(this.dataset.kept);
    this.prepend(this.querySelector('template').content);
    this.#page = this.querySelector('.rich-text-page');
    this.#tools = [...this.querySelectorAll('.rich-text-tools button')];
    this.#linkBar = this.querySelector('.rich-text-link');
    this.#alert = this.querySelector('[role="alert"]');
    this.#standInForBox();
    this.#listenToTools();
    this.#listenToPage();
    this.#showSource(false);
  }

  #standInForBox() {
    const [box, page, label] = [this.#box, this.#page, this.#label];
    for (const name of ['aria-describedby', 'aria-invalid']) {
      if (box.hasAttribute(name)) page.setAttribute(name, box.getAttribute(name));
    }
    page.ariaRequired = String(box.required);
    page.style.minHeight = `${box.rows + 1}lh`;
    if (label) {
      label.id ||= `${box.id}-label`;
      page.setAttribute('aria-labelledby', label.id);
      label.addEventListener('click', () => page.focus());
    }
    // A browser cannot point at a hidden box.
    box.addEventListener('invalid', (event) => {
      if (!box.hidden) return;
      event.preventDefault();
      this.#tell(box.validationMessage);
      page.focus();
    });
    // Another script may fill the box, and so may the browser, when someone comes back to the page.
    const catchUp = () => box.hidden && box.value !== this.#text() && this.#fill();
    box.addEventListener('input', catchUp);
    addEventListener('pageshow', catchUp);
  }

  #listenToTools() {
    const toolbar = this.#tools[0].parentElement;
    const address = this.#linkBar.querySelector('input');
    const onlyStop = (tool) => {
      for (const each of this.#tools) each.tabIndex = each === tool ? 0 : -1;
    };
    onlyStop(this.#tools[0]);
    toolbar.addEventListener('focusin', ({ target }) => onlyStop(target));
    // The text keeps its focus, and a phone its keyboard.
    toolbar.addEventListener('mousedown', (event) => event.preventDefault());
    toolbar.addEventListener('keydown', ({ key, target }) => {
      const step = STEPS[key] * (this.matches(':dir(rtl)') ? -1 : 1);
      const usable = this.#tools.filter(({ disabled }) => !disabled);
      if (step) usable.at((usable.indexOf(target) + step) % usable.length).focus();
    });
    this.addEventListener('click', ({ target }) => {
      const name = target.closest('button')?.value;
      if (name === 'source') {
        this.#showSource(this.#box.hidden);
        onlyStop(target.closest('button'));
        (this.#box.hidden ? this.#page : this.#box).focus();
      } else if (name === 'link') this.#askForLink();
      else if (name === 'apply' || name === 'unlink') this.#link(name === 'apply' ? address.value : '');
      else if (name) this.#edit(() => FORMATS[name].apply(this.#isOn(name)));
    });
    address.addEventListener('keydown', (event) => {
      if (event.isComposing || !['Enter', 'Escape'].includes(event.key)) return;
      event.preventDefault();
      if (event.key === 'Enter') this.#link(address.value);
      else this.#edit(() => {});
    });
  }

  #listenToPage() {
    const page = this.#page;
    page.addEventListener('focus', () => run('defaultParagraphSeparator', 'p'));
    page.addEventListener('input', () => this.#write());
    page.addEventListener('keydown', (event) => {
      if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      this.#askForLink();
    });
    page.addEventListener('paste', (event) => {
      event.preventDefault();
      const [html, text] = ['text/html', 'text/plain'].map((type) => event.clipboardData.getData(type));
      if (html) run('insertHTML', this.#markup.pasted(html));
      else if (text) run('insertText', text);
    });
    // A file would become a data: address, which the site does not show.
    page.addEventListener('drop', (event) => event.dataTransfer.files.length > 0 && event.preventDefault());
  }

  #fill() {
    const text = this.#box.value;
    this.#page.replaceChildren(...this.#markup.open(text.trim() ? text : '<p><br></p>'));
    this.#opened = { text, html: this.#markup.write(this.#page.childNodes) };
    this.#range = undefined;
  }

  /** An edit that was undone leaves the text as it was spelt. */
  #text() {
    const html = this.#markup.write(this.#page.childNodes);
    return html === this.#opened.html ? this.#opened.text : html;
  }

  #write() {
    this.#box.value = this.#text();
    this.#box.dispatchEvent(new Event('input', { bubbles: true }));
    this.#tell('');
    this.#followCaret();
  }

  #showSource(isSource) {
    if (!isSource) this.#fill();
    this.#box.hidden = !isSource;
    this.#page.hidden = isSource;
    this.#linkBar.hidden = true;
    if (this.#label) this.#label.htmlFor = isSource ? this.#box.id : '';
    for (const tool of this.#tools) {
      tool.disabled = isSource && tool.value !== 'source';
      tool.ariaPressed = String(isSource && tool.value === 'source');
    }
  }

  #isOn(name) {
    const { isOn, selector } = FORMATS[name];
    return isOn ? isOn() : around(this.#page, selector) !== undefined;
  }

  #followCaret() {
    const selection = getSelection();
    if (document.activeElement !== this.#page || !this.#page.contains(selection.anchorNode)) return;
    this.#range = selection.getRangeAt(0).cloneRange();
    for (const tool of this.#tools) if (tool.value in FORMATS) tool.ariaPressed = String(this.#isOn(tool.value));
  }

  /** Goes back to where the caret was, and makes a change there. */
  #edit(change) {
    const range = document.activeElement === this.#page ? undefined : this.#range;
    this.#linkBar.hidden = true;
    this.#page.focus();
    if (range)
      getSelection().setBaseAndExtent(range.startContainer, range.startOffset, range.endContainer, range.endOffset);
    change();
    this.#write();
  }

  #askForLink() {
    const address = this.#linkBar.querySelector('input');
    this.#edit(() => {
      address.value = around(this.#page, 'a')?.getAttribute('href') ?? '';
    });
    this.#linkBar.hidden = false;
    address.select();
    address.focus();
  }

  #link(typed) {
    const address = addressOf(typed);
    if (typed.trim() && !address) this.#tell(this.dataset.badAddress);
    else this.#edit(() => setLink(this.#page, address));
  }

  #tell(problem) {
    Object.assign(this.#alert, { textContent: problem, hidden: !problem });
  }
}

customElements.define('precast-rich-text', RichText);
