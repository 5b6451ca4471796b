import { type Callback, type Contents, defineMonad, type Effect, loopByFlatMap, type Monad, pathAt } from "@wend/core";
import { wrongAnswer } from "@wend/core/internal";
import { PagedList } from "./paged-list.js";
import { type Any, type Apply, checkUpdate, expecting, type Instruction, instruction, type Update } from "./program.js";

/** The values so far, in runs, last run first. It is immutable, so that the branches of a branching monad can share it. */
interface Runs {
  readonly values: unknown[];
  readonly before: Runs | undefined;
}

function joined(runs: Runs): unknown[] {
  if (!runs.before) return runs.values;
  const all: unknown[][] = [];
  for (let run: Runs | undefined = runs; run; run = run.before) all.push(run.values);
  return all.reverse().flat();
}

/**
 * Most callbacks give one update, and a run of those takes one loop. Any other result
 * goes through the interpreter, and the next run starts after it.
 */
function collectPrograms(kind: string, contents: Contents, f: Callback): Any {
  const expects = expecting(kind);
  const { keys, keep = (value: unknown): unknown => value } = contents;
  const count = contents.elements.length;
  // A second run must not call back again. So each result is kept, or just its operand.
  const elements = Array.from(contents.elements);
  const known = new PagedList();
  // Their `apply` is nearly always the same, so those are listed only once two differ.
  let first: Apply | undefined;
  let applies: (Apply | undefined)[] | undefined;
  let called = 0;
  const callNext = (): void => {
    const result = f(elements[called], keys ? keys[called] : called) as Instruction;
    if (!expects.test(result)) throw wrongAnswer(expects, result, pathAt(contents, called));
    if (!called) first = result.apply;
    if (result.apply !== first) applies ??= new Array(count).fill(first);
    if (applies) applies[called] = result.apply;
    known.push(result.apply ? result.operand : result);
    called++;
  };
  const plainRun = (from: number, initial: unknown): Update => {
    // The first run is nearly always the only one, and a list that grows this long is slow to fill.
    const values: unknown[] = new Array(from ? 0 : count);
    let cell = initial;
    let position = from;
    for (; position < count; position++) {
      if (position === called) callNext();
      const apply = applies ? applies[position] : first;
      if (!apply) break;
      const updated = checkUpdate(apply(cell, known.at(position) as never));
      cell = updated[0];
      values[position - from] = keep(updated[1]);
    }
    values.length = position - from;
    return [cell, values];
  };
  const runFrom = (from: number, before: Runs | undefined): Any => {
    const afterRun = (values: unknown): Any => {
      const runs: Runs = { values: values as unknown[], before };
      const end = from + runs.values.length;
      if (end === count) return instruction({ program: kind, value: contents.rebuild(joined(runs)) });
      const next = (value: unknown): Any => runFrom(end + 1, { values: [keep(value)], before: runs });
      return instruction({ program: kind, first: known.at(end) as Instruction, next });
    };
    return instruction({
      program: kind,
      first: instruction({ program: kind, update: (cell) => plainRun(from, cell) }),
      next: afterRun,
    });
  };
  return runFrom(0, undefined);
}

/** @internal */
export function programMonad<F extends Effect>(kind: string): Monad<F> {
  const of = (value: unknown): Any => instruction({ program: kind, value });
  const flatMap = (first: Any, next: (value: unknown) => Any): Any => instruction({ program: kind, first, next });
  return defineMonad<Effect>({
    of,
    flatMap,
    loop: loopByFlatMap(of, flatMap),
    expects: expecting(kind),
    collect: (contents, f) => collectPrograms(kind, contents, f),
  }) as unknown as Monad<F>;
}
