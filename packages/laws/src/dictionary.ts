import { Dictionary } from "@wend/dictionary";
import type { Ordering } from "@wend/kernel";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";

/** Dictionaries sorted by `compare`. */
export function arbitraryDictionary<K, V>(
  compare: Ordering<K>,
  key: Arbitrary<K>,
  value: Arbitrary<V>,
): Arbitrary<Dictionary<K, V>> {
  return fc.array(fc.tuple(key, value)).map((entries) => Dictionary.from(compare, entries));
}

export { Dictionary } from "@wend/dictionary";
// The types that the signatures of this entry point mention, so that a user's declaration files can name them.
export type { Ordering } from "@wend/kernel";
