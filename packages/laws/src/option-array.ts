import { OptionArray } from "@wend/option-array";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import { arbitraryOption } from "./samples/arbitraries.js";

/** OptionArrays, with most slots full. */
export function arbitraryOptionArray<A>(value: Arbitrary<A>): Arbitrary<OptionArray<A>> {
  return fc.array(arbitraryOption(value)).map((options) => OptionArray.from(options));
}

// The types that the signatures of this entry point mention, so that a user's declaration files can name them.
export type { None, Option, Some } from "@wend/kernel";
export { OptionArray } from "@wend/option-array";
