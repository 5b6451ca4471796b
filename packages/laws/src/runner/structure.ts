import { ownKeys } from "@wend/kernel/internal";
import * as fc from "fast-check";

/** @internal An element that can be told from the rest of a container, wherever it sits. */
export class Marker {
  readonly id: number;

  constructor(id: number) {
    this.id = id;
  }

  toString(): string {
    return `element(${this.id})`;
  }
}

const OPEN: unique symbol = Symbol("open");
const CYCLE: unique symbol = Symbol("cycle");

class Leave {
  readonly object: object;

  constructor(object: object) {
    this.object = object;
  }
}

function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** What an object is made of. Properties are sorted, since the order of a type's fields means nothing. */
function partsOf(object: object): unknown[] {
  if (object instanceof Date || object instanceof RegExp || object instanceof URL) return [String(object.valueOf())];
  // Reading an iterator would use it up.
  const isCollection = Symbol.iterator in object && !("next" in object);
  // What an iterable yields stands for its fields, which may be private, or laid out differently for equal contents.
  const plain = isPlain(object);
  const json = !plain && "toJSON" in object && typeof object.toJSON === "function" ? [object.toJSON()] : [];
  // Its JSON form may show more, such as a cursor, unless that is just a list of the same things.
  if (isCollection && !plain)
    return Array.isArray(json[0]) || !json.length
      ? Array.from(object as Iterable<unknown>)
      : [...json, ...(object as Iterable<unknown>)];
  const keys = ownKeys(object).sort((a, b) => compareText(String(a), String(b)));
  const fields = keys.filter((key) => key !== Symbol.iterator).flatMap((key): unknown[] => [key, object[key]]);
  if (isCollection) return [...fields, ...(object as Iterable<unknown>)];
  if (object instanceof Error) return [object.message, object.cause, ...fields];
  return [...json, ...fields];
}

/** fast-check makes records with and without a prototype, so the two count as one kind. */
function isPlain(object: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(object);
  return prototype === null || (Object.getPrototypeOf(prototype) === null && !(Symbol.toStringTag in object));
}

/** @internal Lists everything in a value, without recursion. The list is a snapshot: later changes do not reach it. */
export function flatten(value: unknown, takeApart: (object: object) => unknown[] = partsOf): unknown[] {
  const tokens: unknown[] = [];
  const depths = new Map<object, number>();
  const pending = [value];
  while (pending.length) {
    const next = pending.pop();
    if (next instanceof Leave) depths.delete(next.object);
    else if (typeof next !== "object" || next === null || next instanceof Marker || isOpaque(next)) tokens.push(next);
    else if (depths.has(next)) tokens.push(CYCLE, depths.get(next));
    else {
      const parts = takeApart(next);
      tokens.push(OPEN, isPlain(next) ? "Object" : Object.getPrototypeOf(next).constructor?.name, parts.length);
      depths.set(next, depths.size);
      pending.push(new Leave(next));
      for (let i = parts.length - 1; i >= 0; i--) pending.push(parts[i]);
    }
  }
  return tokens;
}

/** These show nothing of what they hold, so any two would look alike. */
function isOpaque(object: object): boolean {
  return (
    object instanceof Promise ||
    object instanceof WeakMap ||
    object instanceof WeakSet ||
    ("next" in object && Symbol.iterator in object)
  );
}

/** @internal */
export function sameTokens(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((token, i) => token === b[i] || Object.is(token, b[i]));
}

/**
 * The default equality of the laws. Arrays, Maps, Sets and other iterables must yield equal things in the same order.
 * Other objects must be of one class and have equal fields, in any order. `NaN` equals itself; functions and promises
 * are compared by identity.
 *
 * @example
 * structurallyEqual({ a: [Number.NaN] }, { a: [Number.NaN] }); // => true
 * structurallyEqual(new Set([1, 2]), new Set([2, 1])); // => false
 */
export function structurallyEqual(a: unknown, b: unknown): boolean {
  return sameTokens(flatten(a), flatten(b));
}

/** @internal {@link structurallyEqual}, but the entries of a Map may be in any order. */
export function equalInAnyMapOrder(a: unknown, b: unknown): boolean {
  const sorted = (object: object): unknown[] =>
    object instanceof Map ? [...object].sort((x, y) => compareText(fc.stringify(x), fc.stringify(y))) : partsOf(object);
  return sameTokens(flatten(a, sorted), flatten(b, sorted));
}
