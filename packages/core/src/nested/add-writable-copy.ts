import { MismatchError } from "@wend/kernel";
import { locateError } from "@wend/kernel/internal";
import type { Spread } from "./copier.js";
import type { Draft } from "./draft.js";
import { hasProperty } from "./has-property.js";
import { type Level, pathTo, type Slots } from "./level.js";
import { isCopyable, shallowCopy } from "./shallow-copy.js";

const MAKE_IT_PLAIN = "convert it to a plain object first";

/**
 * A copy of an object in which `keys` can be assigned. A getter of its class is refused: the setter could change what
 * the copy shares with the source, and an own property in front of it would go unseen by the class's methods.
 */
export function writableCopy(object: object, keys: readonly PropertyKey[]): Slots {
  if (!isCopyable(object)) throw new MismatchError("an object that can be copied", object, [], MAKE_IT_PLAIN);
  const copy = shallowCopy(object);
  for (const key of keys) {
    if (Object.hasOwn(copy, key)) continue;
    if (!Object.hasOwn(object, key) && hasProperty(object, key)) {
      const fix = `its ${String(key)} is a getter, which can only be read, so ${MAKE_IT_PLAIN}`;
      throw new MismatchError("an object with own properties to write to", object, [], fix);
    }
    Object.defineProperty(copy, key, { writable: true, enumerable: true, configurable: true });
  }
  return copy;
}

const spreadLiteral: Spread = (object) =>
  Object.getPrototypeOf(object) === Object.prototype ? { ...object } : undefined;

/** Gives the Level of an object a `writableCopy` in a draft. `spread` is a faster way to copy a plain object. */
export function addWritableCopy(
  draft: Draft,
  level: Level,
  keys: readonly PropertyKey[],
  spread: Spread = spreadLiteral,
): void {
  const object = level.source as object;
  let copy: object = {};
  try {
    copy = spread(object) ?? writableCopy(object, keys);
  } catch (error) {
    draft.refuse(locateError(error, pathTo(level.up, level.slot)));
  }
  draft.add(level, copy);
}
