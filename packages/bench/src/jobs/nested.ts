import { type ArrayShape, arrays } from "@wend/array";
import { map, type NestShape, nest, type Shape, type Traversable, traverse } from "@wend/core";
import { type Derived, derive, element, jsonLeaves, variants } from "@wend/derive";
import { ok, type Result } from "@wend/kernel";
import { type MapShape, maps } from "@wend/map";
import { firstError } from "@wend/result";
import { type Tree, trees, unfold } from "@wend/tree";
import * as Either from "fp-ts/lib/Either.js";
import * as FpTree from "fp-ts/lib/Tree.js";
import * as neotraverse from "neotraverse";
import { contender, type Job, numbers } from "../job.js";
import { type Check, checks, eitherChecks, plain, readOk, readRight } from "./callbacks.js";
import { type Cases, nestFloor, numbersFloor, variantsFloor } from "./floors.js";
import { arrayByHand, mapByHand } from "./results.js";

function groups(size: number): Map<string, number[]> {
  return new Map(numbers(Math.ceil(size / 10)).map((n) => [`group${n}`, numbers(10)]));
}

/** Four children to a node. */
function rose(size: number): Tree<number> {
  return unfold(0, (n) => ({ value: n, children: [1, 2, 3, 4].map((i) => 4 * n + i).filter((child) => child < size) }));
}

function roseByHand(tree: Tree<number>, check: Check): Result<Tree<number>, string> {
  const own = check(tree.value);
  if (!own.ok) return own;
  const children: Tree<number>[] = [];
  for (const child of tree.children) {
    const result = roseByHand(child, check);
    if (!result.ok) return result;
    children.push(result.value);
  }
  return ok({ value: own.value, children });
}

function toForest({ value, children }: Tree<number>): FpTree.Tree<number> {
  return { value, forest: children.map(toForest) };
}

type Expr<A> =
  { kind: "leaf"; item: A } | { kind: "negate"; operand: Expr<A> } | { kind: "add"; left: Expr<A>; right: Expr<A> };

interface Exprs extends Shape {
  Rebuilt: Expr<this["Item"]>;
}

const exprs: Derived<Exprs> = derive<Exprs>((self) =>
  variants("kind", { leaf: { item: element }, negate: { operand: self }, add: { left: self, right: self } }),
);

const cases: Cases = new Map([
  ["leaf", { subtrees: [], elements: ["item"] }],
  ["negate", { subtrees: ["operand"], elements: [] }],
  ["add", { subtrees: ["left", "right"], elements: [] }],
]);

function expression(size: number): Expr<number> {
  if (size < 2) return { kind: "leaf", item: size };
  const sum: Expr<number> = { kind: "add", left: expression(size >>> 1), right: expression(size - (size >>> 1)) };
  return size % 3 ? sum : { kind: "negate", operand: sum };
}

/** Nothing but leaves and sums. */
function sums(size: number): Expr<number> {
  if (size < 2) return { kind: "leaf", item: size };
  return { kind: "add", left: sums(size >>> 1), right: sums(size - (size >>> 1)) };
}

function expressionByHand(expr: Expr<number>, check: Check): Result<Expr<number>, string> {
  if (expr.kind === "leaf") {
    const item = check(expr.item);
    return item.ok ? ok({ kind: "leaf", item: item.value }) : item;
  }
  const first = expressionByHand(expr.kind === "add" ? expr.left : expr.operand, check);
  if (!first.ok) return first;
  if (expr.kind === "negate") return ok({ kind: "negate", operand: first.value });
  const second = expressionByHand(expr.right, check);
  return second.ok ? ok({ kind: "add", left: first.value, right: second.value }) : second;
}

/** Ten numbers to a row. */
export function rows(
  size: number,
): { id: number; scores: number[]; place: { x: number; y: number }; limits: Record<string, number> }[] {
  return numbers(Math.ceil(size / 10)).map((id) => ({
    id,
    scores: numbers(4),
    place: { x: id, y: 1 },
    limits: { low: 0, high: 9, step: 1 },
  }));
}

function jsonByHand(value: unknown, f: (n: number) => number): unknown {
  if (typeof value !== "object" || value === null) return f(value as number);
  if (Array.isArray(value)) return value.map((item) => jsonByHand(item, f));
  const copy: Record<string, unknown> = {};
  for (const key of Object.keys(value)) copy[key] = jsonByHand((value as Record<string, unknown>)[key], f);
  return copy;
}

/** neotraverse's way to change every number. */
export function neotraverseNumbers(json: unknown, f: (n: number) => number): unknown {
  return neotraverse.map(json, (context, value) => {
    if (typeof value === "number") context.update(f(value));
  });
}

const groupShape: Traversable<NestShape<MapShape, ArrayShape>> = nest(maps, arrays);

export const nestedJobs: readonly Job[] = [
  {
    name: "nest(maps, arrays), firstError",
    sizes: [10_000],
    limit: 1.6,
    contenders: {
      hand: contender(
        groups,
        (source, v) => mapByHand(source, (list) => arrayByHand(list, checks[v])),
        (result) => result.ok && [...result.value],
      ),
      floor: contender(
        groups,
        (source, v) => nestFloor(source, checks[v]),
        (result) => result.ok && [...result.value],
      ),
      Wend: contender(
        groups,
        (source, v) => traverse(groupShape, firstError, source, checks[v]),
        (result) => result.ok && [...result.value],
      ),
    },
  },
  {
    name: "Rose tree, firstError",
    sizes: [10_000],
    limit: 2,
    contenders: {
      hand: contender(
        rose,
        (tree, v) => roseByHand(tree, checks[v]),
        (result) => result.ok && toForest(result.value),
      ),
      Wend: contender(
        rose,
        (tree, v) => traverse(trees, firstError, tree, checks[v]),
        (result) => result.ok && toForest(result.value),
      ),
      "fp-ts": contender(
        (size) => toForest(rose(size)),
        (tree, v) => FpTree.traverse(Either.Applicative)(eitherChecks[v])(tree),
        readRight,
      ),
    },
  },
  {
    name: "Derived tree, firstError",
    sizes: [10_000],
    limit: 4,
    contenders: {
      hand: contender(expression, (expr, v) => expressionByHand(expr, checks[v]), readOk),
      floor: contender(expression, (expr, v) => variantsFloor(expr, cases, checks[v]), readOk),
      Wend: contender(expression, (expr, v) => traverse(exprs, firstError, expr, checks[v]), readOk),
    },
  },
  {
    name: "Derived binary tree, firstError",
    sizes: [10_000],
    limit: 8,
    contenders: {
      hand: contender(sums, (expr, v) => expressionByHand(expr, checks[v]), readOk),
      floor: contender(sums, (expr, v) => variantsFloor(expr, cases, checks[v]), readOk),
      Wend: contender(sums, (expr, v) => traverse(exprs, firstError, expr, checks[v]), readOk),
    },
  },
  {
    name: "jsonLeaves, map",
    sizes: [10_000],
    limit: 2,
    contenders: {
      hand: contender(rows, (json, v) => jsonByHand(json, plain[v])),
      floor: contender(rows, (json, v) => numbersFloor(json, plain[v])),
      Wend: contender(rows, (json, v) => map(jsonLeaves, json, plain[v])),
      neotraverse: contender(rows, (json, v) => neotraverseNumbers(json, plain[v])),
    },
  },
];
