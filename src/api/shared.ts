export type Awaitable<T> = T | Promise<T>;

/** Values by their fields' handles, where the fields are not known to the compiler. */
// biome-ignore lint/suspicious/noExplicitAny: the declared fields decide the shape
export type AnyValues = Record<string, any>;
