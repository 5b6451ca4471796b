import { arrays, combinations, typedArrays } from "@wend/array";
import { concurrently, sequentially } from "@wend/async";
import {
  type Applicative,
  bimap,
  constant,
  type Effect,
  filter,
  filterMap,
  flatTraverse,
  fold,
  foldM,
  layer,
  map,
  mapAccumLeft,
  nest,
  partitionMap,
  reduceLeft,
  type Shape,
  scanLeft,
  sequence,
  type Traversable,
  traverse,
  traverseVoid,
} from "@wend/core";
import { iterables, strings } from "@wend/iterable";
import { err, type Monoid, type Option, ok, type Result, some, sumMonoid, type Validation } from "@wend/kernel";
import { maps, sets } from "@wend/map";
import { allPresent, nullables, someIf } from "@wend/option";
import { records } from "@wend/record";
import { allErrors, firstError, results } from "@wend/result";
import { type Tree, trees } from "@wend/tree";
import { expectTypeOf, test } from "vitest";

declare const half: (n: number) => Result<number, "odd">;
declare const byId: ReadonlyMap<number, string[]>;
interface Settings {
  port: number;
  readonly retries?: number;
}
declare const settings: Settings;

test("the rebuilt type follows the source", () => {
  expectTypeOf(traverse(arrays, firstError, [1, 2], half)).toEqualTypeOf<Result<number[], "odd">>();
  expectTypeOf(map(arrays, [1, 2] as const, String)).toEqualTypeOf<[string, string]>();
  expectTypeOf(map(records, settings, (n) => n > 1)).toEqualTypeOf<{ port: boolean; retries?: boolean }>();
  expectTypeOf(map(maps, byId, (list, id) => list.length + id)).toEqualTypeOf<Map<number, number>>();
  expectTypeOf(map(sets, new Set([1]), String)).toEqualTypeOf<Set<string>>();
  expectTypeOf(map(iterables, byId.keys(), String)).toEqualTypeOf<string[]>();
  expectTypeOf(map(strings, "a", (point) => point + point)).toEqualTypeOf<string>();
  expectTypeOf(map(typedArrays, new Uint8Array(), (n) => n + 1)).toEqualTypeOf<Uint8Array<ArrayBuffer>>();
  expectTypeOf(map(nullables, 1 as number | null, String)).toEqualTypeOf<string | null>();
  expectTypeOf(map(results, half(1), String)).toEqualTypeOf<Result<string, "odd">>();
  expectTypeOf(map(trees, { value: 1, children: [] }, String)).toEqualTypeOf<Tree<string>>();
  expectTypeOf(map(records, process.env, String)).toExtend<Record<string, string>>();
});

test("a nest gives the inner element, both keys and both shapes", () => {
  const users = traverse(nest(maps, arrays), concurrently(), byId, async (name, key, context) => {
    expectTypeOf(key).toEqualTypeOf<[outer: number, inner: number]>();
    expectTypeOf(context.signal).toEqualTypeOf<AbortSignal>();
    return name.length;
  });
  expectTypeOf(users).toEqualTypeOf<Promise<Map<number, number[]>>>();
  expectTypeOf(map(nest(records, arrays), { a: [1], b: [2, 3] as const }, String)).toEqualTypeOf<{
    a: string[];
    b: [string, string];
  }>();
});

test("errors form a union by themselves", () => {
  const check = (n: number) => (n < 0 ? err("low" as const) : n > 9 ? err(new RangeError()) : ok(String(n)));
  expectTypeOf(traverse(arrays, firstError, [1], check)).toEqualTypeOf<Result<string[], "low" | RangeError>>();
  const nested = traverse(arrays, allErrors, [[1]], (row) => traverse(arrays, allErrors, row, half));
  expectTypeOf(nested).toEqualTypeOf<Validation<number[][], "odd">>();
  const layered = traverse(records, layer(concurrently(), allErrors), { a: 1 }, async (n) => half(n));
  expectTypeOf(layered).toEqualTypeOf<Promise<Validation<{ a: number }, "odd">>>();
});

test("sequence keeps each position's own type", () => {
  const result = <A, E>() => ({}) as Result<A, E>;
  const six = sequence(arrays, firstError, [
    result<number, "a">(),
    result<string, "b">(),
    result<boolean, "c">(),
    result<Date, "d">(),
    result<null, "e">(),
    result<bigint[], "f">(),
  ]);
  expectTypeOf(six).toEqualTypeOf<
    Result<[number, string, boolean, Date, null, bigint[]], "a" | "b" | "c" | "d" | "e" | "f">
  >();
  expectTypeOf(sequence(records, concurrently(), { a: Promise.resolve(1), b: "x" })).toEqualTypeOf<
    Promise<{ a: number; b: string }>
  >();
  expectTypeOf(sequence(records, combinations, { a: [1], b: ["x"] })).toEqualTypeOf<{ a: number; b: string }[]>();
  expectTypeOf(sequence(maps, allPresent, new Map([["a", some(1)]]))).toEqualTypeOf<Option<Map<string, number>>>();
  expectTypeOf(sequence(arrays, firstError, [])).toEqualTypeOf<Result<[], never>>();
});

test("types infer inside generic functions", () => {
  const all = <A, B, E>(list: A[], f: (a: A) => Result<B, E>): Result<B[], E> => traverse(arrays, firstError, list, f);
  const each = <K, A, B>(source: Map<K, A>, f: (a: A) => Option<B>): Option<Map<K, B>> =>
    traverse(maps, allPresent, source, f);
  const fields = <A, B>(source: Record<string, A>, f: (a: A) => B): Record<string, B> => map(records, source, f);
  const anyShape = <T extends Shape, S extends T["Accepts"]>(shape: Traversable<T>, source: S) =>
    map(shape, source, String);
  const anyEffect = <F extends Effect, R extends F["Accepts"]>(effect: Applicative<F>, f: (n: number) => R) =>
    traverse(arrays, effect, [1], f);
  expectTypeOf(all([1], half)).toEqualTypeOf<Result<number[], "odd">>();
  expectTypeOf(each(byId as Map<number, string[]>, some)).toEqualTypeOf<Option<Map<number, string[]>>>();
  expectTypeOf(fields({ a: 1 }, String)).toEqualTypeOf<Record<string, string>>();
  expectTypeOf(anyShape(sets, new Set([1]))).toEqualTypeOf<Set<string>>();
  expectTypeOf(anyEffect(firstError, half)).toEqualTypeOf<Result<number[], "odd">>();
});

test("sequence and fold infer inside generic functions", () => {
  const all = <A, E>(list: Result<A, E>[]): Result<A[], E> => sequence(arrays, firstError, list);
  const inAny = <F extends Effect, R extends F["Accepts"]>(effect: Applicative<F>, list: R[]) =>
    sequence(arrays, effect, list);
  expectTypeOf(inAny(allPresent, [some(1)])).toEqualTypeOf<Option<number[]>>();
  const wait = <K, A>(source: Map<K, Promise<A>>) => sequence(maps, concurrently(), source);
  const total = <M>(monoid: Monoid<M>, list: M[]): M => fold(arrays, monoid, list);
  expectTypeOf(all([half(1)])).toEqualTypeOf<Result<number[], "odd">>();
  expectTypeOf(wait(new Map([["a", Promise.resolve(1)]]))).toEqualTypeOf<Promise<Map<string, number>>>();
  expectTypeOf(total(sumMonoid, [1])).toEqualTypeOf<number>();
});

test("the other operations infer", () => {
  expectTypeOf(filter(records, { a: 1, b: "x" }, (x) => typeof x === "string")).toEqualTypeOf<{
    a?: string;
    b?: string;
  }>();
  expectTypeOf(filterMap(arrays, [1, 2] as const, (n) => someIf(n > 1, `${n}`))).toExtend<string[]>();
  expectTypeOf(partitionMap(arrays, [1], half)).toEqualTypeOf<[values: number[], errors: "odd"[]]>();
  expectTypeOf(mapAccumLeft(arrays, ["a"], 0, (n, s) => [n + 1, s + n])).toEqualTypeOf<
    [state: number, container: string[]]
  >();
  expectTypeOf(scanLeft(arrays, [1], 0, (a, b) => a + b)).toEqualTypeOf<number[]>();
  expectTypeOf(foldM(arrays, firstError, [1], 0, (a, b) => half(a + b))).toEqualTypeOf<Result<number, "odd">>();
  expectTypeOf(foldM(arrays, sequentially, [1], 0, async (a, b) => a + b)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(flatTraverse(arrays, firstError, [1], (n) => ok([`${n}`]))).toEqualTypeOf<Result<string[], never>>();
  expectTypeOf(traverseVoid(iterables, firstError, [1], half)).toEqualTypeOf<Result<void, "odd">>();
  expectTypeOf(bimap(results, half(1), (e) => e.length, String)).toEqualTypeOf<Result<string, number>>();
  expectTypeOf(traverse(arrays, constant(sumMonoid), ["a"], (s) => s.length)).toEqualTypeOf<number>();
});

test("an accumulator's type comes from the annotation, or else from the initial value", () => {
  const add = (total: number, n: number) => half(total + n);
  expectTypeOf(foldM(arrays, firstError, [1], 0, add)).toEqualTypeOf<Result<number, "odd">>();
  expectTypeOf(foldM(arrays, allPresent, [1], [], (seen: number[], n) => some([...seen, n]))).toEqualTypeOf<
    Option<number[]>
  >();
  // @ts-expect-error the initial value is no number
  foldM(arrays, firstError, [1], "0", add);
});

test("mistakes do not compile", () => {
  // @ts-expect-error a Map is not a record
  map(records, byId, String);
  // @ts-expect-error a promise is not a Result
  traverse(arrays, firstError, [1], async (n) => ok(n));
  // @ts-expect-error numbers are not Results
  sequence(arrays, firstError, [1]);
  // @ts-expect-error a string holds only strings
  map(strings, "a", () => 1);
  // @ts-expect-error a typed array holds no strings
  traverse(typedArrays, firstError, new Uint8Array(), () => ok("a"));
  // @ts-expect-error a tree cannot lose elements
  filter(trees, { value: 1, children: [] }, () => true);
  // @ts-expect-error an array may be empty
  reduceLeft(arrays, [1], Math.max);
  // @ts-expect-error allErrors is no monad
  foldM(arrays, allErrors, [1], 0, ok);
  // @ts-expect-error strings are not numbers
  fold(arrays, sumMonoid, ["a"]);
});
