// TypeScript takes anything with the right members for a ReadonlyMap or a ReadonlySet, as it does Immutable.js's.

/** Tells whether a value is a Map or stands in for one. A list may have the same methods, but iterates over values. */
export function isMapLike(value: unknown): value is ReadonlyMap<unknown, unknown> {
  const map = value as ReadonlyMap<unknown, unknown>;
  return isCollection(map) && typeof map.get === "function" && map[Symbol.iterator] !== map.values;
}

/** Tells whether a value is a Set or stands in for one. A list may have the same methods, but also has `indexOf`. */
export function isSetLike(value: unknown): value is ReadonlySet<unknown> {
  return isCollection(value) && !isMapLike(value) && !("indexOf" in (value as object));
}

function isCollection(value: unknown): boolean {
  const { size, has, keys, values, forEach } = Object(value);
  return (
    typeof size === "number" &&
    [has, keys, values, forEach].every((member) => typeof member === "function") &&
    Symbol.iterator in Object(value)
  );
}
