import type { Visit } from "../classes/foldable.js";

/** Walks an iterable with positions as keys, and closes it if the walk stops early. */
export function walkIterable(source: Iterable<unknown>, visit: Visit): void {
  let position = 0;
  for (const element of source) if (visit(element, position++)) return;
}
