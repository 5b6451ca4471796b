import { type Path, proceed, type Step, stop } from "@wend/kernel";
import { checkCallback } from "@wend/kernel/internal";
import { checkResult } from "../checks/check-answer.js";
import { checkMonad } from "../checks/check-instance.js";
import type { Monad } from "../classes/applicative.js";
import type { Foldable } from "../classes/foldable.js";
import type { Reducer, Shape } from "../classes/shape.js";
import { type Cursor, closeQuietly, cursorOver, type Place } from "../engine/cursor.js";
import { cleaningUp } from "../engine/guarded.js";
import { observingShape } from "../engine/observe-promises.js";
import { entriesOf, pathInWalk } from "../engine/read-source.js";

/** A fold whose callback has an effect. */
export interface EffectfulFold {
  /** What the caller passed as functions. They are checked inside the monad, so that an async one rejects. */
  readonly callbacks: readonly unknown[];
  readonly initial: unknown;
  readonly reduce: Reducer<Shape, unknown, unknown>;
  /** Reads the value inside one of the callback's results as "go on" or "stop". */
  readonly toStep: (value: unknown, path: () => Path, element: unknown) => Step<unknown, unknown>;
  /** Makes the outcome of a fold that nothing stopped. */
  readonly finish: (accumulator: unknown) => unknown;
}

/** What one turn of the loop hands to the next. */
interface Turn {
  readonly place: Place;
  readonly accumulator: unknown;
}

function loopOver(cursor: Cursor, shape: Foldable, monad: Monad, source: unknown, fold: EffectfulFold): unknown {
  const takeTurn = ({ place, accumulator }: Turn): unknown => {
    const found = cursor.read(place);
    if (!found) return monad.of(stop(fold.finish(accumulator)));
    const [element, key] = found.entry;
    const path = (): Path => pathInWalk(shape, source, place.position, key);
    const result = checkResult(monad, fold.reduce(accumulator, element, key), path);
    return monad.map(result, (value): Step<Turn, unknown> => {
      const step = fold.toStep(value, path, element);
      if (!step.done) return proceed({ place: found.next, accumulator: step.value });
      // A monad that halts may have other branches that still read the source, so `cleaningUp` closes it instead.
      if (!monad.halts) cursor.close();
      return step;
    });
  };
  return monad.loop<Turn, unknown>({ place: { position: 0 }, accumulator: fold.initial }, (turn) => {
    try {
      return takeTurn(turn);
    } catch (error) {
      closeQuietly(cursor);
      throw error;
    }
  });
}

/** Folds inside the monad's own loop, one element to a turn, and closes the source however that ends. */
export function foldInLoop(shape: Foldable, monad: Monad, source: unknown, fold: EffectfulFold): unknown {
  let cursor: Cursor | undefined;
  const run = (): unknown => {
    cursor = cursorOver(entriesOf(observingShape(shape, monad), source));
    for (const callback of fold.callbacks) checkCallback(callback);
    return loopOver(cursor, shape, monad, source, fold);
  };
  const close = (): void => {
    if (!cursor) return;
    // An async monad gets here with the source open only after a failure.
    if (monad.guard) closeQuietly(cursor);
    else cursor.close();
  };
  return cleaningUp(checkMonad(monad), run, close);
}
