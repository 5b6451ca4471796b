/** Tells whether a key that an object inherits is a getter. A proxy may also have a key that nothing describes. */
function inheritsGetter(object: object, key: PropertyKey): boolean {
  for (let at: object | null = Object.getPrototypeOf(object); at; at = Object.getPrototypeOf(at)) {
    const descriptor = Object.getOwnPropertyDescriptor(at, key);
    if (descriptor) return descriptor.get !== undefined && key !== "__proto__";
  }
  return true;
}

/** `Object.hasOwn`, by a way that V8 takes more quickly. */
export function hasOwn(object: object, key: PropertyKey): boolean {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: this is the quicker way
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** Tells whether an object has data under a key: an own property, or a getter of its class. A method is no data. */
export function hasProperty(object: object, key: PropertyKey): boolean {
  // `in` is also how a reactive proxy hears that a missing key was asked for, since `hasOwn` is not tracked.
  return hasOwn(object, key) || (key in object && inheritsGetter(object, key));
}
