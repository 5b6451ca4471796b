import type { Buildable, Shape } from "@wend/core";
import { walkIterable } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { wrongContainer } from "@wend/kernel/internal";

/** The types of {@link strings}. */
export interface StringShape extends Shape {
  Accepts: string;
  Element: string;
  Key: number;
  Rebuilt: [this["Item"]] extends [string] ? string : never;
}

function checkString(source: unknown): string {
  if (typeof source === "string") return source;
  throw wrongContainer("a string", source);
}

function build(values: unknown[], positions?: readonly number[]): string {
  const bad = values.findIndex((value) => typeof value !== "string");
  if (bad >= 0) throw new MismatchError("a string", values[bad], [positions?.[bad] ?? bad]);
  return values.join("");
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
