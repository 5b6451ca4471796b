import type { Contents, Filterable, Shape, Visit } from "@wend/core";
import { isMapLike, wrongContainer } from "@wend/kernel/internal";

/** The keys of a Map. */
export type MapKey<S> = S extends ReadonlyMap<infer K, unknown> ? K : never;

/** The values of a Map. */
export type MapValue<S> = S extends ReadonlyMap<unknown, infer A> ? A : never;

/** The types of {@link maps}. */
export interface MapShape extends Shape {
  Accepts: ReadonlyMap<unknown, unknown>;
  Element: MapValue<this["Source"]>;
  Key: MapKey<this["Source"]>;
  Rebuilt: Map<MapKey<this["Source"]>, this["Item"]>;
}

function checkMap(source: MapShape["Accepts"]): MapShape["Accepts"] {
  if (isMapLike(source)) return source;
  throw wrongContainer("a Map", source);
}

/**
 * The values of a Map, in insertion order. The key is the Map's key. Any ReadonlyMap will do, and is rebuilt as a Map.
 *
 * @example
 * traverse(maps, firstError, new Map([["a", 1]]), (n) => ok(n + 1));
 * // => ok(new Map([["a", 2]]))
 */
export const maps: Filterable<MapShape> = {
  filterable: true,
  walk(source: MapShape["Accepts"], visit: Visit): void {
    for (const [key, element] of checkMap(source)) if (visit(element, key)) return;
  },
  open(source: MapShape["Accepts"]): Contents {
    const keys = [...checkMap(source).keys()];
    return {
      elements: [...source.values()],
      keys,
      rebuild(values: unknown[], positions?: readonly number[]): Map<unknown, unknown> {
        const result = new Map<unknown, unknown>();
        for (let i = 0; i < values.length; i++) result.set(keys[positions?.[i] ?? i], values[i]);
        return result;
      },
    };
  },
};
