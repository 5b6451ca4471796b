import { type Callback, type Contents, defineMonad, type Effect, loopByFlatMap, type Monad } from "@wend/core";
import { Answers } from "./answers.js";
import { type Any, checkUpdate, expecting, type Instruction, instruction, type Update } from "./program.js";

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

/** Applies the plain updates from a position on, up to the first other program, and lists their values. */
function plainRun(answers: Answers, from: number, initial: unknown, keep: Contents["keep"]): Update {
  // The first run is nearly always the only one, and a list that grows this long is slow to fill.
  const values: unknown[] = new Array(from ? 0 : answers.count);
  let cell = initial;
  let position = from;
  for (; position < answers.count; position++) {
    const operand = answers.at(position);
    const apply = answers.applyAt(position);
    if (!apply) break;
    const updated = checkUpdate(apply(cell, operand as never));
    cell = updated[0];
    values[position - from] = keep ? keep(updated[1]) : updated[1];
  }
  values.length = position - from;
  return [cell, values];
}

/**
 * Most callbacks give one update, and a run of those takes one loop. Any other result
 * goes through the interpreter, and the next run starts after it.
 */
function collectPrograms(kind: string, contents: Contents, f: Callback): Any {
  const { keep } = contents;
  const answers = new Answers(kind, contents, f);
  const runFrom = (from: number, before: Runs | undefined): Any => {
    const afterRun = (values: unknown): Any => {
      const runs: Runs = { values: values as unknown[], before };
      const end = from + runs.values.length;
      if (end === answers.count) return instruction({ program: kind, value: contents.rebuild(joined(runs)) });
      const next = (value: unknown): Any => runFrom(end + 1, { values: [keep ? keep(value) : value], before: runs });
      return instruction({ program: kind, first: answers.at(end) as Instruction, next });
    };
    return instruction({
      program: kind,
      first: instruction({ program: kind, update: (cell) => plainRun(answers, from, cell, keep) }),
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
