/**
 * The handle of a group or a permission, or a list of which any one will do. `members` is anyone signed in, and an
 * administrator passes every check.
 */
export type Access = string | readonly string[];
