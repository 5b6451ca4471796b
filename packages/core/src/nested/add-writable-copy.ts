import { locateError } from "@wend/kernel/internal";
import { writableCopy } from "./copy.js";
import type { Draft } from "./draft.js";
import { type Level, pathTo } from "./level.js";
import type { Spread } from "./spreads.js";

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
