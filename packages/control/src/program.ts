import { checkResult, type Expectation } from "@wend/core";
import { MismatchError } from "@wend/kernel";

/** State, Reader and Writer are all programs over one cell, which holds the state, the context or the log. */
export interface Program<Kind extends string, A> {
  readonly program: Kind;
  /** Never set: it exists for inference. */
  readonly "~value"?: A;
}

/** The value of a State, a Reader or a Writer. */
export type ProgramValue<R> = R extends Program<string, infer A> ? A : never;

/** @internal */
export type Any = Program<string, unknown>;

/** @internal The new contents of the cell, and a value. */
export type Update = readonly [cell: unknown, value: unknown];

/** @internal An update, apart from what it is about. */
export type Apply = (cell: unknown, operand: never) => Update;

/** @internal One step. `update` changes the cell, and `lifted` does so inside another monad. */
export interface Instruction extends Any {
  readonly value?: unknown;
  readonly update?: (cell: unknown) => Update;
  /** The parts of an `update` that a traversal can keep in much less memory than the function itself. */
  readonly apply?: Apply;
  readonly operand?: unknown;
  readonly lifted?: (cell: unknown) => unknown;
  readonly first?: Any;
  readonly next?: (value: unknown) => Any;
}

/** What is left to do. It is immutable, so that the branches of a branching monad can share it. */
interface Rest {
  readonly next: (value: unknown) => Any;
  readonly after: Rest | undefined;
}

/** @internal A program part of the way through. */
export interface Machine {
  readonly current: Instruction;
  readonly cell: unknown;
  readonly rest?: Rest | undefined;
}

/** @internal */
export function isProgram(kind: string, value: unknown): boolean {
  return (value as Any | undefined)?.program === kind;
}

/** @internal */
export function expecting(kind: string): Expectation {
  return { name: `a ${kind}`, test: (result) => isProgram(kind, result) };
}

/** @internal */
export function instruction<P extends Any>(step: Instruction): P {
  return step as P;
}

function applyOperand(this: Instruction, cell: unknown): Update {
  return (this.apply as Apply)(cell, this.operand as never);
}

/** @internal The program of one update. */
export function updating<P extends Any>(kind: string, apply: Apply, operand: unknown): P {
  // One function for all: with a closure for each, a long traversal takes four times as long.
  return instruction({ program: kind, apply, operand, update: applyOperand });
}

/** @internal */
export function checkUpdate(update: unknown): Update {
  if (Array.isArray(update) && update.length === 2) return update as unknown as Update;
  throw new MismatchError("a [state, value] pair", update);
}

/** @internal Runs without recursion until the program has its value, or comes to a step in another monad. */
export function advance(kind: string, machine: Machine): Machine {
  const rules = { expects: expecting(kind) };
  let { current, cell, rest } = machine;
  for (;;) {
    const { first, next, update, lifted } = checkResult(rules, current);
    if (next) {
      rest = { next, after: rest };
      current = first as Any;
      continue;
    }
    if (lifted) return { current, cell, rest };
    let { value } = current;
    if (update) [cell, value] = checkUpdate(update.call(current, cell));
    if (!rest) return { current: { program: kind, value }, cell };
    current = rest.next(value);
    rest = rest.after;
  }
}

/** @internal Runs a program that has no step in another monad. */
export function runProgram(kind: string, program: Any, initial: unknown): [cell: unknown, value: unknown] {
  const { current, cell } = advance(kind, { current: program, cell: initial });
  if (current.lifted) throw new TypeError("Expected a plain State, got one over another monad: use runStateOver");
  return [cell, current.value];
}
