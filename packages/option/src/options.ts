import { defineAtMostOne, type Filterable, type Joinable, type PresentValue, type Shape } from "@wend/core";
import { isOption, MismatchError, none, type Option, some } from "@wend/kernel";

/** The types of {@link options}. */
export interface OptionShape extends Shape {
  Accepts: Option<unknown>;
  Element: PresentValue<this["Source"]>;
  Key: 0;
  Rebuilt: Option<this["Item"]>;
}

/** @internal */
export function checkOption<O extends Option<unknown>>(option: O): O {
  if (isOption(option)) return option;
  throw new MismatchError("an Option", option);
}

/**
 * The value of an Option, if it has one.
 *
 * @example
 * await traverse(options, concurrently(), some(1), async (n) => n + 1);
 * // => some(2)
 */
export const options: Filterable<OptionShape> & Joinable = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ defineAtMostOne<OptionShape>({ element: checkOption, full: some, empty: () => () => none }),
  { filterable: true } as const,
);
