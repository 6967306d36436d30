import type { EditorView } from '@codemirror/view';

export const selectedText = ({ state }: EditorView): string =>
  state.sliceDoc(state.selection.main.from, state.selection.main.to);

/** Replaces the selection with three pieces, and selects the middle one. */
export function surround(view: EditorView, start: string, middle: string, end: string): void {
  const { from, to } = view.state.selection.main;
  const anchor = from + start.length;
  view.dispatch({
    changes: { from, to, insert: start + middle + end },
    selection: { anchor, head: anchor + middle.length },
    scrollIntoView: true,
  });
  view.focus();
}

/** The same, with an empty line on either side. */
export function surroundApart(view: EditorView, start: string, middle = '', end = ''): void {
  const { state } = view;
  const { from, to } = state.selection.main;
  const missing = (breaks: string | undefined): string => '\n'.repeat(2 - (breaks?.length ?? 0));
  const above = from === 0 ? '' : missing(/\n*$/.exec(state.sliceDoc(Math.max(0, from - 2), from))?.[0]);
  const rest = state.sliceDoc(to, to + 2);
  const below = rest === '' ? '\n' : rest === '\n' ? '' : missing(/^\n*/.exec(rest)?.[0]);
  surround(view, above + start, middle, end + below);
}

/** Puts a mark on both sides of the selection, or takes it away. */
export function toggleMark(view: EditorView, mark: string): void {
  const { state } = view;
  const text = selectedText(view);
  // A mark with a space on its inner side is only text.
  const from = state.selection.main.from + text.length - text.trimStart().length;
  const to = from + text.trim().length;
  const runs = [[...state.sliceDoc(Math.max(0, from - 3), from)].reverse(), [...state.sliceDoc(to, to + 3)]];
  const depth = Math.min(...runs.map((signs) => [...signs, ''].findIndex((sign) => sign !== mark[0])));
  const isMarked = mark === '*' ? depth % 2 === 1 : depth >= mark.length;
  const [outer, wanted] = isMarked ? [mark.length, ''] : [0, mark];
  view.dispatch({ selection: { anchor: from - outer, head: to + outer } });
  surround(view, wanted, text.trim(), wanted);
}

const LINE_MARK = /^(?:#{1,6} |> |[-*+] |\d+[.)] )?/;

/** Starts each selected line with a mark in place of the one it has, or takes it away if all have it. */
export function toggleLines(view: EditorView, markFor: (index: number) => string): void {
  const { doc, selection } = view.state;
  const [first, last] = [doc.lineAt(selection.main.from).number, doc.lineAt(selection.main.to).number];
  const lines = Array.from({ length: last - first + 1 }, (_, at) => doc.line(first + at)).filter(
    ({ length }) => length > 0 || first === last,
  );
  const hasAll = lines.every(({ text }, at) => text.startsWith(markFor(at)));
  const changes = view.state.changes(
    lines.map(({ from, text }, at) => ({
      from,
      to: from + (LINE_MARK.exec(text)?.[0].length ?? 0),
      insert: hasAll ? '' : markFor(at),
    })),
  );
  view.dispatch({ changes, selection: selection.map(changes, 1) });
  view.focus();
}

export const isHtml = (file: string): boolean => /\.html?$/i.test(file);

/** A path or a URL, as it can stand in a link. */
export const addressOf = (path: string): string =>
  path.replace(/[\s()<>"]/g, (sign) => (sign === '(' ? '%28' : sign === ')' ? '%29' : encodeURIComponent(sign)));
