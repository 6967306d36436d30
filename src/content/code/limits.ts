/**
 * A longer line stays plain, since a grammar's time grows with the square of it. A limit on time would make the output
 * depend on how busy the machine is.
 */
export const LONGEST_LINE = 2000;
