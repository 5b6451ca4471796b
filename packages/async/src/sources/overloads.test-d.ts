import { type ArrayShape, arrays } from "@wend/array";
import {
  type AsyncOptions,
  type ElementVisitor,
  forEachAsync,
  type Mapped,
  mapAsync,
  type ReadySource,
  type SourceOptions,
  type stream,
} from "@wend/async";
import type { Traversable } from "@wend/core";
import { expectTypeOf, test } from "vitest";

declare const ids: number[];
declare const spread: AsyncOptions[];
declare function name(id: number): Promise<string>;
declare function box<A>(value: A): Promise<{ value: A }>;

test("a generic callback is instantiated, and the expected result guides an inline one", () => {
  expectTypeOf(mapAsync(ids, box, { keyOf: box })).toEqualTypeOf<Promise<{ value: number }[]>>();
  expectTypeOf(mapAsync(arrays, ids, box)).toEqualTypeOf<Promise<{ value: number }[]>>();
  mapAsync(ids, async (id) => ({ kind: "user", id }), {}) satisfies Promise<{ kind: "user" }[]>;
});

test("a shape or a callback whose type is a type parameter takes options in every form", () => {
  <Z extends Traversable<ArrayShape>, F extends typeof name, P extends [AsyncOptions?]>(shape: Z, f: F, ...rest: P) => {
    const results = [
      mapAsync(shape, ids, f),
      mapAsync(shape, ids, f, { costOf: (id) => id }),
      mapAsync(shape, ids, f, ...rest),
      mapAsync(shape, ids, f, ...spread),
      mapAsync(ids, f),
      mapAsync(ids, f, { costOf: (id) => id }),
      mapAsync(ids, f, ...rest),
      mapAsync(ids, f, ...spread),
    ];
    expectTypeOf(results).toEqualTypeOf<Promise<string[]>[]>();
    // @ts-expect-error the option is misspelt
    mapAsync(ids, f, { drain: true, concurency: 2 });
  };
});

test("type arguments choose one overload, whose options are an ordinary parameter", () => {
  type Plain<S, R> = (
    source: S,
    f: ElementVisitor<S, R>,
    options?: SourceOptions<AsyncOptions, S>,
  ) => Promise<Mapped<S, Awaited<R>>>;
  expectTypeOf(mapAsync<number[], string>).toEqualTypeOf<Plain<number[], string>>();
  <S extends ReadySource, R>(given: Parameters<typeof mapAsync<S, R>>) =>
    expectTypeOf(given.length).toEqualTypeOf<2 | 3>();
  expectTypeOf<Parameters<typeof forEachAsync<ArrayShape, number[]>>["length"]>().toEqualTypeOf<3 | 4>();
  expectTypeOf<Parameters<typeof stream<ArrayShape, number[], string>>["length"]>().toEqualTypeOf<3 | 4>();
});

test("a record that looks like a shape still takes options", () => {
  const steps = { walk: () => 1, open: () => 2 };
  expectTypeOf(mapAsync(steps, async (step) => step(), { concurrency: 1 })).toEqualTypeOf<
    Promise<{ walk: number; open: number }>
  >();
  expectTypeOf(forEachAsync(steps, async (step) => step(), { concurrency: 1 })).toEqualTypeOf<Promise<void>>();
});
