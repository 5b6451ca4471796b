import type { Applicative, Expectation } from "../classes/applicative.js";
import type { Effect } from "../classes/effect.js";
import { defineEffect } from "../define/define-effect.js";
import { itself, runCallbacks } from "../engine/run-callbacks.js";

/** What a function returns. */
export type OutputOf<R> = R extends (input: never) => infer A ? A : never;

/** The types of {@link withInput}. */
export interface InputEffect extends Effect {
  Accepts: (input: never) => this["Item"];
  Context: undefined;
  Value: OutputOf<this["Source"]>;
  Wrapped: (input: [this["Source"]] extends [(input: infer I) => unknown] ? I : never) => this["Item"];
}

const expects: Expectation = { name: "a function", test: (result) => typeof result === "function" };

/**
 * The effect of plain functions that all need one input. It gives a function that hands its input to each of them.
 *
 * @example
 * const describe = sequence(records, withInput, {
 *   loud: (s: string) => s.toUpperCase(),
 *   size: (s: string) => s.length,
 * });
 * describe("wend"); // => { loud: "WEND", size: 4 }
 */
export const withInput: Applicative<InputEffect> = /* @__PURE__ */ defineEffect({
  expects,
  collect(contents, f): (input: unknown) => unknown {
    const readers = runCallbacks(contents, f, { expects }) as ((input: unknown) => unknown)[];
    const { keep = itself } = contents;
    return (input) => contents.rebuild(readers.map((read) => keep(read(input))));
  },
});
