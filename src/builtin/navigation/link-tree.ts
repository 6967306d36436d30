/** What `navigation/tree.eta` shows. */
export interface Link {
  url: string;
  title: string;
  /** The value of `aria-current`. */
  current?: 'page' | 'true';
  children: Link[];
}
