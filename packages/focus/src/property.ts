import type { Traversable } from "@wend/core";
import {
  addWritableCopy,
  hasOwn,
  hasProperty,
  isPlainObject,
  Level,
  pathTo,
  type Slot,
  type Slots,
  shallowCopy,
  spreadFor,
} from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";
import { checkKey } from "./key.js";
import { shapeOfSteps } from "./shape-of-steps.js";
import { type Follow, type FollowProperty, linkSteps, type Step } from "./step.js";
import type { Focus } from "./types/focus-shape.js";
import type { IfPresentStep } from "./types/steps.js";

/** @internal Throws if an object that lacks a property is the whole source, and a promise that was not awaited. */
export function checkAwaited(object: object, holder: Level | undefined): void {
  if (!holder?.up && isThenable(object) && !isPlainObject(object))
    throw new MismatchError("a source that is ready", object, [], "await it first");
}

function fixForMissing(object: object, key: PropertyKey): string {
  if (isThenable(object)) return "await its parent first";
  if (key in object) return "it is inherited, and of what is inherited only a getter is read";
  return "use ifPresent if it may be missing";
}

/** @internal Tells whether the object of a Level has a property, and throws if it must and does not. */
export function checkPresence(level: Level, key: PropertyKey, optional: boolean): boolean {
  const object = level.source as object;
  if (hasProperty(object, key)) return true;
  if (optional) {
    checkAwaited(object, level.up);
    return false;
  }
  throw new MismatchError("an own property", undefined, pathTo(level, key), fixForMissing(object, key));
}

function followProperty(key: PropertyKey, optional: boolean, next: Follow): FollowProperty {
  const copy = spreadFor(key);
  const keys = [key];
  return (level, pass) => {
    const object = level.source as Slots;
    const value = checkPresence(level, key, optional) ? object[key] : undefined;
    if (optional && (value === undefined || value === null)) {
      // An instance that holds no element is shared, since a copy could lack its hidden state.
      if (pass.draft && isPlainObject(object)) pass.draft.add(level, shallowCopy(object));
      return false;
    }
    if (pass.draft) addWritableCopy(pass.draft, level, keys, copy);
    return next(value, level, key, key, pass);
  };
}

/** @internal Gives `value` back if it can have properties. */
export function checkObject(value: unknown, level: Level, slot: Slot): object {
  if (typeof value === "object" && value) return value;
  throw new MismatchError("an object", value, pathTo(level, slot));
}

/** @internal The step that selects a property. */
export function propertyStep(key: PropertyKey, optional: boolean): Step {
  return {
    property: { key, optional, link: (later) => followProperty(key, optional, linkSteps(later)) },
    link(later: readonly Step[]): Follow {
      const next = linkSteps(later);
      const follow = followProperty(key, optional, next);
      const spread = spreadFor(key);
      const isLast = later.length === 0;
      return (value, up, slot, _key, pass) => {
        const object = checkObject(value, up, slot) as Slots;
        const level = new Level(object, up, slot);
        const { draft } = pass;
        // The usual case is an own property of a plain object, in which no other check can fail.
        if (optional || !hasOwn(object, key)) return follow(level, pass);
        if (draft) {
          const copy = spread(object);
          if (!copy) return follow(level, pass);
          draft.add(level, copy);
        }
        return draft && isLast ? draft.holes.add(object[key], level, key) : next(object[key], level, key, key, pass);
      };
    },
  };
}

/**
 * Selects a property, unless it is missing, `undefined` or `null`, which stay as they were. The composition law
 * holds only for callbacks that give neither of those.
 *
 * @example
 * map(
 *   focus(arrays, ifPresent("note")),
 *   [{ note: "a" }, { note: null }, {}],
 *   (note) => note.length,
 * );
 * // => [{ note: 1 }, { note: null }, {}]
 */
export function ifPresent<const K extends PropertyKey>(key: K): Focus<[IfPresentStep<K>]>;
export function ifPresent(key: PropertyKey): Traversable {
  return shapeOfSteps([propertyStep(checkKey(key), true)]);
}
