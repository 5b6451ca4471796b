import { err, type Issue, none, type Option, ok, type Result, some, type Validation } from "@wend/kernel";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";

// Wend's plain data needs no package at run time, so the tree types are spelled out here and not imported.

/** The same type as `Tree` in `@wend/tree`. */
export interface ArbitraryTree<A> {
  readonly value: A;
  readonly children: readonly ArbitraryTree<A>[];
}

/** The same type as `BinaryTree` in `@wend/tree`. */
export type ArbitraryBinaryTree<A> = {
  readonly left: ArbitraryBinaryTree<A>;
  readonly value: A;
  readonly right: ArbitraryBinaryTree<A>;
} | null;

/** Options, mostly present, that shrink towards `none`. */
export function arbitraryOption<A>(value: Arbitrary<A>): Arbitrary<Option<A>> {
  return fc.option(value.map(some), { nil: none });
}

function mostly<A, B>(usual: Arbitrary<A>, rare: Arbitrary<B>): Arbitrary<A | B> {
  return fc.oneof({ arbitrary: usual, weight: 3 }, { arbitrary: rare, weight: 1 });
}

/** Results, mostly successes. */
export function arbitraryResult<A, E>(value: Arbitrary<A>, error: Arbitrary<E>): Arbitrary<Result<A, E>> {
  return mostly(value.map(ok), error.map(err));
}

/** Validations, mostly successes. A failure has up to three issues. */
export function arbitraryValidation<A, E>(value: Arbitrary<A>, error: Arbitrary<E>): Arbitrary<Validation<A, E>> {
  const path = fc.array(fc.oneof(fc.nat(9), fc.string()), { maxLength: 3 });
  const issue = fc.tuple(path, error).map(([path, error]): Issue<E> => ({ path, error }));
  const issues = fc.array(issue, { minLength: 1, maxLength: 3 });
  return mostly(
    value.map(ok),
    issues.map((list) => ({ ok: false as const, issues: list as [Issue<E>] })),
  );
}

/** Rose trees of any shape, with about as many nodes as `fc.array` has elements. */
export function arbitraryTree<A>(value: Arbitrary<A>): Arbitrary<ArbitraryTree<A>> {
  // Each node picks a parent among the earlier ones. A list shrinks well, and cannot grow out of hand.
  return fc.tuple(value, fc.array(fc.tuple(value, fc.nat()))).map(([root, rest]) => {
    const nodes = [{ value: root, children: [] as ArbitraryTree<A>[] }];
    for (const [content, parent] of rest) {
      const node = { value: content, children: [] };
      nodes[parent % nodes.length]?.children.push(node);
      nodes.push(node);
    }
    return nodes[0] as ArbitraryTree<A>;
  });
}

/** Binary trees of any shape, the empty one included. */
export function arbitraryBinaryTree<A>(value: Arbitrary<A>): Arbitrary<ArbitraryBinaryTree<A>> {
  // The first entry is the root, and says how many of the others go to its left.
  const build = ([first, ...rest]: readonly (readonly [A, number])[]): ArbitraryBinaryTree<A> => {
    if (!first) return null;
    const split = first[1] % (rest.length + 1);
    return { left: build(rest.slice(0, split)), value: first[0], right: build(rest.slice(split)) };
  };
  return fc.array(fc.tuple(value, fc.nat())).map(build);
}
