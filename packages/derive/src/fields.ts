import {
  addWritableCopy,
  elementPart,
  hasOwn,
  hasProperty,
  isPlainObject,
  Level,
  type Part,
  pathTo,
  type Search,
  type Slot,
  type Slots,
  spreadFor,
} from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { ownKeys } from "@wend/kernel/internal";
import { type DescribedPart, type Description, described, type Hint, type NoElements, partOf } from "./description.js";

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
  for (let i = 0; i < keys.length; i++) if (!hasOwn(object, keys[i] as PropertyKey)) return false;
  return true;
}

/** Throws unless the value in a slot is what a description takes. */
type Check = (value: unknown, level?: Level, slot?: Slot) => object;

function propertiesPart(keys: PropertyKey[], parts: DescribedPart[], check: Check): Part<Search> {
  const copy = spreadFor(keys.map(String).join());
  const holdsOnlyElements = parts.every((part) => part === elementPart);
  /** Visits an object that lacks some of the keys, or has them as getters. A missing property stays missing. */
  const visitPresent = (object: object, level: Level, search: Search): boolean => {
    const missing = keys.find((key, i) => !parts[i]?.optional && !hasProperty(object, key));
    if (missing !== undefined) throw new MismatchError("a property", undefined, pathTo(level, missing));
    const has = (_: unknown, i: number): boolean => hasProperty(object, keys[i] as PropertyKey);
    const present = keys.filter(has);
    // An instance that holds no element is shared, since a copy could lack its hidden state.
    if (search.draft && (present.length || isPlainObject(object))) addWritableCopy(search.draft, level, present, copy);
    return search.children(object, level, object, present, parts.filter(has));
  };
  return {
    visit(value: unknown, up: Level, slot: Slot, search: Search): boolean {
      const object = check(value, up, slot);
      const level = new Level(object, up, slot);
      if (!keys.length || !hasAll(object, keys)) return visitPresent(object, level, search);
      const { draft } = search;
      if (draft) {
        const plainCopy = copy(object);
        if (plainCopy) draft.add(level, plainCopy);
        else addWritableCopy(draft, level, keys);
      }
      if (!holdsOnlyElements) return search.children(object, level, object, keys, parts);
      // Half the nodes of a tree are like this, and nothing below them can be deep or cyclic.
      for (let i = 0; i < keys.length; i++) {
        const key = keys[i] as PropertyKey;
        if (search.found((object as Slots)[key], level, key)) return true;
      }
      return false;
    },
  };
}

/** @internal */
export function checkObject(value: unknown, level?: Level, slot: Slot = 0): object {
  if (typeof value === "object" && value && !Array.isArray(value)) return value;
  throw new MismatchError("an object", value, pathTo(level, slot));
}

/** @internal */
export function fieldsPart(descriptions: unknown, ...path: unknown[]): Part<Search> {
  const table = checkObject(descriptions);
  const keys: PropertyKey[] = ownKeys(table);
  const parts = keys.map((key) => partOf(Reflect.get(table, key), ...path, key));
  return propertiesPart(keys, parts, checkObject);
}

/**
 * Describes an object by the properties that hold elements, which are visited in the order written. The other
 * properties, and the prototype, are kept. A getter of the class can be read, but not written.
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
  const check: Check = (value, level, slot = 0) => {
    if (!Array.isArray(value)) throw new MismatchError("a tuple", value, pathTo(level, slot));
    if (value.length > list.length)
      throw new MismatchError(`a tuple of length ${list.length}`, value.length, pathTo(level, slot));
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
