import type { Slots } from "./level.js";
import { shallowCopy } from "./shallow-copy.js";

type Copier = (object: object) => object;

// An engine copies fast only at a spread that has seen a few layouts. One spread for every step would see all
// of a program's, and take four times as long. So there are several, and the same key always gets the same one.
const copiers: readonly Copier[] = [
  (object) => ({ ...object }),
  (object) => ({ ...object }),
  (object) => ({ ...object }),
  (object) => ({ ...object }),
  (object) => ({ ...object }),
  (object) => ({ ...object }),
  (object) => ({ ...object }),
  (object) => ({ ...object }),
];

/** Gives a spread for plain objects of one layout, which are known by a key that they have. */
export function spreadFor(key: PropertyKey): Copier {
  let hash = 0;
  for (const letter of String(key)) hash = (hash * 31 + letter.charCodeAt(0)) >>> 0;
  return copiers[hash % copiers.length] as Copier;
}

/** Gives a `shallowCopy` for objects of one layout, which are known by a key that they have. */
export function copierFor(key: PropertyKey): (object: object) => Slots {
  const copy = spreadFor(key);
  return (object) =>
    Object.getPrototypeOf(object) === Object.prototype ? (copy(object) as Slots) : shallowCopy(object);
}
