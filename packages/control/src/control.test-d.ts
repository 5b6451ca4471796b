import { arrays } from "@wend/array";
import {
  ask,
  composeM,
  doM,
  liftState,
  makeState,
  mapWhenM,
  peekState,
  type Reader,
  runReader,
  runState,
  runStateOver,
  runWriter,
  type State,
  tell,
  withReader,
  withState,
  withWriter,
} from "@wend/control";
import { sequence, traverse } from "@wend/core";
import { err, ok, type Result, stringMonoid, sumMonoid } from "@wend/kernel";
import { records } from "@wend/record";
import { firstError } from "@wend/result";
import { expectTypeOf, test } from "vitest";

test("State, Reader and Writer infer from their callbacks", () => {
  const numbered = traverse(arrays, withState, ["a"], (name) => makeState((id: number) => [id + 1, name + id]));
  expectTypeOf(numbered).toEqualTypeOf<State<number, string[]>>();
  expectTypeOf(runState(numbered, 0)).toEqualTypeOf<[state: number, value: string[]]>();
  // @ts-expect-error the state is a number
  runState(numbered, "0");

  const both = sequence(records, withReader, { a: ask((c: { a: 1 }) => c.a), b: ask((c: { b: 2 }) => c.b) });
  expectTypeOf(both).toEqualTypeOf<Reader<{ a: 1 } & { b: 2 }, { a: 1; b: 2 }>>();
  // @ts-expect-error the context lacks b
  runReader(both, { a: 1 });

  const logged = withWriter.flatMap(tell("a"), () => withWriter.of(1));
  expectTypeOf(runWriter(stringMonoid, logged)).toEqualTypeOf<[log: string, value: number]>();
  // @ts-expect-error the log is text
  runWriter(sumMonoid, logged);
});

test("a lifted State keeps its errors, and needs its monad", () => {
  const program = doM(withState, function* (take) {
    const n = yield* take(peekState<number>());
    return yield* take(liftState(firstError, n ? ok(`${n}`) : err("zero" as const)));
  });
  expectTypeOf(runStateOver(firstError, program, 1)).toEqualTypeOf<Result<[state: number, value: string], "zero">>();
  // @ts-expect-error it has lifted a Result
  runState(program, 1);
});

test("the helpers join errors", () => {
  const parse = (text: string) => (text ? ok(text.length) : err("empty" as const));
  const check = (n: number) => (n < 9 ? ok(n > 0) : err("long" as const));
  expectTypeOf(composeM(firstError, parse, check)).toEqualTypeOf<(text: string) => Result<boolean, "empty" | "long">>();
  expectTypeOf(mapWhenM(firstError, true, String(1), parse)).toEqualTypeOf<Result<string | number, "empty">>();
});
