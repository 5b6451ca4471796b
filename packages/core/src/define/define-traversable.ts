import { MismatchError } from "@wend/kernel";
import type { Applicative } from "../classes/applicative.js";
import { type Contents, keyAt } from "../classes/contents.js";
import type { NonEmpty, Visit } from "../classes/foldable.js";
import type { Shape } from "../classes/shape.js";
import type { Filterable, Traversable } from "../classes/traversable.js";
import { runCallbacks } from "../engine/run-callbacks.js";
import { compilePlan, joinPlans, type Plan, type PlanEffect, planElement } from "./classic-traversal.js";
import { defineEffect } from "./define-effect.js";

/** The textbook definition: call `f` on each element, and combine the results with `effect`. */
export interface ClassicTraversal<T extends Shape> {
  traverse(
    effect: Applicative<PlanEffect>,
    source: T["Accepts"],
    f: (element: unknown, key?: unknown) => Plan<unknown>,
  ): Plan<T["Accepts"]>;
}

/** What {@link defineTraversable} takes: `open` or a classic `traverse`, and any member to override. */
export type TraversableDefinition<T extends Shape> = Partial<Traversable<T>> &
  ({ open(source: T["Accepts"], once?: boolean): Contents<unknown, unknown, T["Accepts"]> } | ClassicTraversal<T>);

const planning: Applicative<PlanEffect> = /* @__PURE__ */ defineEffect({
  collect: (contents, f) => joinPlans(runCallbacks(contents, f) as Plan<unknown>[], contents.rebuild),
});

function openFor(definition: TraversableDefinition<Shape>): Traversable["open"] {
  if (!("traverse" in definition)) throw new MismatchError("a definition with open or traverse", definition);
  return (source) => compilePlan(definition.traverse(planning, source, planElement));
}

/**
 * Makes a Traversable from `open`, or from a classic `traverse`. The classic form runs once, to find the elements,
 * so every effect keeps its early exit and its limit; it goes as deep as its own recursion can.
 *
 * @example
 * interface Span<A> { from: A; to: A }
 * interface SpanShape extends Shape {
 *   Accepts: Span<unknown>;
 *   Element: this["Source"] extends Span<infer A> ? A : never;
 *   Key: "from" | "to";
 *   Rebuilt: Span<this["Item"]>;
 * }
 * const spans = defineTraversable<SpanShape>({
 *   open: (span) => ({
 *     elements: [span.from, span.to],
 *     keys: ["from", "to"],
 *     rebuild: ([from, to]) => ({ from, to }),
 *   }),
 * });
 * map(spans, { from: 1, to: 2 }, String); // => { from: "1", to: "2" }
 */
export function defineTraversable<T extends Shape, H = unknown>(
  definition: TraversableDefinition<T> & { readonly filterable: true },
): Filterable<T, H>;
export function defineTraversable<T extends Shape, H = unknown>(
  definition: TraversableDefinition<T> & NonEmpty,
): Traversable<T, H> & NonEmpty;
export function defineTraversable<T extends Shape, H = unknown>(
  definition: TraversableDefinition<T>,
): Traversable<T, H>;
export function defineTraversable(definition: TraversableDefinition<Shape>): Traversable {
  const open = definition.open ?? openFor(definition);
  return {
    walk(source: unknown, visit: Visit): void {
      const contents = open(source);
      const { elements } = contents;
      for (let i = 0, count = elements.length; i < count; i++) if (visit(elements[i], keyAt(contents, i))) return;
    },
    ...definition,
    open,
  };
}
