import { arrays } from "@wend/array";
import {
  type AsyncContext,
  all,
  allSettled,
  attempt,
  batches,
  concurrentlyUntil,
  concurrentTasks,
  crawl,
  filterAsync,
  filterMapAsync,
  findAsync,
  forEachAsync,
  limiter,
  mapAsync,
  mapSettled,
  partitionSettled,
  reportUsage,
  retrying,
  type Skipped,
  stream,
  type Task,
  task,
  timeLimited,
  traverseBatched,
} from "@wend/async";
import { traverse } from "@wend/core";
import { err, none, type Option, ok, type Result, some } from "@wend/kernel";
import { sets } from "@wend/map";
import { records } from "@wend/record";
import { firstError } from "@wend/result";
import type { Tree } from "@wend/tree";
import { expectTypeOf, test } from "vitest";

interface Urls {
  home: string;
  help?: string;
}
declare const urls: Urls;
declare const pages: AsyncIterable<string>;
const size = async (text: string) => text.length;

test("mapAsync gives the same kind back", () => {
  expectTypeOf(mapAsync(["a"], size)).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(mapAsync(["a", "b"] as const, size)).toEqualTypeOf<Promise<[number, number]>>();
  expectTypeOf(mapAsync(new Map([[1, "a"]]), async (text, key) => text.length + key)).toEqualTypeOf<
    Promise<Map<number, number>>
  >();
  expectTypeOf(mapAsync(new Set(["a"]), size)).toEqualTypeOf<Promise<Set<number>>>();
  expectTypeOf(mapAsync(urls, size)).toEqualTypeOf<Promise<{ home: number; help?: number }>>();
  expectTypeOf(mapAsync(pages, size)).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(mapAsync(new ReadableStream<string>(), size)).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(filterAsync([1, 2] as const, async () => true)).toEqualTypeOf<Promise<(1 | 2)[]>>();
  expectTypeOf(filterAsync({ a: 1, b: "x" }, async () => true)).toEqualTypeOf<Promise<{ a?: number; b?: string }>>();
  expectTypeOf(stream(pages, size)).toEqualTypeOf<AsyncIterableIterator<number>>();
});

test("all keeps each position's own type, also when empty", () => {
  expectTypeOf(all([size("a"), "b"])).toEqualTypeOf<Promise<[number, string]>>();
  expectTypeOf(all([])).toEqualTypeOf<Promise<[]>>();
  expectTypeOf(all({ a: size("a"), b: "b" })).toEqualTypeOf<Promise<{ a: number; b: string }>>();
  expectTypeOf(all(new Map([["a", size("a")]]))).toEqualTypeOf<Promise<Map<string, number>>>();
  expectTypeOf(allSettled([size("a"), "b"])).toEqualTypeOf<
    Promise<[PromiseSettledResult<number>, PromiseSettledResult<string>]>
  >();
});

test("it infers inside generic functions", () => {
  const each = <A>(list: A[], f: (a: A) => Promise<string>): Promise<string[]> => mapAsync(list, f);
  const fields = <A>(source: Record<string, A>, f: (a: A) => Promise<string>): Promise<Record<string, string>> =>
    mapAsync(source, f);
  const values = <K, A, B>(source: Map<K, A>, f: (a: A) => Promise<B>): Promise<Map<K, B>> => mapAsync(source, f);
  expectTypeOf([
    each([1], async () => ""),
    fields({ a: 1 }, async () => ""),
    values(new Map([[1, "a"]]), size),
  ] as const).toEqualTypeOf<
    readonly [Promise<string[]>, Promise<Record<string, string>>, Promise<Map<number, number>>]
  >();
});

test("errors are typed", () => {
  const check = async (n: number) => (n ? ok(`${n}`) : err("zero" as const));
  expectTypeOf(traverse(arrays, concurrentlyUntil(firstError), [1], check)).toEqualTypeOf<
    Promise<Result<string[], "zero">>
  >();
  const caught = traverse(
    arrays,
    concurrentlyUntil(firstError),
    [1],
    attempt(async (n, _, { signal }) => signal.aborted && n > 1),
  );
  expectTypeOf(caught).toEqualTypeOf<Promise<Result<boolean[], unknown>>>();
  // @ts-expect-error a number is no Result
  traverse(arrays, concurrentlyUntil(firstError), ["a"], size);
});

test("batches and Tasks infer", () => {
  expectTypeOf(traverseBatched(records, urls, async (batch) => batch.map((url) => url.length))).toEqualTypeOf<
    Promise<{ home: number; help?: number }>
  >();
  expectTypeOf(traverse(sets, concurrentTasks(), new Set(["a"]), (text) => task(() => size(text)))).toEqualTypeOf<
    Task<Set<number>>
  >();
});

test("a generic record's elements keep their type", () => {
  const labels = <K extends string>(r: Record<K, { label: string }>) => mapAsync(r, async (x) => x.label);
  expectTypeOf(labels({ a: { label: "" } })).toEqualTypeOf<Promise<{ a: string }>>();
  const annotated = <K extends string, A>(r: Record<K, A>): Promise<Record<K, A[]>> => mapAsync(r, async (x) => [x]);
  const some = <K extends string>(r: Partial<Record<K, { label: string }>>) => filterAsync(r, (x) => x?.label === "");
  const bounded = <S extends { label: string }[]>(list: S) => mapAsync(list, (x) => x.label);
  const valued = <S extends Record<string, { label: string }>>(r: S) => forEachAsync(r, (x) => x.label);
  const keyed = <K, A extends { label: string }>(m: Map<K, A>) => mapAsync(m, (x) => x.label);
  const open = <S extends object>(source: S) => mapAsync(source, String);
  expectTypeOf([annotated, some, bounded, valued, keyed, open]).toBeArray();
});

test("a forgotten await does not compile", () => {
  class Query {
    // biome-ignore lint/suspicious/noThenProperty: it stands for a query builder
    then(_resolve: (rows: number[]) => void) {}
  }
  // @ts-expect-error a promise is no source
  mapAsync(Promise.resolve([1]), String);
  // @ts-expect-error nor is another thenable
  forEachAsync(new Query(), String);
  // @ts-expect-error
  filterAsync(new Query(), () => true);
  // @ts-expect-error
  all(new Query());
  expectTypeOf(mapAsync({} as { then: 1 }, String)).toEqualTypeOf<Promise<{ then: string }>>();
  expectTypeOf(mapAsync({} as Record<string, () => 1>, (f) => f())).toEqualTypeOf<Promise<{ [key: string]: 1 }>>();
  interface Rule {
    then?: Rule;
  }
  expectTypeOf(mapAsync({} as Rule, String)).toEqualTypeOf<Promise<{ then?: string }>>();
});

test("promises among a loader's answers are awaited", () => {
  expectTypeOf(traverseBatched(arrays, [1], (ids) => ids.map(async (id) => `${id}`))).toEqualTypeOf<
    Promise<string[]>
  >();
});

test("a settled result is skipped only with stopAfter", async () => {
  const plain = await mapSettled({ a: 1 }, async (n) => `${n}`, { concurrency: 2 });
  expectTypeOf(plain).toEqualTypeOf<{ a: PromiseSettledResult<string> }>();
  expectTypeOf(mapSettled([1], async (n) => n, { stopAfter: 1 })).toEqualTypeOf<
    Promise<(PromiseSettledResult<number> | Skipped)[]>
  >();
  expectTypeOf(partitionSettled(plain).values).toEqualTypeOf<{ a?: string }>();
});

test("searches, crawls, batches and time limits infer", () => {
  expectTypeOf(findAsync(new Set([1]), async (n) => n > 0)).toEqualTypeOf<Promise<Option<number>>>();
  expectTypeOf(crawl(1, async (n) => ({ value: `${n}`, children: n < 3 ? [n + 1] : [] }))).toEqualTypeOf<
    Promise<Tree<string>>
  >();
  expectTypeOf(batches(new ReadableStream<string>(), 2)).toEqualTypeOf<AsyncIterableIterator<string[]>>();
  expectTypeOf(
    mapAsync(
      [1],
      timeLimited(async (n, _, { signal }) => signal.aborted || n > 0, 5),
    ),
  ).toEqualTypeOf<Promise<boolean[]>>();
  expectTypeOf(filterMapAsync(new Map([["a", 1]]), async (n) => (n ? some(`${n}`) : none))).toEqualTypeOf<
    Promise<Map<string, string>>
  >();
  expectTypeOf(traverseBatched(arrays, [1], async (ids) => new Map(ids.map((id) => [id, `${id}`])))).toEqualTypeOf<
    Promise<string[]>
  >();
  expectTypeOf(limiter(1).run((context) => mapAsync([1], String, context))).toEqualTypeOf<Promise<string[]>>();
});

test("a signal may be null, as a RequestInit's is", () => {
  const { signal }: RequestInit = {};
  expectTypeOf(mapAsync([1], String, { signal })).toEqualTypeOf<Promise<string[]>>();
  expectTypeOf(stream([1], String, { signal })).toEqualTypeOf<AsyncIterableIterator<string>>();
  concurrentlyUntil(firstError, { signal });
});

test("costOf and keyOf get the elements, and retrying keeps a callback's types", () => {
  const api = limiter(8, {
    rate: [
      { calls: 10, per: 1000 },
      { cost: 9, per: 60 },
    ],
    perKey: { concurrency: 2 },
  });
  const prompts = [{ tokens: 1, host: "a" }];
  const answers = mapAsync(
    prompts,
    retrying(async (prompt) => prompt.host),
    { limiter: api, costOf: (prompt) => prompt.tokens, keyOf: (prompt) => prompt.host },
  );
  expectTypeOf(answers).toEqualTypeOf<Promise<string[]>>();
  expectTypeOf(api.run(async () => 1, { cost: 5, key: "a" })).toEqualTypeOf<Promise<number>>();
  // @ts-expect-error: a cost is a number
  mapAsync(prompts, String, { limiter: api, costOf: (prompt) => prompt.host });
  // @ts-expect-error: p-throttle's names
  limiter(1, { rate: { limit: 1, interval: 1 } });
});

test("both wrappers take a context last, and stay generic", () => {
  const context = {} as AsyncContext;
  const ask = retrying(timeLimited(async (prompt: string) => prompt.length, 5));
  expectTypeOf(ask("hi", context)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(mapAsync(["hi"], ask)).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(retrying(<A>(value: A) => [value])(1, context)).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(async (prompt: string) => prompt.length).toExtend<typeof ask>();
  const wrap = <P extends unknown[], R>(f: (...given: P) => R): ((...given: P) => Promise<Awaited<R>>) => retrying(f);
  expectTypeOf(wrap((n: number) => n)).toEqualTypeOf<(n: number) => Promise<number>>();
  // @ts-expect-error: the prompt is still a string.
  ask(1, context);
  // @ts-expect-error: a context would be taken for one more word.
  retrying((...words: string[]) => words)("hi", context);
});

test("weightOf gets the items, and a try its context", () => {
  const rows = [{ text: "a" }];
  const grouped = batches(rows, 9, { maxWeight: 8, weightOf: (row) => row.text.length });
  const embed = retrying(async (batch: typeof rows, _index: number, context: AsyncContext) =>
    reportUsage(context, { cost: batch.length, headers: new Headers() }),
  );
  expectTypeOf(forEachAsync(grouped, embed)).toEqualTypeOf<Promise<void>>();
  traverseBatched(arrays, rows, (batch) => batch, { maxWeight: 8, weightOf: (row) => row.text.length });
  traverseBatched(arrays, rows, (batch) => batch, {
    maxWeight: 8,
    weightOf: (row) => row.text.length,
    dedupe: (row) => row.text,
  });
  // @ts-expect-error: a row has no length.
  batches(rows, 9, { maxWeight: 8, weightOf: (row: string) => row.length });
});
