/** The keys that lead to an element, outermost first. A Map's key can be any value. */
export type Path = readonly unknown[];

/**
 * Prints a path as the property access that it stands for. A key that is not a plain name goes in brackets, so
 * different text keys never print alike.
 *
 * @example
 * formatPath(["users", "admin", 2]); // => "users.admin[2]"
 * formatPath(["a.b"]); // => '["a.b"]'
 */
export function formatPath(path: Path): string {
  return path
    .map((key, index) =>
      typeof key === "string" && /^(?!\d)\w+$/.test(key) ? (index ? "." : "") + key : `[${describeValue(key)}]`,
    )
    .join("");
}

/**
 * Names a value for an error message: a primitive by its text, an object by its class. It never prints what an
 * object holds.
 *
 * @example
 * describeValue(new Map()); // => "Map"
 * describeValue("8"); // => '"8"'
 */
export function describeValue(value: unknown): string {
  if (Object(value) === value) return Object.getPrototypeOf(value)?.constructor?.name || "Object";
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}
