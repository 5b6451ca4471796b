import { arrays } from "@wend/array";
import { concurrently, traverseBatched } from "@wend/async";
import { sum } from "@wend/container";
import { filter, map, type Shape, sequence, type Traversable, toArray, traverse } from "@wend/core";
import { jsonLeaves } from "@wend/derive";
import { anywhere, focus, ifPresent, nodes, type Place, where } from "@wend/focus";
import { maps } from "@wend/map";
import { records } from "@wend/record";
import { allErrors, type Result, type Validation } from "@wend/result";
import type { Image, Root } from "mdast";
import { expectTypeOf, test } from "vitest";

interface Line {
  sku: string;
  readonly qty: number;
  note?: string | null;
}
interface Order {
  readonly id: number;
  lines: Line[];
  coupon?: string;
}
interface Product {
  name: string;
}
type Filled<A> = {
  readonly id: number;
  lines: { sku: A; readonly qty: number; note?: string | null }[];
  coupon?: string;
}[];
type Block = { kind: "img"; url: string } | { kind: "text"; text: string };
interface Post {
  author: string;
  replies?: Post[];
}

declare const orders: Order[];
declare const blocks: Block[];
declare const thread: Post;
declare const markdown: Root;
declare const load: (sku: string) => Promise<Product>;
declare const check: (sku: string) => Result<number, "bad">;
const skus = focus(arrays, "lines", arrays, "sku");

test("the changed field changes type, and the rest keeps its modifiers", () => {
  expectTypeOf(traverse(skus, concurrently(), orders, load)).toEqualTypeOf<Promise<Filled<Product>>>();
  expectTypeOf(traverseBatched(skus, orders, (all) => all.map(load), { dedupe: true })).toEqualTypeOf<
    Promise<Filled<Product>>
  >();
  expectTypeOf(traverse(skus, allErrors, orders, check)).toEqualTypeOf<Validation<Filled<number>, "bad">>();
  expectTypeOf(sum(focus(arrays, "lines", arrays, "qty"), orders)).toEqualTypeOf<number>();
  expectTypeOf(map(focus(focus(arrays, "lines"), focus(arrays, "sku")), orders, Number)).toEqualTypeOf<
    Filled<number>
  >();
  expectTypeOf(sequence(focus(arrays, "id"), concurrently(), [{ id: load("") }])).toEqualTypeOf<
    Promise<[{ id: Product }]>
  >();
});

test("tuples, arrays, symbols, Maps and records", () => {
  const tag = Symbol();
  expectTypeOf(map(focus(1), ["a", 1] as [string, number], String)).toEqualTypeOf<[string, string]>();
  expectTypeOf(map(focus(0), [1], String)).toEqualTypeOf<(string | number)[]>();
  expectTypeOf(map(focus(tag), { [tag]: 1 }, String)).toEqualTypeOf<{ [tag]: string }>();
  expectTypeOf(map(focus(maps, "n"), new Map([["a", { n: 1 }]]), String)).toEqualTypeOf<Map<string, { n: string }>>();
  expectTypeOf(map(focus(records, "n"), { a: { n: 1 }, b: { n: 2, m: 3 } }, String)).toEqualTypeOf<{
    a: { n: string };
    b: { n: string; m: number };
  }>();
  expectTypeOf(map(focus(jsonLeaves), { a: [1] }, (_, { path }) => path.length)).toEqualTypeOf<{ a: number[] }>();
});

test("the key is a place, with a typed parent", () => {
  map(skus, orders, (_, place) => expectTypeOf(place).toEqualTypeOf<Place<"sku", Line>>());
  map(focus(arrays, "lines", arrays), orders, (_, place) => expectTypeOf(place).toEqualTypeOf<Place<number, Line[]>>());
});

test("a property that is missing or optional does not compile, whatever the operation", () => {
  // @ts-expect-error there is no property skuu
  map(focus(arrays, "lines", arrays, "skuu"), orders, (x) => x);
  // @ts-expect-error the property coupon may be missing
  toArray(focus(arrays, "coupon"), orders);
  // @ts-expect-error one member of the union has no url
  traverse(focus(arrays, "url"), concurrently(), blocks, (x) => x);
  // @ts-expect-error a record's values have no such property
  map(focus(records, "nmae"), {} as Record<string, Product>, (x) => x);
  // @ts-expect-error an Order is no array
  map(focus(arrays, arrays), orders, (x) => x);
  // @ts-expect-error there is no property cupon
  map(focus(arrays, ifPresent("cupon")), orders, (x) => x);
  // @ts-expect-error there is no property replys
  toArray(nodes("replys"), thread);
});

test("ifPresent keeps what is absent", () => {
  expectTypeOf(map(ifPresent("note"), {} as Line, (note) => note.length)).toEqualTypeOf<{
    sku: string;
    readonly qty: number;
    note?: number | null;
  }>();
});

test("where narrows a union, and keeps what a test may leave", () => {
  expectTypeOf(map(focus(arrays, where({ kind: "img" }), "url"), blocks, (url) => url.length)).toEqualTypeOf<
    ({ kind: "img"; url: number } | { kind: "text"; text: string })[]
  >();
  const isString = (value: unknown): value is string => typeof value === "string";
  expectTypeOf(map(focus(arrays, where(isString)), [1, "a"], (text) => text === "")).toEqualTypeOf<
    (number | boolean)[]
  >();
  expectTypeOf(
    map(
      focus(
        arrays,
        where((n: number) => n > 0),
      ),
      [1],
      String,
    ),
  ).toEqualTypeOf<(number | string)[]>();
  expectTypeOf(toArray(focus(arrays, where({ id: 1 })), orders)).toEqualTypeOf<Order[]>();
});

test("under anywhere the source keeps its type if the element does", () => {
  const urls = focus(anywhere<Image>({ type: "image" }), "url");
  expectTypeOf(traverse(urls, concurrently(), markdown, async (url, { parent }) => url + parent.alt)).toEqualTypeOf<
    Promise<Root>
  >();
  // @ts-expect-error a url is a string
  map(urls, markdown, (url) => url.length);
  const isNumber = (value: unknown): value is number => typeof value === "number";
  expectTypeOf(map(anywhere(isNumber), orders, (n) => n + 1)).toEqualTypeOf<Order[]>();
});

test("nodes rebuilds a tree of the new nodes", () => {
  const named = map(focus(nodes("replies"), "author"), thread, (name) => ({ name }));
  expectTypeOf(named.replies?.[0]?.replies?.[0]?.author).toEqualTypeOf<{ name: string } | undefined>();
  interface Named {
    author: { name: string };
    replies?: Named[];
  }
  expectTypeOf(named).toExtend<Named>();
  const sized = map(nodes("replies"), thread, (post) => ({ size: post.author.length }));
  expectTypeOf(sized.replies?.[0]?.size).toEqualTypeOf<number | undefined>();
  expectTypeOf(toArray(focus(nodes("children"), where({ type: "image" }), "url"), markdown)).toEqualTypeOf<string[]>();
});

test("steps after nodes may write under its key", () => {
  const replies = focus(nodes("replies"), ifPresent("replies"), arrays);
  expectTypeOf(filter(replies, thread, (post) => post.author !== "")).toEqualTypeOf<Post>();
  const children = focus(nodes("children"), ifPresent("children"), arrays);
  expectTypeOf(filter(children, markdown, (node): boolean => node.type !== "html")).toExtend<Root>();
  const sized = map(focus(replies, "author"), thread, (name) => name.length);
  expectTypeOf(sized.author).toEqualTypeOf<string>();
  expectTypeOf(sized.replies?.[0]?.author).toEqualTypeOf<number | undefined>();
  expectTypeOf(sized.replies?.[0]?.replies?.[0]?.author).toEqualTypeOf<number | undefined>();
  const isString = (value: unknown): value is string => typeof value === "string";
  expectTypeOf(map(focus(nodes("replies"), anywhere(isString)), thread, (text) => text.trim())).toEqualTypeOf<Post>();
});

class Account {
  protected balance = 0;
  name = "";
  owner = { name: "" };
  branches?: Account[];
  get label(): string {
    return this.name;
  }
}

test("an instance with a protected member keeps its class while its properties fit it", () => {
  const accounts = [new Account()];
  expectTypeOf(map(focus(arrays, "name"), accounts, (name) => name.trim())).toEqualTypeOf<Account[]>();
  expectTypeOf(map(focus(arrays, "owner", "name"), accounts, (name) => name.trim())).toEqualTypeOf<Account[]>();
  expectTypeOf(filter(focus(arrays, ifPresent("branches"), arrays), accounts, () => true)).toEqualTypeOf<Account[]>();
  expectTypeOf(map(focus(nodes("branches"), "name"), new Account(), (name) => name.trim())).toEqualTypeOf<Account>();
  expectTypeOf(map(focus("name"), new Account(), (name) => name.length)).toEqualTypeOf<{
    name: number;
    owner: { name: string };
    branches?: Account[];
    readonly label: string;
  }>();
  expectTypeOf(toArray(focus(arrays, "label"), accounts)).toEqualTypeOf<string[]>();
  // @ts-expect-error the property is not public
  toArray(focus(arrays, "balance"), accounts);
});

test("a focus filters only if its last step can", () => {
  expectTypeOf(filter(focus(arrays, "lines", arrays), orders, (line) => line.qty > 0)).toEqualTypeOf<
    { readonly id: number; lines: Line[]; coupon?: string }[]
  >();
  // @ts-expect-error a property cannot be dropped
  filter(skus, orders, () => true);
});

test("generic code compiles", () => {
  const lengths = <O extends Order>(list: O[]) => map(skus, list, (sku) => sku.length);
  const listing = <T extends Shape, S extends T["Accepts"]>(shape: Traversable<T>, source: S) => toArray(shape, source);
  expectTypeOf(lengths(orders)).toEqualTypeOf<Filled<number>>();
  expectTypeOf(listing(skus, orders)).toEqualTypeOf<string[]>();
});

test("a generic source takes a loader that answers with a Map", () => {
  const loadAll = {} as (skus: string[]) => Promise<Map<string, Product>>;
  const fill = <T extends { sku: string }>(rows: T[]) => traverseBatched(focus(arrays, "sku"), rows, loadAll);
  const fillLines = <O extends Order>(list: O[]) => traverseBatched(skus, list, loadAll, { dedupe: true });
  expectTypeOf(fill([{ sku: "pen", qty: 1 }])).toEqualTypeOf<Promise<{ sku: Product; qty: number }[]>>();
  expectTypeOf(fillLines(orders)).toEqualTypeOf<Promise<Filled<Product>>>();
  const byNumber = {} as (keys: unknown[]) => Map<number, Product>;
  // @ts-expect-error the keys are no strings
  <T extends { sku: string }>(rows: T[]) => traverseBatched(focus(arrays, "sku"), rows, byNumber);
});

test("a generic source takes tests and trees", () => {
  const images = <T extends Block>(list: T[]): T[] => toArray(focus(arrays, where({ kind: "img" })), list);
  const sizes = <T extends Block>(list: T[]) =>
    map(focus(arrays, where({ url: /png$/ }), "url"), list, (url) => url.length);
  const authors = <T extends Post>(root: T) => map(focus(nodes("replies"), "author"), root, (name) => name.length);
  expectTypeOf(images(blocks)).toEqualTypeOf<Block[]>();
  expectTypeOf(sizes(blocks)).toEqualTypeOf<(Block | { kind: "img"; url: number })[]>();
  expectTypeOf(authors(thread).author).toEqualTypeOf<number>();
  const column = <T extends Line>(rows: T[], key: keyof T) =>
    map(focus(arrays, "sku"), rows, Number).map((row) => row[key]);
  expectTypeOf(column([{ sku: "pen", qty: 1 }], "qty")).toEqualTypeOf<number[]>();
});
