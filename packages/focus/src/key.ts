import { MismatchError } from "@wend/kernel";

/** @internal */
export function isKey(value: unknown): value is PropertyKey {
  return ["string", "number", "symbol"].includes(typeof value);
}

/** @internal Gives `key` back if it can name a property. */
export function checkKey(key: PropertyKey): PropertyKey {
  if (isKey(key)) return key;
  throw new MismatchError("a string, a number or a symbol as the key", key);
}

/** @internal A number and its text name the same property. */
export function nameOf<K>(key: K): K | string {
  return typeof key === "number" ? String(key) : key;
}
