import type { Path } from "@wend/kernel";
import type { Supply } from "../classes/supply.js";

/** A function for the path of the piece of work that a supply has just started. */
export function locateStarted(supply: Supply, index: number): () => Path {
  return supply.locate?.(index) ?? (() => [index]);
}

/** The same work, with each value handed to `accept` beside a function for its element's path. */
export function acceptingWithPaths(
  supply: Supply,
  accept: (index: number, value: unknown, path: () => Path) => void,
): Supply {
  const paths = new Map<number, () => Path>();
  return {
    ...supply,
    start(index: number, context: unknown): unknown {
      const result = supply.start(index, context);
      paths.set(index, locateStarted(supply, index));
      return result;
    },
    accept(index: number, value: unknown): void {
      const path = paths.get(index) as () => Path;
      paths.delete(index);
      accept(index, value, path);
    },
  };
}
