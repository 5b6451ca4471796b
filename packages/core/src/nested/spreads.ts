import { shallowCopy } from "./copy.js";
import type { Slots } from "./level.js";

/** Copies an object that was written as a literal, and gives `undefined` for most others. */
export type Spread = (object: object) => Slots | undefined;

/** Reading `maker` has shown the engine the object's layout, so it then knows the prototype without asking. */
function isLiteral(object: object, maker: unknown): boolean {
  return maker === Object && Object.getPrototypeOf(object) === Object.prototype;
}

// An engine reads and copies fast only at a place in the code that has seen a few layouts. One spread for every step
// would see all of a program's, and take four times as long. So there are several, and a key always gets the same one.
const spreads: readonly Spread[] = [
  (object) => (isLiteral(object, object.constructor) ? { ...object } : undefined),
  (object) => (isLiteral(object, object.constructor) ? { ...object } : undefined),
  (object) => (isLiteral(object, object.constructor) ? { ...object } : undefined),
  (object) => (isLiteral(object, object.constructor) ? { ...object } : undefined),
  (object) => (isLiteral(object, object.constructor) ? { ...object } : undefined),
  (object) => (isLiteral(object, object.constructor) ? { ...object } : undefined),
  (object) => (isLiteral(object, object.constructor) ? { ...object } : undefined),
  (object) => (isLiteral(object, object.constructor) ? { ...object } : undefined),
];

/** Gives a Spread for objects of one layout, which are known by a key that they have. */
export function spreadFor(key: PropertyKey): Spread {
  let hash = 0;
  for (const letter of String(key)) hash = (hash * 31 + letter.charCodeAt(0)) >>> 0;
  return spreads[hash % spreads.length] as Spread;
}

/** Gives a `shallowCopy` for objects of one layout, which are known by a key that they have. */
export function copierFor(key: PropertyKey): (object: object) => Slots {
  const spread = spreadFor(key);
  return (object) => spread(object) ?? shallowCopy(object);
}

/** A `shallowCopy` of a plain object. V8 takes ten times as long to add a property to what a bare `{ ...object }` gives. */
export function copyToExtend(object: object): Slots {
  return { __proto__: Object.prototype, ...object };
}
