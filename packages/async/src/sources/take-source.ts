import { arrays } from "@wend/array";
import type { Callback, Filterable } from "@wend/core";
import { observeAll } from "@wend/core/internal";
import { iterables } from "@wend/iterable";
import { MismatchError } from "@wend/kernel";
import { isMapLike, isSetLike, isThenable } from "@wend/kernel/internal";
import { maps, sets } from "@wend/map";
import type { CallOptions, OptionRules } from "@wend/quota/internal";
import { checkOptions, watcherOf } from "@wend/quota/internal";
import { records } from "@wend/record";
import { checkVisitor, refuseUnawaited, wrongSource } from "./check-call.js";
import { isAsyncSource } from "./iterator-of.js";
import { hearErrors } from "./node-stream.js";
import type { Reading, ShapeReader } from "./read-shape.js";
import type { Call } from "./shape-first.js";

/** A forgotten await. A plain record may have a function under `then` too, but not one that takes a callback. */
function isPending(source: object): boolean {
  return isThenable(source) && (source.then.length > 0 || "catch" in source);
}

/** A collection with a Map's methods may still be a list of values, or repeat a key, which a Map would lose. */
function runsAsMap(source: unknown): boolean {
  if (!isMapLike(source)) return false;
  if (Object(source)[Symbol.toStringTag] === "Map") return true;
  const keys = [...source.keys()];
  const [first] = source;
  if (keys.length && !(Array.isArray(first) && Object.is(first[0], keys[0]))) return false;
  const distinct = new Set(keys).size;
  if (distinct === keys.length) return true;
  throw new MismatchError("a Map whose keys do not repeat", source, [], "pass its entries() instead");
}

/** @internal The shape of a source that can be read at once, or `undefined` for one that must be pulled. */
export function shapeOf(source: unknown): Filterable | undefined {
  if (Array.isArray(source)) return arrays;
  refuseUnawaited(source);
  if (isAsyncSource(source)) return undefined;
  if (Symbol.iterator in Object(source)) {
    if (runsAsMap(source)) return maps;
    if (isSetLike(source)) return sets;
    return iterables.pull?.(source as Iterable<unknown>) ? undefined : iterables;
  }
  if (typeof source === "object" && source && !isPending(source)) return records;
  throw wrongSource("an array, Map, Set, record, iterable or stream", source);
}

/** @internal An entry point's checked arguments. */
export interface Taken<O extends CallOptions = CallOptions> extends Reading {
  readonly source: unknown;
  readonly f: Callback;
  readonly options: O;
}

/**
 * @internal What every entry point does: it checks the arguments, and gives the promise of `work`. It first listens for
 * the source's errors, so that a wrong argument leaves no stream error or rejection unhandled. `read` is for a call
 * with a shape.
 */
export function withSource<O extends CallOptions>(
  [shape, source, f, given = {}]: Call,
  work: (taken: Taken<O>) => Promise<unknown>,
  read: ShapeReader,
  ownRules?: OptionRules,
): Promise<unknown> {
  const options = given as O;
  return watcherOf(options)(async () => {
    hearErrors(source);
    const reading = shape ? read(shape, source) : { contents: shapeOf(source)?.open(source) };
    try {
      checkVisitor(f, shape);
      checkOptions(options, ownRules);
    } catch (error) {
      if (reading.contents) observeAll(reading.contents.elements);
      throw error;
    }
    return await work({ ...reading, source, f: f as Callback, options });
  });
}
