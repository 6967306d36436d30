import type { IfTyped } from './site-types.ts';

/** Without its index signature, so that a misspelt member is an error. */
export type NamedMembers<T> = { [Key in keyof T as string extends Key ? never : Key]: T[Key] };

/** `'year' | 'month?'` gives `{ year: string; month: string | undefined }`. */
type ParamsNamed<Names extends string> = {
  [Name in Names as Name extends `${infer Bare}?` ? Bare : Name]: Name extends `${string}?`
    ? string | undefined
    : string;
};

/** `'/a/:id/*rest'` gives `'id' | 'rest'`. */
type NamesIn<Path extends string> = Path extends `${infer Head}/${infer Tail}`
  ? NamesIn<Head> | NamesIn<Tail>
  : Path extends `${':' | '*'}${infer Name}`
    ? Name
    : never;

/** A context whose parameters are these, and those that it had by name. */
export type WithParams<Ctx, Names extends string> = string extends Names
  ? Ctx
  : Omit<Ctx, 'params'> & {
      readonly params: ParamsNamed<Names> & (Ctx extends { params: infer Outer } ? NamedMembers<Outer> : unknown);
    };

/** The context of a route, or of a group of routes, at this path. */
export type AtPath<Ctx, Path extends string> = IfTyped<string extends Path ? Ctx : WithParams<Ctx, NamesIn<Path>>, Ctx>;
