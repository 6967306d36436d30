/** What the template `editor/edit` tells its script. */
export interface Settings {
  file: string;
  user: string | number;
  urls: Record<'edit' | 'preview' | 'image' | 'status' | 'block' | 'links', string>;
  /** The seconds between previews, on average. */
  pace: number;
  /** The form has come back from a save that was refused. */
  isUnsaved: boolean;
}

export function find<Found extends Element = HTMLElement>(selector: string, within: ParentNode = document): Found {
  const found = within.querySelector<Found>(selector);
  if (!found) throw new Error(`The editor's templates have no ${selector}.`);
  return found;
}

export const form = find<HTMLFormElement>('form.editor');
export const settings: Settings = JSON.parse(form.dataset.settings ?? '');

/** Shows one of the template's notices above the buttons, or with no name takes it away. */
export function notify(name?: string, text?: string): void {
  const { content } = find<HTMLTemplateElement>('#editor-notices');
  const notices = name ? [find(`[data-notice="${name}"]`, content).cloneNode(true)] : [];
  if (text && notices[0]) notices[0].textContent = text;
  find('[data-notices]').replaceChildren(...notices);
}

export function debounced(milliseconds: number, run: () => unknown): () => void {
  let timer: number | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(run, milliseconds);
  };
}
