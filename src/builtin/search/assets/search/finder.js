// <static-search>: finds pages as the visitor types. An element also starts in markup that arrives later.
import { html } from 'precast';
import { keywordsOf, SearchIndex } from './_index.ts';
import { Results } from './_results.ts';

const PAUSE = 100;

function itemOf({ url, lang, title, trail, heading, excerpt }) {
  const section = heading && html`<span class="search-section"> › ${heading}</span>`;
  return html`<li lang="${lang}" dir="auto">
<h2><a href="${url}">${title}${section}</a></h2>
${trail.length > 0 ? html`<small class="search-trail">${trail.join(' › ')}</small>` : ''}
<p>${excerpt}</p>
</li>`;
}

class StaticSearch extends HTMLElement {
  #index;
  #parts;
  #results;
  #timer;
  /** What was last asked for, and the promise that it is shown. */
  #query = '';
  #shown = Promise.resolve();

  connectedCallback() {
    if (this.#parts) return;
    const [input, status, list, more] = ['input', '[role=status]', 'ol', '.search-more'].map((part) =>
      this.querySelector(part),
    );
    this.#parts = { input, status, list, more };
    this.#index = new SearchIndex(this.dataset.index);

    input.addEventListener('input', () => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#search(), PAUSE);
    });
    more.addEventListener('click', () => this.#showMore());
    this.addEventListener('submit', (event) => this.#submit(event));
    this.addEventListener('keydown', (event) => this.#move(event));

    if (!this.closest('dialog')) input.value ||= new URLSearchParams(location.search).get('q') ?? '';
    if (input.value) this.#search();
  }

  async #submit(event) {
    event.preventDefault();
    await this.#search();
    if (this.closest('dialog')) this.#links()[0]?.click();
  }

  #links() {
    return [...this.#parts.list.querySelectorAll('a')];
  }

  /** Arrows move through the results, and typing goes on in the box. */
  #move(event) {
    const { input, more } = this.#parts;
    const stops = [input, ...this.#links()];
    const at = stops.indexOf(event.target);
    if (at < 0 || event.isComposing || event.ctrlKey || event.metaKey || event.altKey) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      if (at + step === stops.length && !more.hidden) this.#showMore();
      else stops[at + step]?.focus();
    } else if (/^(\S|Backspace)$/u.test(event.key)) input.focus();
  }

  #search() {
    const query = this.#parts.input.value.trim();
    if (query === this.#query) return this.#shown;
    this.#query = query;
    if (!this.closest('dialog')) {
      const address = new URL(location.href);
      if (query) address.searchParams.set('q', query);
      else address.searchParams.delete('q');
      history.replaceState(history.state, '', address);
    }
    // After a new build, the files that the old index names may be gone.
    this.#shown = this.#show(query)
      .catch(() => this.#show(query, new SearchIndex(this.dataset.index)))
      .catch(() => this.#fail(query));
    return this.#shown;
  }

  async #show(query, index = this.#index) {
    this.#index = index;
    const results = await Results.find(index, query);
    if (query !== this.#query) return;
    const found = await results.next(Number(this.dataset.perPage));
    if (query !== this.#query) return;
    this.#results = results;
    this.#parts.list.replaceChildren();
    this.#add(found);
    this.#parts.list.parentElement.scrollTop = 0;
  }

  async #showMore() {
    const [results, query, count] = [this.#results, this.#query, this.#links().length];
    this.#parts.more.hidden = true;
    try {
      const found = await results.next(Number(this.dataset.perPage));
      if (results !== this.#results) return;
      this.#add(found);
      (this.#links()[count] ?? this.#links().at(-1))?.focus();
    } catch {
      this.#fail(query);
    }
  }

  #add(found) {
    const { list, more, status } = this.#parts;
    const { total, hasMore, isExact } = this.#results;
    list.insertAdjacentHTML('beforeend', found.map(itemOf).join(''));
    list.hidden = total === 0;
    more.hidden = !hasMore;
    if (keywordsOf(this.#query).length === 0) status.textContent = '';
    else this.#say(total === 0 ? 'none' : isExact ? 'total' : 'atMost', { total, keywords: this.#query });
  }

  /** The next try starts afresh, even with the same words. */
  #fail(query) {
    if (query !== this.#query) return;
    const { list, more } = this.#parts;
    [this.#query, this.#index] = [undefined, new SearchIndex(this.dataset.index)];
    list.replaceChildren();
    list.hidden = true;
    more.hidden = true;
    this.#say('failed');
  }

  #say(name, values) {
    const message = JSON.parse(this.dataset.messages)[name];
    this.#parts.status.textContent = message.replace(/\{(total|keywords)\}/g, (_, key) => values[key]);
  }
}

customElements.define('static-search', StaticSearch);
