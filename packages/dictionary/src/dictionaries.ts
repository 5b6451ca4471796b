import type { Filterable, Shape } from "@wend/core";
import { shapeOfStructure } from "@wend/kernel/internal";
import type { Dictionary } from "./dictionary.js";

/** The types of {@link dictionaries}. */
export interface DictionaryShape extends Shape {
  Accepts: Iterable<readonly [unknown, unknown]> & { readonly [Symbol.toStringTag]: "Dictionary" };
  Element: this["Source"] extends Dictionary<infer _, infer V> ? V : never;
  Key: this["Source"] extends Dictionary<infer K, infer _> ? K : never;
  Rebuilt: Dictionary<this["Key"], this["Item"]>;
}

/**
 * The values of a Dictionary, by ascending key. The result has the same comparator, and is built in linear time
 * without calling it.
 *
 * @example
 * const stock = Dictionary.from(naturalOrdering<string>, [["b", 2], ["a", 1]]);
 * [...filter(dictionaries, stock, (n) => n > 1)]; // => [["b", 2]]
 */
export const dictionaries: Filterable<DictionaryShape> = /* @__PURE__ */ shapeOfStructure("Dictionary");
