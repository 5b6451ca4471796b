import type { Option } from "@wend/kernel";
import type { Contents } from "../classes/contents.js";
import type { Visit } from "../classes/foldable.js";
import type { Shape } from "../classes/shape.js";
import type { Joinable, Traversable } from "../classes/traversable.js";

/** What {@link defineAtMostOne} takes. */
export interface AtMostOneDefinition<T extends Shape> {
  /** Gives the element, if there is one, and throws if `source` is not a container of this shape. */
  element(source: T["Accepts"]): Option<unknown>;
  /** Builds a container that holds `value`. */
  full(value: unknown): T["Accepts"];
  /** Reads what `source` keeps beside its element, and gives a function that builds an empty container with it. */
  empty(source: T["Accepts"]): () => T["Accepts"];
}

/** Makes the shape of a container with one element or none. The element's key is 0, and its path is empty. */
export function defineAtMostOne<T extends Shape>(definition: AtMostOneDefinition<T>): Traversable<T> & Joinable {
  return {
    walk(source: T["Accepts"], visit: Visit): void {
      const found = definition.element(source);
      if (found.some) visit(found.value, 0);
    },
    open(source: T["Accepts"]): Contents {
      const found = definition.element(source);
      const empty = definition.empty(source);
      return {
        elements: found.some ? [found.value] : [],
        rebuild: (values) => (values.length ? definition.full(values[0]) : empty()),
        path: () => [],
      };
    },
    pathOf: () => [],
    join(nested: unknown): unknown {
      const found = definition.element(nested);
      if (!found.some) return nested;
      definition.element(found.value);
      return found.value;
    },
  };
}
