import { observe } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";
import type { Walk } from "./walk.js";

/** @internal Answers each callback at once. `asyncName` is the function that would take a promise, or options. */
export function runSync(walk: Walk, asyncName: string, surplus: unknown): unknown {
  if (surplus !== undefined) throw new MismatchError("no more arguments", surplus, [], `${asyncName} takes options`);
  for (let visit = walk.next(); visit; visit = walk.next()) {
    const answer = walk.call(visit);
    if (answer !== undefined && isThenable(answer)) {
      observe(answer);
      throw new MismatchError("an answer at once", answer, walk.pathOf(visit), `use ${asyncName}`);
    }
    walk.answer(visit, answer);
  }
  return walk.result;
}
