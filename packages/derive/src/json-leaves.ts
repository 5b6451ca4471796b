import { arrays } from "@wend/array";
import type { Effect, Shape, Traversable, ValueOf } from "@wend/core";
import { records } from "@wend/record";
import { ContentsBranch } from "./branches.js";
import type { Branch, Part } from "./part.js";
import { shapeOfPart } from "./shape-of-part.js";

/**
 * Whether `S` is an array or looks like a plain object. Types cannot tell an interface from a class, so one with a
 * method counts as a leaf.
 */
type IsNested<S> = S extends readonly unknown[] | Record<string, unknown>
  ? true
  : S extends Error | ((...parameters: never[]) => unknown)
    ? false
    : S extends object
      ? [Extract<S[keyof S], (...parameters: never[]) => unknown>] extends [never]
        ? true
        : false
      : false;

/** The leaves of `S`. `Seen` lists the types above it, which ends the search in a recursive type. */
export type LeafOf<S, Seen extends unknown[] = []> = S extends unknown
  ? IsNested<S> extends true
    ? Seen["length"] extends 20
      ? unknown
      : true extends { [I in keyof Seen]: [S, Seen[I]] extends [Seen[I], S] ? true : false }[number]
        ? never
        : LeafOf<S extends readonly (infer A)[] ? A : Required<S>[keyof S], [...Seen, S]>
    : S
  : never;

/** `S` with each leaf replaced by a `B`. */
export type WithLeaves<S, B> = unknown extends S
  ? unknown
  : S extends unknown
    ? IsNested<S> extends true
      ? S extends readonly (infer A)[]
        ? A[] extends S
          ? WithLeaves<A, B>[]
          : { -readonly [K in keyof S]: WithLeaves<S[K], B> }
        : { -readonly [K in keyof S]: WithLeaves<Required<S>[K], B> }
      : B
    : never;

/** `S` with each leaf, a result of effect `F`, replaced by its value. */
export type WithLeafValues<S, F extends Effect> = unknown extends S
  ? unknown
  : S extends unknown
    ? IsNested<S> extends true
      ? S extends readonly (infer A)[]
        ? A[] extends S
          ? WithLeafValues<A, F>[]
          : { -readonly [K in keyof S]: WithLeafValues<S[K], F> }
        : { -readonly [K in keyof S]: WithLeafValues<Required<S>[K], F> }
      : ValueOf<F, S>
    : never;

/** The types of {@link jsonLeaves}. */
export interface JsonShape extends Shape {
  /** Filled in by `sequence`. */
  Effect: unknown;
  Element: LeafOf<this["Source"]>;
  Key: PropertyKey | undefined;
  Rebuilt: WithLeaves<this["Source"], this["Item"]>;
  Sequenced: WithLeafValues<this["Source"], Extract<this["Effect"], Effect>>;
}

/** Another realm has an `Object.prototype` of its own, which is known by having no prototype. */
function isPlain(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

const json: Part = {
  takeApart(value: unknown): Branch | undefined {
    if (typeof value !== "object" || value === null) return undefined;
    if (Array.isArray(value)) return new ContentsBranch(arrays.open(value), json);
    return isPlain(value) ? new ContentsBranch(records.open(value), json) : undefined;
  },
};

/**
 * The leaves of any nesting of arrays and plain objects, depth first. Anything else, such as a Date or a promise, is a
 * leaf. The key is the leaf's own property or index, empty arrays and objects are kept, and what a callback returns is
 * never entered.
 *
 * @example
 * await sequence(jsonLeaves, concurrently(), { user: { id: Promise.resolve(7) }, tags: [] }); // => { user: { id: 7 }, tags: [] }
 */
export const jsonLeaves: Traversable<JsonShape> = /* @__PURE__ */ shapeOfPart(json, (branch, slot) =>
  (branch as ContentsBranch | undefined)?.keyAt(slot),
) as Traversable<JsonShape>;
