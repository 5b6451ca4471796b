import type { Contents, Filterable, PositionalShape, Visit } from "@wend/core";
import { isThenable, ownKeys, setOwn, wrongContainer } from "@wend/kernel/internal";

/** The keys of an object as a callback gets them, so a numeric key is text. */
export type RecordKey<S> = S extends unknown
  ? keyof S extends infer K
    ? K extends number
      ? `${K}`
      : K
    : never
  : never;

/** The values of an object. */
export type RecordValue<S> = S extends unknown ? Required<S>[keyof S] : never;

/** An object with the same keys, optional ones included, that holds `B`. */
export type SameKeys<S, B> = { -readonly [K in keyof S]: B } & {};

/** An object with some of the same keys that holds `B`. */
export type SomeKeys<S, B> = string extends keyof S ? SameKeys<S, B> : { -readonly [K in keyof S]?: B };

/** The types of {@link records}. */
export interface RecordShape extends PositionalShape {
  Accepts: object & { readonly [Symbol.iterator]?: never };
  Element: RecordValue<this["Source"]>;
  Key: RecordKey<this["Source"]>;
  Rebuilt: SameKeys<this["Source"], this["Item"]>;
  Filtered: SomeKeys<this["Source"], this["Item"]>;
}

type Fields = Record<PropertyKey, unknown>;

/**
 * An instance of a class is a record if its data are its own properties, as those of `process.env` are. A Date, a
 * collection and a promise keep theirs elsewhere, and would look empty or wrong.
 */
function isRecordInstance(source: object): boolean {
  if (Symbol.iterator in source || Symbol.asyncIterator in source) return false;
  // Another realm's plain objects get here too, and `then` is a key like any other in those.
  if (isThenable(source) && Object.getPrototypeOf(Object.getPrototypeOf(source))) return false;
  if (Symbol.toStringTag in source && Object.keys(source).length) return true;
  return Object.prototype.toString.call(source) === "[object Object]";
}

function checkRecord(source: unknown): Fields {
  if (typeof source === "object" && source) {
    const prototype: unknown = Object.getPrototypeOf(source);
    if (prototype === Object.prototype || !prototype || isRecordInstance(source)) return source as Fields;
  }
  throw wrongContainer("a plain object", source);
}

function valuesOf(fields: Fields, keys: readonly PropertyKey[]): unknown[] {
  // Four times as fast as reading each key, but it leaves out symbols, and whatever a getter deletes.
  const values = Object.values(fields);
  if (values.length === keys.length) return values;
  if (typeof keys[values.length] === "string") return keys.map((key) => fields[key]);
  return [...values, ...keys.slice(values.length).map((key) => fields[key])];
}

/**
 * Objects, by their own enumerable keys in native order, symbols included. The result is a plain object, with a null
 * prototype if the source has one.
 *
 * @example
 * traverse(records, firstError, { a: "1" }, (text, key) => ok(key + text));
 * // => ok({ a: "a1" })
 */
export const records: Filterable<RecordShape> = {
  filterable: true,
  walk(source: unknown, visit: Visit): void {
    const fields = checkRecord(source);
    for (const key of ownKeys(fields)) if (visit(fields[key], key)) return;
  },
  open(source: unknown): Contents {
    const fields = checkRecord(source);
    const keys = ownKeys(fields);
    const bare = !Object.getPrototypeOf(fields);
    return {
      elements: valuesOf(fields, keys),
      keys,
      rebuild(values: unknown[], positions?: readonly number[]): Fields {
        const result: Fields = bare ? Object.create(null) : {};
        for (let i = 0; i < values.length; i++) {
          setOwn(result, keys[positions?.[i] ?? i] as PropertyKey, values[i]);
        }
        return result;
      },
    };
  },
};
