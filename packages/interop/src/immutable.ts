import type { Buildable, Contents, Filterable, Shape, Visit } from "@wend/core";
import { walkIterable } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import type { Map as ImmutableMap, List, OrderedMap } from "immutable";
import * as imported from "immutable";

/** The types of {@link immutableLists}. */
export interface ImmutableListShape extends Shape {
  Accepts: List<unknown>;
  Element: this["Source"] extends infer S ? (S extends List<infer A> ? A : never) : never;
  Key: number;
  Rebuilt: List<this["Item"]>;
}

/** The declarations of version 3 do not say that a Map is iterable. */
type EntryIn<S> =
  S extends Iterable<infer E extends [unknown, unknown]>
    ? E
    : S extends ImmutableMap<infer K, infer V>
      ? [K, V]
      : never;

/** The types of {@link immutableMaps}. */
export interface ImmutableMapShape extends Shape {
  Accepts:
    | ImmutableMap<unknown, unknown>
    | (Iterable<[unknown, unknown]> & Pick<ImmutableMap<unknown, unknown>, "wasAltered" | "flip">);
  Element: EntryIn<this["Source"]>[1];
  Key: EntryIn<this["Source"]>[0];
  Rebuilt: ImmutableMap<this["Key"], this["Item"]>;
}

/** The types of {@link immutableOrderedMaps}. */
export interface ImmutableOrderedMapShape extends Shape {
  Accepts: OrderedMap<unknown, unknown>;
  Element: EntryIn<this["Source"]>[1];
  Key: EntryIn<this["Source"]>[0];
  Rebuilt: OrderedMap<this["Key"], this["Item"]>;
}

/** Node finds only a default export in version 3, and a bundler finds none in version 5. */
function library(): typeof imported {
  return Reflect.get(imported, "default") ?? imported;
}

function isMap(source: unknown): boolean {
  return library().Map.isMap(source);
}

function isOrderedMap(source: unknown): boolean {
  return library().OrderedMap.isOrderedMap(source);
}

function checkList(source: unknown): List<unknown> {
  if (library().List.isList(source)) return source;
  throw new MismatchError("an Immutable.js List", source);
}

function buildList(values: unknown[]): List<unknown> {
  return library().List(values);
}

/**
 * The values of an Immutable.js List, from first to last. The key is the index.
 *
 * @example
 * import { immutableLists } from "@wend/interop/immutable";
 * import { List } from "immutable";
 * (
 *   await traverse(immutableLists, concurrently(), List([1, 2]), async (n) => -n)
 * ).last();
 * // => -2
 */
export const immutableLists: Buildable<ImmutableListShape> = {
  filterable: true,
  walk: (source, visit) => walkIterable(checkList(source), visit),
  open: (source) => ({ elements: checkList(source).toArray(), rebuild: buildList }),
  build: buildList,
};

function keyedShape<T extends Shape>(name: string, test: (source: unknown) => boolean): Filterable<T> {
  const check = (source: unknown): ImmutableMap<unknown, unknown> => {
    if (test(source)) return source as ImmutableMap<unknown, unknown>;
    throw new MismatchError(name, source);
  };
  return {
    filterable: true,
    walk(source: unknown, visit: Visit): void {
      for (const [key, element] of check(source)) if (visit(element, key)) return;
    },
    open(source: unknown): Contents {
      const map = check(source);
      const keys = [...map.keys()];
      // Not `source.map`, which would change a Map that `asMutable` gave.
      const make: (entries: [unknown, unknown][]) => unknown = library()[isOrderedMap(source) ? "OrderedMap" : "Map"];
      return {
        elements: [...map.values()],
        keys,
        rebuild: (values, positions) => make(values.map((value, i) => [keys[positions?.[i] ?? i], value])),
      };
    },
  };
}

/** The values of an Immutable.js Map, in the order that it iterates. The key is the Map's key. */
export const immutableMaps: Filterable<ImmutableMapShape> = /* @__PURE__ */ keyedShape("an Immutable.js Map", isMap);

/** The values of an Immutable.js OrderedMap, in insertion order. The key is the OrderedMap's key. */
export const immutableOrderedMaps: Filterable<ImmutableOrderedMapShape> = /* @__PURE__ */ keyedShape(
  "an Immutable.js OrderedMap",
  isOrderedMap,
);

// The types that the signatures of this entry point mention, so that a user's declaration files can name them.
export type { Buildable, Filterable, Shape } from "@wend/core";
