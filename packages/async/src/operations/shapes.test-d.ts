import { arrays } from "@wend/array";
import {
  type AllAwaited,
  all,
  allSettled,
  filterAsync,
  filterMapAsync,
  findAsync,
  mapAsync,
  mapSettled,
  partitionSettled,
  type ReadySource,
  type Skipped,
  stream,
  traverseBatched,
} from "@wend/async";
import { type Foldable, nest, type Shape, type Traversable } from "@wend/core";
import { focus } from "@wend/focus";
import { strings } from "@wend/iterable";
import { type Option, some } from "@wend/kernel";
import { records } from "@wend/record";
import { expectTypeOf, test } from "vitest";

const skus = focus(arrays, "lines", arrays, "sku");
const groups = nest(records, arrays);
type Orders<A> = { lines: { sku: A }[] }[];
declare const orders: Orders<string>;
declare const one: Promise<number>;
declare const foldable: Foldable;

test("a shape types the callback, the measures and the result", async () => {
  const mapped = mapAsync(skus, orders, async (sku, { parent }) => sku.length + parent.sku.length, {
    keyOf: (sku, place) => sku.length + place.path.length,
  });
  expectTypeOf(await mapped).toEqualTypeOf<Orders<number>>();
  expectTypeOf(await findAsync(skus, orders, async (sku) => !sku)).toEqualTypeOf<Option<string>>();
  expectTypeOf(stream(skus, orders, async (sku) => sku.length)).toEqualTypeOf<AsyncIterableIterator<number>>();
  expectTypeOf(await filterAsync(groups, { a: [1] }, async (n) => n > 0)).toEqualTypeOf<{ a: number[] }>();
  expectTypeOf(await filterMapAsync(groups, { a: [1] }, async (n) => some(`${n}`))).toEqualTypeOf<{ a: string[] }>();
});

test("settled results are split by what the shape can do", async () => {
  const settled = await mapSettled(skus, orders, async (sku) => sku.length, { stopAfter: 1 });
  expectTypeOf(settled).toEqualTypeOf<Orders<PromiseSettledResult<number> | Skipped>>();
  expectTypeOf(partitionSettled(skus, settled).values).toEqualTypeOf<number[]>();
  const grouped = await mapSettled(groups, { a: [1] }, async (n) => n);
  expectTypeOf(partitionSettled(groups, grouped).values).toEqualTypeOf<{ a: number[] }>();
});

test("all keeps each position's type", async () => {
  expectTypeOf(await all(arrays, [one, "a"])).toEqualTypeOf<[number, string]>();
  expectTypeOf(await all(records, { signal: one, b: "b" })).toEqualTypeOf<{ signal: number; b: string }>();
  expectTypeOf(await all(skus, orders, { keyOf: (sku) => sku.length })).toEqualTypeOf<Orders<string>>();
  expectTypeOf(await allSettled(records, { one })).toEqualTypeOf<{ one: PromiseSettledResult<number> }>();
  expectTypeOf(await all({ walk: () => 1 }, { concurrency: 1 })).toEqualTypeOf<{ walk: () => number }>();
  expectTypeOf(await all([1], { keyOf: (n, i) => n + i })).toEqualTypeOf<[number]>();
  <T extends Shape, S extends T["Accepts"]>(
    shape: Traversable<T>,
    source: Parameters<typeof mapAsync<T, S, 1, unknown>>[1],
  ) => all(shape, source);
});

test("the functions keep their types when they are passed on", async () => {
  expectTypeOf((await mapSettled([1], async (n) => n).then(partitionSettled)).values).toEqualTypeOf<number[]>();
  expectTypeOf([await allSettled([one])].map(partitionSettled)[0]?.values).toEqualTypeOf<number[] | undefined>();
  expectTypeOf(await Promise.resolve({ one }).then(all)).toEqualTypeOf<{ one: number }>();
  <S extends ReadySource>(source: S): Promise<AllAwaited<S>> => all(source);
  const wrap = <P extends readonly unknown[], R>(f: (...given: P) => R) => f;
  expectTypeOf(wrap(filterAsync)).parameters.toEqualTypeOf<Parameters<typeof filterAsync>>();
  expectTypeOf(wrap(mapSettled)).parameters.toEqualTypeOf<Parameters<typeof mapSettled>>();
});

test("a shape that cannot do the work does not compile", () => {
  // @ts-expect-error a property cannot be dropped
  filterAsync(skus, orders, async () => true);
  // @ts-expect-error a string holds no numbers
  mapAsync(strings, "ab", async () => 1);
  // @ts-expect-error a string holds no settled results
  mapSettled(strings, "ab", async (letter) => letter);
  // @ts-expect-error a string holds no settled results
  allSettled(strings, "ab");
  // @ts-expect-error it cannot rebuild
  all(foldable, [1]);
  // @ts-expect-error there are no lines
  all(skus, [{ id: 1 }]);
  // @ts-expect-error the elements are not settled
  partitionSettled(skus, orders);
});

test("a stand-in joins the result, and replaces an array's null", async () => {
  const listed = async (ids: number[]) => ids.map((id) => (id ? "row" : null) as string | null);
  const keyed = async (ids: number[]) => new Map(ids.map((id) => [id, `${id}`]));
  expectTypeOf(await traverseBatched(arrays, [1], listed, { missing: (id) => id })).toEqualTypeOf<
    (string | number)[]
  >();
  expectTypeOf(await traverseBatched(arrays, [1], keyed, { missing: () => null })).toEqualTypeOf<(string | null)[]>();
  expectTypeOf(
    await traverseBatched(arrays, [1], keyed, { dedupe: (id) => id, missing: async (id) => id }),
  ).toEqualTypeOf<(string | number)[]>();
});
