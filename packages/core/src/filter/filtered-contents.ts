import { isOption, MismatchError } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";
import { aBoolean, wrongAnswer } from "../checks/check-answer.js";
import { type Contents, pathAt } from "../classes/contents.js";
import type { Filterable } from "../classes/traversable.js";
import { open } from "../engine/read-source.js";

/** @internal */
export function openFilterable(shape: Filterable, source: unknown): Contents {
  if (shape?.filterable) return open(shape, source);
  throw new MismatchError("a Filterable", shape);
}

/** @internal Rebuilds with only the answers that pass `keep`, each replaced by what `read` gives. */
export function rebuildKept<A>(
  contents: Contents,
  answers: readonly A[],
  keep: (answer: A, position: number) => boolean,
  read: (answer: A, position: number) => unknown,
): unknown {
  const values: unknown[] = [];
  const positions: number[] = [];
  answers.forEach((answer, position) => {
    if (!keep(answer, position)) return;
    values.push(read(answer, position));
    positions.push(position);
  });
  return contents.rebuild(values, positions);
}

/** @internal Contents that rebuild from Options, and drop the absent ones. */
export function filteredByOptions(contents: Contents): Contents {
  const present = (answer: unknown, position: number): boolean => {
    if (isOption(answer)) return answer.some;
    throw new MismatchError("an Option", answer, pathAt(contents, position));
  };
  return {
    ...contents,
    rebuild: (answers) => rebuildKept(contents, answers, present, (answer) => (answer as { value: unknown }).value),
  };
}

/** @internal Contents that rebuild from a predicate's answers, and keep the elements whose answer is `wanted`. */
export function filteredByTest(contents: Contents, wanted = true): Contents {
  const elements = contents.elements.slice();
  const keep = (answer: unknown, position: number): boolean => {
    if (isThenable(answer)) throw wrongAnswer(aBoolean, answer, pathAt(contents, position));
    return Boolean(answer) === wanted;
  };
  return {
    ...contents,
    rebuild: (answers) => rebuildKept(contents, answers, keep, (_, position) => elements[position]),
  };
}
