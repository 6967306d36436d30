/** For a message: `an instance of the class Location`. */
export function classOf(instance: object): string {
  const name: unknown = instance.constructor?.name;
  return typeof name === 'string' && name ? `an instance of the class ${name}` : 'an instance of a class';
}
