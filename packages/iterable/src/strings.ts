import type { Buildable, Shape } from "@wend/core";
import { walkIterable } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";

/** The types of {@link strings}. */
export interface StringShape extends Shape {
  Accepts: string;
  Element: string;
  Key: number;
  Rebuilt: [this["Item"]] extends [string] ? string : never;
}

function checkString(source: unknown, position?: number): string {
  if (typeof source === "string") return source;
  throw new MismatchError("a string", source, position === undefined ? [] : [position]);
}

function build(values: unknown[], positions?: readonly number[]): string {
  return values.map((value, i) => checkString(value, positions?.[i] ?? i)).join("");
}

/**
 * The code points of a string. The key counts code points, not UTF-16 units. Callbacks must give strings, which are
 * joined, so the composition law holds only for callbacks that give one code point each.
 *
 * @example
 * map(strings, "a😀", (point, i) => point + i); // => "a0😀1"
 */
export const strings: Buildable<StringShape, string> = {
  filterable: true,
  walk: (source, visit) => walkIterable(checkString(source), visit),
  open: (source) => ({ elements: [...checkString(source)], rebuild: build }),
  build,
};
