import { checkCallback } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import type { NodePlace } from "./place.js";
import type { Visit } from "./visit.js";
import { type Layout, Walk } from "./walk.js";

type Folder = (node: unknown, children: unknown[], place: NodePlace, context?: unknown) => unknown;

/** The results from inside a container that is not a node, such as an array between two matches of `anywhere`. */
class Between {
  constructor(readonly outcomes: readonly unknown[]) {}
}

/** Unwraps every `Between`, to any depth, and gives the children's results in order. */
function resultsIn(outcomes: readonly unknown[]): unknown[] {
  const results: unknown[] = [];
  const pending: unknown[] = [new Between(outcomes)];
  while (pending.length) {
    const outcome = pending.pop();
    if (!(outcome instanceof Between)) results.push(outcome);
    else
      for (let at = outcome.outcomes.length - 1; at >= 0; at--)
        if (at in outcome.outcomes) pending.push(outcome.outcomes[at]);
  }
  return results;
}

/** @internal The Walk of `foldUp`. */
export class Folding extends Walk {
  readonly #f: Folder;

  constructor(layout: Layout, root: unknown, f: unknown) {
    super(layout, root, false);
    this.#f = checkCallback(f as Folder, "the order is nodes, source, callback");
    if (!this.isListOfRoots && !layout.isNode(root, undefined))
      throw new MismatchError(
        "a root that is a node",
        root,
        [],
        "a fold gives the root's result, so match the root too",
      );
  }

  call(visit: Visit, context?: unknown): unknown {
    const { value, outcomes = [] } = visit;
    const children = this.layout.childrenKey === undefined ? resultsIn(outcomes) : outcomes;
    const f = this.#f;
    return context ? f(value, children, this.placeOf(visit), context) : f(value, children, this.placeOf(visit));
  }

  answer(visit: Visit, answer: unknown): void {
    this.finish(visit, true, answer);
  }

  protected close(visit: Visit): boolean {
    const { isNode, outcomes } = visit;
    if (this.isListOfRoots && !visit.up) this.finish(visit, true, outcomes ?? []);
    else if (!isNode) this.finish(visit, outcomes !== undefined, outcomes && new Between(outcomes));
    return isNode;
  }
}
