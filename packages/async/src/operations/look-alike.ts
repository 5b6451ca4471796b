import { describeValue } from "@wend/kernel/internal";

function textOf(value: unknown): string {
  return typeof Object(value).toString === "function" ? String(value) : "";
}

/** @internal The first of `keys` that prints as `key` does, to explain why `key` was not found among them. */
export function lookAlike(key: unknown, keys: Iterable<unknown>): unknown {
  const text = textOf(key);
  return [...keys].find((other) => textOf(other) === text);
}

/** @internal Names a key's look-alike, and both their types. */
export function describeLookAlike(twin: unknown, key: unknown): string {
  return `${describeValue(twin)}, and only the type differs: a ${typeof twin} where the key is a ${typeof key}`;
}
