import { arrays } from "@wend/array";
import { map, type Traversable } from "@wend/core";
import { jsonLeaves } from "@wend/derive";
import { type AnywhereStep, anywhere, type Focus, type FocusShape, focus, type StepsOf } from "@wend/focus";
import * as FpArray from "fp-ts/lib/Array.js";
import { produce } from "immer";
import { fromTraversable, Lens, type Traversal } from "monocle-ts";
import * as Optics from "optics-ts";
import * as L from "partial.lenses";
import { contender, type Job, numbers, type Trial } from "../job.js";
import { plain } from "./callbacks.js";
import { fieldFloor, numbersFloor, skusFloor } from "./floors.js";
import { neotraverseNumbers, rows } from "./nested.js";

interface Line {
  sku: number;
  qty: number;
  price: number;
}

interface Order {
  id: number;
  customer: { name: string };
  lines: Line[];
}

type Convert = (n: number) => number;

/** Ten lines to an order. */
function orders(size: number): Order[] {
  return numbers(Math.ceil(size / 10)).map((id) => ({
    id,
    customer: { name: `customer ${id}` },
    lines: numbers(10).map((sku) => ({ sku, qty: 1, price: 3 })),
  }));
}

/** Eight other layouts, which each library goes through first, as it would in an application. */
const otherLayouts: [key: string, rows: Record<string, number>[]][] = [
  "id",
  "name",
  "url",
  "author",
  "total",
  "at",
  "body",
  "tag",
].map((key) => [key, numbers(20).map((n) => ({ [`before ${key}`]: n, [key]: n, [`after ${key}`]: n }))]);

/** A contender that has already changed one field in each of the other layouts. */
function seasoned(
  other: (key: string, rows: Record<string, number>[]) => unknown,
  run: (list: Order[], f: Convert) => unknown,
): (size: number) => Trial {
  const prepare = (size: number): Order[] => {
    for (let i = 0; i < 50; i++) for (const [key, rows] of otherLayouts) other(key, rows);
    return orders(size);
  };
  return contender(prepare, (list, v) => run(list, plain[v]));
}

const skus: Traversable<FocusShape<StepsOf<[typeof arrays, "lines", typeof arrays, "sku"]>>> = focus(
  arrays,
  "lines",
  arrays,
  "sku",
);
const lensSkus: unknown[] = [L.elems, "lines", L.elems, "sku"];
const monocleSkus: Traversal<Order[], number> = fromTraversable(FpArray.Traversable)<Order>()
  .composeLens(Lens.fromProp<Order>()("lines"))
  .composeTraversal(fromTraversable(FpArray.Traversable)<Line>())
  .composeLens(Lens.fromProp<Line>()("sku"));
const opticSkus: Optics.Traversal<Order[], Optics.OpticParams, number> = Optics.optic<Order[]>()
  .elems()
  .prop("lines")
  .elems()
  .prop("sku");

function isNumber(value: unknown): value is number {
  return typeof value === "number";
}

const everyNumber: Focus<[AnywhereStep<number>]> = anywhere(isNumber);
const lensNumbers: unknown = L.satisfying(isNumber);

function numbersByHand(value: unknown, f: Convert): unknown {
  if (typeof value !== "object" || value === null) return isNumber(value) ? f(value) : value;
  if (Array.isArray(value)) return value.map((item) => numbersByHand(item, f));
  const copy: Record<string, unknown> = {};
  for (const key of Object.keys(value)) copy[key] = numbersByHand((value as Record<string, unknown>)[key], f);
  return copy;
}

export const focusJobs: readonly Job[] = [
  {
    name: "focus on orders' skus, map",
    sizes: [10_000],
    limit: 4,
    contenders: {
      hand: contender(orders, (list, v) =>
        list.map((order) => ({ ...order, lines: order.lines.map((line) => ({ ...line, sku: plain[v](line.sku) })) })),
      ),
      Wend: seasoned(
        (key, rows) => map(focus(arrays, key), rows, String),
        (list, f) => map(skus, list, f),
      ),
      floor: seasoned((key, rows) => fieldFloor(rows, key, plain[1]), skusFloor),
      "partial.lenses": seasoned(
        (key, rows) => L.modify([L.elems, key], String, rows),
        (list, f) => L.modify(lensSkus, f, list),
      ),
      "monocle-ts": seasoned(
        (key, rows) =>
          fromTraversable(FpArray.Traversable)<Record<string, number>>()
            .composeLens(Lens.fromProp<Record<string, number>>()(key))
            .modify(plain[1])(rows),
        (list, f) => monocleSkus.modify(f)(list),
      ),
      "optics-ts": seasoned(
        (key, rows) => Optics.modify(Optics.optic<Record<string, number>[]>().elems().prop(key))(plain[1])(rows),
        (list, f) => Optics.modify(opticSkus)(f)(list),
      ),
      immer: seasoned(
        (key, rows) =>
          produce(rows, (draft) => {
            for (const row of draft) row[key] = 0;
          }),
        (list, f) =>
          produce(list, (draft) => {
            for (const order of draft) for (const line of order.lines) line.sku = f(line.sku);
          }),
      ),
    },
  },
  {
    name: "anywhere(isNumber), map",
    sizes: [10_000],
    limit: 2.5,
    contenders: {
      hand: contender(rows, (json, v) => numbersByHand(json, plain[v])),
      floor: contender(rows, (json, v) => numbersFloor(json, plain[v])),
      Wend: contender(rows, (json, v) => map(everyNumber, json, plain[v])),
      "partial.lenses": contender(rows, (json, v) => L.modify(lensNumbers, plain[v], json)),
      neotraverse: contender(rows, (json, v) => neotraverseNumbers(json, plain[v])),
    },
  },
  {
    name: "anywhere(isNumber) in nested orders, map",
    sizes: [10_000],
    limit: 2.5,
    contenders: {
      hand: contender(orders, (list, v) => numbersByHand(list, plain[v])),
      floor: seasoned((_key, others) => numbersFloor(others, plain[1]), numbersFloor),
      Wend: seasoned(
        (_key, others) => map(everyNumber, others, plain[1]),
        (list, f) => map(everyNumber, list, f),
      ),
      "partial.lenses": contender(orders, (list, v) => L.modify(lensNumbers, plain[v], list)),
    },
  },
  {
    name: "jsonLeaves in nested orders, map",
    sizes: [10_000],
    limit: 2.5,
    contenders: {
      hand: contender(orders, (list, v) => numbersByHand(list, plain[v])),
      floor: seasoned((_key, others) => numbersFloor(others, plain[1]), numbersFloor),
      Wend: seasoned(
        (_key, others) => map(jsonLeaves, others, String),
        (list, f) => map(jsonLeaves, list, (leaf) => (isNumber(leaf) ? f(leaf) : leaf)),
      ),
    },
  },
];
