import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { markdownKeymap, markdownLanguage } from '@codemirror/lang-markdown';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { type Extension, StateField } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  dropCursor,
  EditorView,
  keymap,
  MatchDecorator,
  ViewPlugin,
} from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { find, form } from './page.ts';

const colours = HighlightStyle.define([
  { tag: tags.heading, fontWeight: '700' },
  { tag: [tags.heading1, tags.heading2], fontWeight: '700', fontSize: '1.15em' },
  { tag: tags.strong, fontWeight: '700' },
  { tag: tags.emphasis, fontStyle: 'italic' },
  { tag: tags.strikethrough, textDecoration: 'line-through' },
  { tag: tags.link, color: 'var(--accent)' },
  { tag: tags.monospace, fontFamily: 'ui-monospace, "Liberation Mono", monospace', fontSize: '0.9em' },
  { tag: [tags.url, tags.quote, tags.comment, tags.processingInstruction], color: 'var(--muted)' },
]);

const directive = new MatchDecorator({
  regexp: /^ *::.*/g,
  decoration: Decoration.mark({ class: 'editor-line-block' }),
});
const directives = ViewPlugin.define(
  (view) => ({
    marks: directive.createDeco(view),
    update(update) {
      this.marks = directive.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);

const problemLinks = [...document.querySelectorAll<HTMLElement>('.form-errors [data-line]')];
const lineOf = (link: HTMLElement, lines: number): number => Math.min(Number(link.dataset.line), lines);

const problems = StateField.define<DecorationSet>({
  create({ doc }) {
    const mark = Decoration.line({ class: 'editor-line-problem' });
    return Decoration.set(
      problemLinks.map((link) => mark.range(doc.line(lineOf(link, doc.lines)).from)),
      true,
    );
  },
  update: (marks, { changes }) => marks.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** Puts CodeMirror in the place of the textarea, which goes on holding the text for the form. */
export function openTextBox(more: Extension): EditorView {
  const textarea = find<HTMLTextAreaElement>('#field-body');
  const view = new EditorView({
    doc: textarea.value,
    extensions: [
      more,
      markdownLanguage,
      syntaxHighlighting(colours),
      directives,
      problems,
      history(),
      dropCursor(),
      keymap.of([...markdownKeymap, ...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.perLineTextDirection.of(true),
      EditorView.scrollMargins.of(() => ({ top: 48, bottom: find('.editor-bar').offsetHeight })),
      EditorView.contentAttributes.of({
        'aria-labelledby': 'field-body-label',
        dir: 'auto',
        spellcheck: 'true',
        autocorrect: 'on',
        autocapitalize: 'sentences',
      }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (!docChanged) return;
        textarea.value = state.doc.toString();
        form.dispatchEvent(new Event('input'));
      }),
    ],
  });
  textarea.after(view.dom);
  textarea.hidden = true;
  find('#field-body-label').addEventListener('click', () => view.focus());
  for (const link of problemLinks) {
    link.addEventListener('click', (event) => {
      event.preventDefault();
      const { doc } = view.state;
      view.dispatch({ selection: { anchor: doc.line(lineOf(link, doc.lines)).from }, scrollIntoView: true });
      view.focus();
    });
  }
  return view;
}
