/**
 * Whether an object is a literal, or has no prototype. A literal from another realm, such as an iframe, has another
 * `Object.prototype`, which is recognised by having no prototype itself.
 */
export function isPlainObject(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}
