import type { Traversable } from "@wend/core";
import { keyTestIn, matcherOf } from "./matcher.js";
import type { Named } from "./named.js";
import { shapeOfSteps } from "./shape-of-steps.js";
import { type Follow, linkSteps, type Step } from "./step.js";
import type { Focus } from "./types/focus-shape.js";
import type { Literal } from "./types/patterns.js";
import type { GuardStep, PatternStep } from "./types/steps.js";

/**
 * Selects the current value if it passes a guard, or if it has the values of a pattern's own properties. Both narrow a
 * union. In a pattern, a plain object is a pattern too and a RegExp tests a string. Arrays, Dates and other instances
 * are compared by identity. A pattern that no value of the source's type can match does not compile. After another step, it
 * also takes {@link named}.
 *
 * The composition law holds only for callbacks whose results still match.
 *
 * @example
 * type Block = { kind: "img"; url: string } | { kind: "text"; text: string };
 * const blocks: Block[] = [
 *   { kind: "img", url: "a.png" },
 *   { kind: "text", text: "Hi" },
 * ];
 * toArray(focus(arrays, where({ kind: "img" }), "url"), blocks); // => ["a.png"]
 */
export function where<A, B extends A>(guard: (value: A) => value is B): Focus<[GuardStep<A, B, true>]>;
export function where<A>(test: (value: A) => boolean): Focus<[GuardStep<A, unknown, false>]>;
export function where<A>(names: Named<A, unknown>): Focus<[GuardStep<unknown, A, false>]>;
export function where<const P extends Literal>(pattern: P): Focus<[PatternStep<P>]>;
export function where(guard: unknown): Traversable {
  const test = matcherOf(guard);
  const link = (later: readonly Step[]): Follow => {
    const next = linkSteps(later);
    return (value, level, slot, key, pass) => test(value, key, level, slot) && next(value, level, slot, key, pass);
  };
  // The root has no key, so `named` could never match there.
  return shapeOfSteps([{ test, link, refuseRoot: keyTestIn(guard) && (guard as Follow) }]);
}
