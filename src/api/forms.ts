import type { Context } from './context.ts';
import type { Entity, Entry, Id } from './entries.ts';
import type { FieldMap, Key } from './fields.ts';
import type { DeclaredText } from './languages.ts';
import type { FieldError, Reply } from './reply.ts';
import type { AnyValues, Awaitable } from './shared.ts';

type Values = Readonly<Record<string, unknown>>;

/** The handle of a field or an association, or a paragraph of text. */
export type FormControl<Text = string> = string | { text: Text };

export interface Fieldset<Text = string> {
  legend?: Text;
  controls: FormControl<Text>[];
}

/** A mail to the visitor who sent a form. `{arrival}` stands for a field, unless that can hold the visitor's own words. */
export interface ReplyMail<Text = DeclaredText> {
  subject: Text;
  text: Text;
}

/** One of an entity's forms. What it leaves out is the entity's. */
export interface FormDefinition<Text = DeclaredText> {
  name?: Text;
  fieldsets: Fieldset<Text>[];
  submit?: Text;
  confirmation?: Text;
  /** `false` for none. */
  reply?: ReplyMail<Text> | false;
  /** A captcha provider, or `false` for none. */
  captcha?: string | false;
}

export interface EntityForm extends Readonly<FormDefinition<string>> {
  readonly handle: string;
}

/** What picks a template in the form's context. */
interface InContext {
  /**
   * The first of these templates that there is, from the context, else its parents, else outside any.
   * @example include(it.model.template(it, 'forms/required'))
   */
  template(it: { hasTemplate(name: string): boolean }, ...names: string[]): string;
}

/** What a control's wrapper, and a type's `form` and `view` templates, are given. */
export interface FieldModel extends InContext {
  key: Key;
  id: string;
  name: string;
  /** In a form: what was posted, else `key.input` of the value, else the default. It can have any shape. */
  value: unknown;
  /** `value`, for a control that holds one piece of text. */
  text: string;
  error: string | undefined;
  /** The names of the files that the field holds now. They stay unless the visitor replaces or removes them. */
  files: string[];
  /** The visitor asked to remove them. */
  removing: boolean;
  /** A browser cannot be given a file back, so the visitor has to choose it again. */
  lostFile: boolean;
  /** The ids of the notes that belong to the control. */
  describedBy: string;
}

export interface FieldsetModel extends InContext {
  legend: string | undefined;
  /** A string is a paragraph of text. */
  controls: (FieldModel | string)[];
}

/** What `blocks/form` shows. */
export interface FormModel extends InContext {
  id: string;
  name: string;
  mode: 'add' | 'edit' | 'view';
  action: string;
  submit: string;
  /** The hidden inputs, by name. */
  hidden: Record<string, string>;
  fieldsets: FieldsetModel[];
  /** Every error, with the id of its control if it has one. */
  errors: { message: string; id: string | undefined }[];
  captcha: string | undefined;
  honeypot: boolean;
}

/** A reply, or a message that is shown after a redirect. Nothing gives the usual confirmation. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function may have no return statement
export type FormResponse = Reply | Response | string | undefined | void;

interface SharedFormOptions {
  /** The entity, or for a list of keys any name that no other form on the page has. */
  handle: string;
  /** `frontend` by default. */
  context?: string;
  /** Where the form posts. By default it is the URL that shows it. */
  action?: string;
  submit?: string;
  /** A captcha provider, or `false` for none. */
  captcha?: string | false;
}

export interface EntryFormOptions extends SharedFormOptions {
  /** One of the entity's forms: its first by default, and for `*` all its fields. */
  form?: string;
  /** `edit` if `entry` is named, else `add`. */
  mode?: FormModel['mode'];
  entry?: Id;
  /** Values that are stored whatever was posted, such as the owner. */
  fixed?: Values;
  /** Takes the place of the controller's. */
  respond?(submission: Submission): Awaitable<FormResponse>;
}

/** A form that belongs to no entity, such as signing in. */
export interface KeysFormOptions extends SharedFormOptions {
  keys: Key[];
  name?: string;
  /** What the controls hold at first. */
  values?: Values;
  /**
   * Is given the checked values of a post, and can refuse them by throwing `InvalidEntry`. `input` is the same as it
   * was posted, for an `update`: it names a field that is emptied, and not a file that stays.
   */
  save(values: AnyValues, input: Values): Awaitable<FormResponse>;
}

export type FormOptions = EntryFormOptions | KeysFormOptions;

/** A post that was stored. */
export interface Submission<Item = Entry> {
  entity: Entity;
  entry: Item;
  /** The form's handle. */
  form: string;
  mode: 'add' | 'edit';
  /** The keys that the form has. */
  keys: Key[];
  /** The visitor's address: the value of the form's first `email` field. */
  replyTo: string | undefined;
}

/**
 * Code for one entity, or under `*` for all. Those of all plugins run, but a part of an entity's own controller takes
 * the place of that part of `*`, unless it is another plugin's `validate`.
 */
export interface EntityController<Item = Entry> {
  /** Under `*`: all its parts run, whatever an entity's own controller has. */
  always?: boolean;
  /** The context to use in place of another: `{ frontend: 'compact' }`. */
  contexts?: Record<string, string>;
  /** More checks of a post. `values` has those that their types accepted, and `entry` is the one being edited. */
  validate?(
    ctx: Context,
    post: { entity: Entity; form: string; values: AnyValues; entry: Item | undefined },
  ): Awaitable<FieldError[] | undefined>;
  /** Each runs in the entry's transaction, unless it is spam. One that fails is logged, and the entry is kept. */
  notifiers?: ((ctx: Context, submission: Submission<Item>) => unknown)[];
  respond?(ctx: Context, submission: Submission<Item>): Awaitable<FormResponse>;

  /** These six run on every write, from a form or not, and can refuse it by throwing. This one can change `input`. */
  beforeCreate?(ctx: Context, change: { entity: Entity; input: Record<string, unknown> }): unknown;
  afterCreate?(ctx: Context, change: { entry: Item }): unknown;
  beforeUpdate?(ctx: Context, change: { entry: Item; input: Record<string, unknown> }): unknown;
  afterUpdate?(ctx: Context, change: { entry: Item; previous: Item }): unknown;
  beforeDelete?(ctx: Context, change: { entry: Item }): unknown;
  afterDelete?(ctx: Context, change: { entry: Item }): unknown;
}

/** Its templates are under `contexts/<handle>/`. */
export interface FormContext {
  /** `frontend`, `dashboard` or a plugin's context. */
  extends: string;
}

type Settings = Readonly<AnyValues>;

export interface CaptchaProvider {
  label: string;
  /** Their values are the items of the same names in the plugin's configuration. */
  settings?: FieldMap;
  /** The model of the template `captchas/<handle>`, by default the settings. With no such template, markup from `html`. */
  display?(ctx: Context, settings: Settings): unknown;
  /** Whether the request holds a right answer. */
  check(ctx: Context, settings: Settings): Awaitable<boolean>;
}

/** What an anti-spam provider judges. */
export interface SpamCandidate {
  /** What kind of thing was sent, such as an entity's handle. */
  type: string;
  text: string;
  email?: string;
}

export interface AntiSpamProvider {
  label: string;
  /** Their values are the items of the same names in the plugin's configuration. */
  settings?: FieldMap;
  /** True for spam. */
  check(ctx: Context, candidate: SpamCandidate, settings: Settings): Awaitable<boolean>;
  /** Is told of a verdict that a person corrected. */
  report?(ctx: Context, candidate: SpamCandidate & { spam: boolean }, settings: Settings): unknown;
}

export interface Forms {
  /** The model of the template `blocks/form`. Undefined if there is no such entry. */
  model(options: FormOptions): Promise<FormModel | undefined>;
  /**
   * Shows a form on a GET and takes it on a POST. `show` makes the page, which by default has only the form.
   * @example router.all('/peaks/:id/edit', (ctx) => ctx.forms.answer({ handle: 'peak', entry: ctx.params.id }))
   */
  answer(
    options: FormOptions,
    show?: (form: FormModel, options: { status?: number }) => Awaitable<Reply | Response>,
  ): Promise<Reply | Response>;
  /** The named captcha provider, else the site's, if it has one. */
  captcha(provider?: string): { handle: string; label: string; display(): unknown } | undefined;
  /** Whether the request passes that captcha. True if there is none. */
  checkCaptcha(provider?: string): Promise<boolean>;
  /** Asks each anti-spam provider. One that fails is logged, and has no say. */
  isSpam(candidate: SpamCandidate | Entry): Promise<boolean>;
  /** Tells the providers that this is spam, or with `false` that it is not. */
  reportSpam(candidate: SpamCandidate | Entry, spam?: boolean): Promise<void>;
}
