/** Something wrong with a site. The message, which is in English, gives the cause and then the remedy. */
export interface BuildProblem {
  /** From the site's folder, with forward slashes. */
  readonly file?: string;
  readonly line?: number;
  readonly message: string;
}

/** A build with an error publishes nothing. */
export interface BuildReport {
  readonly errors: readonly BuildProblem[];
  readonly warnings: readonly BuildProblem[];
}

export interface BuilderStatus {
  readonly building: boolean;
  readonly lastSuccess: { readonly at: Date; readonly warnings: readonly BuildProblem[] } | undefined;
  /** There until a build succeeds again. */
  readonly lastFailure: { readonly at: Date; readonly errors: readonly BuildProblem[] } | undefined;
  /** When a page next appears or expires, or a lifetime ends. */
  readonly nextBuildAt: Date | undefined;
}

/** A page's file as the builder last read it, whether or not the page is published. */
export interface ContentPage {
  readonly file: string;
  readonly path: string;
  readonly title: string;
  readonly lang: string;
  readonly state: 'published' | 'draft' | 'scheduled' | 'expired';
  /** The later of its date and its time of publication. */
  readonly appears: Date | undefined;
  readonly expires: Date | undefined;
  /** Who may see it, with what its folders ask: whoever has all the handles of one list. Undefined for everyone. */
  readonly audience: readonly (readonly string[])[] | undefined;
}

/**
 * The new text of pages and areas, by file. `null` stands for a deletion.
 * @example { 'content/old.md': null, 'content/new.md': '# New' }
 */
export type ProposedFiles = Readonly<Record<string, string | null>>;

export interface PagePreview extends BuildReport {
  /** The path of the page that is shown. It and `html` are undefined if an error left nothing to show. */
  readonly path: string | undefined;
  /** A whole document. It holds whatever scripts the text does, so show it in a sandbox. */
  readonly html: string | undefined;
}

/** What keeps a running site in step with its sources. It writes none of them. */
export interface Builder {
  /** The site's folder, as an absolute path. */
  readonly root: string;
  status(): BuilderStatus;
  /**
   * Takes in files that were just written or deleted. It ends when the server answers from a build that holds them, or
   * with the errors that stopped that build.
   * @example const { errors } = await ctx.builder.publish(['content/about.md'])
   */
  publish(files: readonly string[]): Promise<BuildReport>;
  /** What a build would find if the files had this text. A draft among them is checked as if it were published. */
  check(files: ProposedFiles): Promise<BuildReport>;
  /** Renders a page with this text, as the visitor would see it once published. An area is shown on a page that has it. */
  preview(file: string, text: string): Promise<PagePreview>;
  /** The pages that the visitor may see, or could once they are published. */
  pages(): Promise<ContentPage[]>;
  /** The page that a file would be with this text. Undefined for an area, and if the front matter has a mistake. */
  pageOf(file: string, text: string): Promise<ContentPage | undefined>;
  /** Whether the visitor has the access that applies to a file in `content/`, which need not exist yet. */
  maySee(file: string): Promise<boolean>;
}
