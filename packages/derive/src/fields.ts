import { MismatchError } from "@wend/kernel";
import { ownKeys } from "@wend/kernel/internal";
import { FieldsBranch } from "./branches.js";
import { type DescribedPart, type Description, described, type Hint, type NoElements, partOf } from "./description.js";
import type { Part } from "./part.js";

/** Property `K` of `Y`. */
export type At<Y, K> = K extends keyof Y ? Y[K] : never;

/** The properties of `X` that hold elements. */
type HoldingKeys<X, Y> = { [K in keyof X]-?: [X[K]] extends [At<Y, K>] ? never : K }[keyof X];

/** A description of each property that holds elements, and of no other. */
export type FieldDescriptions<X, Y> = [HoldingKeys<X, Y>] extends [never]
  ? Record<PropertyKey, NoElements>
  : { readonly [K in HoldingKeys<X, Y>]: Description<X[K], At<Y, K>> };

/** Each member of `X` without the properties `K`. */
type Without<X, K> = X extends unknown ? Omit<X, K & PropertyKey> : never;

/** Rules out a type whose elements `fields` cannot all reach, and says what to use. */
type HasFields<X, Y> = [X] extends [object]
  ? string extends keyof X
    ? "use each(records, ...)"
    : [X] extends [Iterable<unknown>]
      ? "use each() or tuple()"
      : [Without<X, HoldingKeys<X, Y>>] extends [Without<Y, HoldingKeys<X, Y>>]
        ? unknown
        : "use variants()"
  : "use optional(), or element";

/** A description of each position that holds elements, and `undefined` for each that does not. */
export type PositionDescriptions<X, Y> = {
  readonly [K in keyof X]: [X[K]] extends [At<Y, K>] ? undefined | Hint<X, Y> : Description<X[K], At<Y, K>>;
};

/** Rules out a type that is not a `Kind`, and says what to use. */
export type Only<X, Kind, Advice> = [X] extends [Kind] ? unknown : Advice;

function hasAll(object: object, keys: readonly PropertyKey[]): boolean {
  for (const key of keys) if (!Object.hasOwn(object, key)) return false;
  return true;
}

function propertiesPart(keys: PropertyKey[], parts: DescribedPart[], check: (value: unknown) => object): Part {
  return {
    takeApart(value: unknown): FieldsBranch {
      const object = check(value);
      if (hasAll(object, keys)) return new FieldsBranch(object, keys, parts);
      const present = keys.map((key, i) => {
        if (Object.hasOwn(object, key) || parts[i]?.optional) return Object.hasOwn(object, key);
        throw new MismatchError("a property", undefined, [key]);
      });
      // A missing property stays missing.
      return new FieldsBranch(
        object,
        keys.filter((_, i) => present[i]),
        parts.filter((_, i) => present[i]),
      );
    },
  };
}

/** @internal */
export function checkObject(value: unknown): object {
  if (typeof value === "object" && value && !Array.isArray(value)) return value;
  throw new MismatchError("an object", value);
}

/** @internal */
export function fieldsPart(descriptions: unknown, ...path: unknown[]): Part {
  const table = checkObject(descriptions);
  const keys: PropertyKey[] = ownKeys(table);
  const parts = keys.map((key) => partOf(Reflect.get(table, key), ...path, key));
  return propertiesPart(keys, parts, checkObject);
}

/**
 * Describes an object by its own properties that hold elements, which are visited in the order written. The other
 * properties, and the prototype, are kept.
 */
export function fields<X, Y>(descriptions: NoInfer<FieldDescriptions<X, Y> & HasFields<X, Y>>): Description<X, Y> {
  return described(fieldsPart(descriptions));
}

/** Describes a tuple, position by position. Write `undefined` for a position that holds no element. */
export function tuple<X, Y>(
  descriptions: NoInfer<
    PositionDescriptions<X, Y> &
      (number extends At<X, "length"> ? "use each(arrays, ...)" : Only<X, readonly unknown[], "this is not a tuple">)
  >,
): Description<X, Y> {
  const list = descriptions as readonly unknown[];
  const keys = [...list.keys()].filter((position) => list[position] !== undefined);
  const check = (value: unknown): object => {
    if (!Array.isArray(value)) throw new MismatchError("a tuple", value);
    if (value.length > list.length) throw new MismatchError(`a tuple of length ${list.length}`, value.length);
    return value;
  };
  return described(
    propertiesPart(
      keys,
      keys.map((position) => partOf(list[position], position)),
      check,
    ),
  );
}
