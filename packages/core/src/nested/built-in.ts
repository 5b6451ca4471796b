/** Names the built-in class that an object belongs to or extends, such as `"Date"` or `"URL"`, in any realm. */
export function builtInName(object: object): string | undefined {
  const name = Object.prototype.toString.call(object).slice(8, -1);
  // A class of the user's may have a tag too, but it is not the name of a global class.
  if (name !== "Object" && typeof (globalThis as Record<string, unknown>)[name] === "function") return name;
  return object instanceof Error ? "Error" : undefined;
}
