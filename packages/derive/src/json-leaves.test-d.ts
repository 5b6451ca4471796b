import { map, toArray } from "@wend/core";
import { jsonLeaves, type LeafOf } from "@wend/derive";
import type { Node, Program } from "estree";
import type { Root } from "mdast";
import { expectTypeOf, test } from "vitest";

test("syntax trees, whose types all contain each other, have exact leaves", () => {
  type Leaf = string | number | bigint | boolean | RegExp | null;
  expectTypeOf(map(jsonLeaves, {} as Program, (leaf) => leaf).sourceType).toEqualTypeOf<Leaf>();
  expectTypeOf(toArray(jsonLeaves, {} as Node)).toEqualTypeOf<Leaf[]>();
  expectTypeOf(toArray(jsonLeaves, {} as Root)).toEqualTypeOf<(string | number | boolean | null)[]>();
});

test("a leaf is found at any depth, and below a type like the one above it", () => {
  expectTypeOf<LeafOf<[[[[[[[[[[[[[[[[[[[[[[Date]]]]]]]]]]]]]]]]]]]]]]>>().toEqualTypeOf<Date>();
  interface Outer {
    next?: { next?: Outer; at?: Date };
  }
  expectTypeOf<LeafOf<Outer>>().toEqualTypeOf<Date>();
});

test("a type that grows for ever has unknown leaves", () => {
  interface Growing<A> {
    value: A;
    next?: Growing<A[]>;
  }
  expectTypeOf<LeafOf<Growing<1>>>().toEqualTypeOf<unknown>();
});

test("a type parameter keeps its constraint", () => {
  const doubled = <N extends number>(n: N) => map(jsonLeaves, { a: [{ n }] }, (leaf) => leaf * 2);
  expectTypeOf(doubled(1)).toEqualTypeOf<{ a: { n: number }[] }>();
});

test("it does so in a recursive type too", () => {
  type Sum<N> = { value: N } | { negated: Sum<N> } | { terms: Sum<N>[] };
  const doubled = <N extends number>(sum: { top: Sum<N> }) => toArray(jsonLeaves, sum).map((leaf) => leaf * 2);
  expectTypeOf(doubled({ top: { value: 1 } })).toEqualTypeOf<number[]>();
});

test("an instance with a protected member is a leaf, though it has no method", () => {
  class Money {
    protected cents = 1;
    currency = "EUR";
  }
  expectTypeOf(toArray(jsonLeaves, { price: new Money() })).toEqualTypeOf<Money[]>();
  expectTypeOf(map(jsonLeaves, { price: new Money() }, (money) => money.currency)).toEqualTypeOf<{ price: string }>();
});
