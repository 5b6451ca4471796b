import { proceed, type Step, stop } from "@wend/kernel";
import { checkResult } from "../checks/check-answer.js";
import { checkMonad } from "../checks/check-instance.js";
import type { Monad } from "../classes/applicative.js";
import { type Contents, pathAt } from "../classes/contents.js";
import { observeAll } from "./observe-promises.js";
import { itself } from "./run-callbacks.js";

/** The values so far, last first. It is immutable, so that branches and repeated runs can share it. */
interface Trail {
  readonly value: unknown;
  readonly before: Trail | undefined;
}

interface Progress {
  readonly position: number;
  readonly state: unknown;
  readonly trail: Trail | undefined;
}

/**
 * @internal Runs one step for each element in turn, threading a state. `split` reads a step's value as the next
 * state and the new element.
 */
export function collectInTurn(
  monad: Monad,
  contents: Contents,
  initial: unknown,
  step: (state: unknown, element: unknown, position: number) => unknown,
  split: (value: unknown, position: number) => readonly [state: unknown, value: unknown],
  finish: (state: unknown, container: unknown) => unknown,
): unknown {
  const { keep = itself } = contents;
  const elements = contents.elements.slice();
  if (monad?.guard) observeAll(elements);
  const start: Progress = { position: 0, state: initial, trail: undefined };
  return checkMonad(monad).loop(start, ({ position, state, trail }) => {
    if (position < elements.length) {
      const result = checkResult(monad, step(state, elements[position], position), () => pathAt(contents, position));
      return monad.map(result, (outcome): Step<Progress, never> => {
        const [next, value] = split(outcome, position);
        return proceed({ position: position + 1, state: next, trail: { value: keep(value), before: trail } });
      });
    }
    const values: unknown[] = [];
    for (let link = trail; link; link = link.before) values.push(link.value);
    return monad.of(stop(finish(state, contents.rebuild(values.reverse()))));
  });
}
