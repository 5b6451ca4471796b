import type { Traversable } from "@wend/core";
import { copierFor, Level, pathTo, type Slot, type Slots } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";
import { shapeOfSteps } from "./shape-of-steps.js";
import { type Follow, type FollowProperty, linkSteps, type Step } from "./step.js";
import type { Focus } from "./types/focus-shape.js";
import type { IfPresentStep } from "./types/steps.js";

function followProperty(key: PropertyKey, optional: boolean, later: readonly Step[]): FollowProperty {
  const next = linkSteps(later);
  return (level, pass) => {
    const object = level.source as Slots;
    if (!Object.hasOwn(object, key)) {
      if (optional) return false;
      const fix = isThenable(object) ? "await its parent first" : "use ifPresent if it may be missing";
      throw new MismatchError("an own property", undefined, pathTo(level, key), fix);
    }
    const value = object[key];
    return optional && (value === undefined || value === null) ? false : next(value, level, key, key, pass);
  };
}

/** @internal Gives `value` back if it can have properties. */
export function checkObject(value: unknown, level: Level, slot: Slot): object {
  if (typeof value === "object" && value) return value;
  throw new MismatchError("an object", value, pathTo(level, slot));
}

/** @internal */
export function isKey(value: unknown): value is PropertyKey {
  return ["string", "number", "symbol"].includes(typeof value);
}

/** @internal Gives `key` back if it can name a property. */
export function checkKey(key: PropertyKey): PropertyKey {
  if (isKey(key)) return key;
  throw new MismatchError("a string, a number or a symbol as the key", key);
}

/** @internal The step that selects an own property. */
export function propertyStep(key: PropertyKey, optional: boolean): Step {
  const copy = copierFor(key);
  return {
    property: { key, link: (later) => followProperty(key, optional, later) },
    link(later: readonly Step[]): Follow {
      const follow = followProperty(key, optional, later);
      return (value, up, slot, _key, pass) => {
        const object = checkObject(value, up, slot);
        const level = new Level(object, up, slot);
        pass.draft?.add(level, copy(object));
        return follow(level, pass);
      };
    },
  };
}

/**
 * Selects an own property, unless it is missing, `undefined` or `null`, which stay as they were. The composition law
 * holds only for callbacks that give neither of those.
 *
 * @example
 * map(focus(arrays, ifPresent("note")), [{ note: "a" }, { note: null }, {}], (note) => note.length); // => [{ note: 1 }, { note: null }, {}]
 */
export function ifPresent<const K extends PropertyKey>(key: K): Focus<[IfPresentStep<K>]>;
export function ifPresent(key: PropertyKey): Traversable {
  return shapeOfSteps([propertyStep(checkKey(key), true)]);
}
