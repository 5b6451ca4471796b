import { sequence, type Traversable } from "@wend/core";
import type { Listed, Written, WrittenFold, WrittenTraversal } from "@wend/core/internal";
import { arrayMonoid } from "@wend/kernel";
import { toApplicative } from "./to-instances.js";

type Operation = (...all: unknown[]) => unknown;
type Members = Record<string, Operation | undefined>;

/** Adapts those of an instance's members that it has. */
function adapt<A>(instance: object, adapters: Record<string, (member: Operation) => A>): Record<string, A> {
  return Object.fromEntries(
    Object.entries(adapters).flatMap(([name, adapter]) => {
      const member = (instance as Members)[name];
      return typeof member === "function" ? [[name, adapter(member.bind(instance))]] : [];
    }),
  );
}

/** @internal The traversals and folds of an fp-ts instance, whose shape is `shape`, for the law kit. */
export function writtenBy(instance: object, shape: Traversable): Written {
  const map = (instance as Members).map as Operation;
  const given = (member: Operation, argument: unknown): Operation => member(argument) as Operation;
  const lists = { empty: [], concat: arrayMonoid<Listed>().combine };
  return {
    "~traversals": adapt<WrittenTraversal>(instance, {
      traverse: (own) => (effect, source, f) => given(own, toApplicative(effect))(source, (a: unknown) => f(a)),
      traverseWithIndex: (own) => (effect, source, f) =>
        given(own, toApplicative(effect))(source, (key: unknown, a: unknown) => f(a, key)),
      mapWithIndex: (own) => (effect, source, f) =>
        sequence(
          shape,
          effect,
          own(source, (key: unknown, a: unknown) => f(a, key)),
        ),
      sequence: (own) => (effect, source, f) => given(own, toApplicative(effect))(map(source, (a: unknown) => f(a))),
    }),
    "~folds": adapt<(source: unknown) => unknown>(instance, {
      reduce: (own) => (source) => own(source, [], (list: Listed[], a: unknown) => [...list, [a]]),
      reduceRight: (own) => (source) => own(source, [], (a: unknown, list: Listed[]) => [[a], ...list]),
      reduceRightWithIndex: (own) => (source) =>
        own(source, [], (key: unknown, a: unknown, list: Listed[]) => [[a, key], ...list]),
      foldMap: (own) => (source) => given(own, lists)(source, (a: unknown) => [[a]]),
      foldMapWithIndex: (own) => (source) => given(own, lists)(source, (key: unknown, a: unknown) => [[a, key]]),
    }) as Record<string, WrittenFold>,
  };
}
