/**
 * Lists an object's own enumerable keys in their native order, symbols included.
 *
 * @example
 * ownKeys({ b: 0, 1: 0, [Symbol.for("a")]: 0 }); // => ["1", "b", Symbol.for("a")]
 */
export function ownKeys<T extends object>(object: T): (keyof T)[] {
  // Object.keys reads a cached list, which makes this faster than filtering Reflect.ownKeys.
  const keys: PropertyKey[] = Object.keys(object);
  const symbols = Object.getOwnPropertySymbols(object);
  if (!symbols.length) return keys as (keyof T)[];
  return keys.concat(symbols.filter(Object.prototype.propertyIsEnumerable, object)) as (keyof T)[];
}

/**
 * Gives a plain object an own property, also when the key is `__proto__` or names a frozen built-in.
 *
 * @example
 * const fields = {};
 * setOwn(fields, "__proto__", 1);
 * Object.keys(fields); // => ["__proto__"]
 */
export function setOwn(object: object, key: PropertyKey, value: unknown): void {
  // Assignment is many times faster than defineProperty, and does the same for every other key, or throws.
  try {
    if (key !== "__proto__") {
      (object as Record<PropertyKey, unknown>)[key] = value;
      return;
    }
  } catch {}
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}
