import type { Slots } from "./level.js";

/** Gives a copy the prototype of its original. That comes last, so that no setter sees the copying. */
export function withPrototypeOf(original: object, copy: object): Slots {
  const prototype: object | null = Object.getPrototypeOf(original);
  return (prototype === Object.prototype ? copy : Object.setPrototypeOf(copy, prototype)) as Slots;
}

/** A copy of an array, or of an object's own enumerable properties and its prototype. */
export function shallowCopy(original: object): Slots {
  return Array.isArray(original) ? (original.slice() as unknown as Slots) : withPrototypeOf(original, { ...original });
}

/** Tells whether an object was written as a literal. Another realm's `Object.prototype` is known by having no prototype. */
export function isPlainObject(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}
