import { MismatchError } from "@wend/kernel";
import type { Contents } from "../classes/contents.js";
import type { Effect } from "../classes/effect.js";

/** What a classic `traverse` builds: a record of where the elements are, and how to put new ones there. */
export interface Plan<A> {
  /** Never set: it exists for inference. */
  readonly "~value"?: A;
  readonly found?: readonly [element: unknown, key?: unknown];
  readonly parts?: readonly Plan<unknown>[];
  readonly build?: (values: unknown[]) => unknown;
}

/** The effect that a classic `traverse` is given. */
export interface PlanEffect extends Effect {
  Accepts: Plan<this["Item"]>;
  Value: this["Source"] extends Plan<infer A> ? A : never;
  Wrapped: Plan<this["Item"]>;
}

/** @internal */
export function planElement(...found: [element: unknown, key?: unknown]): Plan<unknown> {
  return { found };
}

/** @internal */
export function joinPlans(parts: readonly Plan<unknown>[], build: (values: unknown[]) => unknown): Plan<unknown> {
  return { parts, build };
}

/** @internal Flattens a plan of any depth into contents, which rebuild by running it as a stack program. */
export function compilePlan(root: Plan<unknown>): Contents {
  // Listing each plan before its parts, last part first, gives the reverse of the order in which they run.
  const program: Plan<unknown>[] = [];
  const pending = [root];
  while (pending.length) {
    const plan = pending.pop();
    if (!plan?.found && !plan?.parts) throw new MismatchError("a value made with the effect or callback given", plan);
    program.push(plan);
    for (const part of plan.parts ?? []) pending.push(part);
  }
  program.reverse();
  const found = program.flatMap((plan) => (plan.found ? [plan.found] : []));
  return {
    elements: found.map(([element]) => element),
    keys: found.map((entry, position) => (entry.length > 1 ? entry[1] : position)),
    rebuild(values: unknown[]): unknown {
      const stack: unknown[] = [];
      let next = 0;
      for (const { parts, build } of program) {
        stack.push(parts && build ? build(stack.splice(stack.length - parts.length)) : values[next++]);
      }
      return stack[0];
    },
  };
}
