import type { Entry, Traversable } from "@wend/core";
import type { Draft, Level, Slot } from "@wend/core/internal";
import type { Test } from "./matcher.js";
import type { Query } from "./query.js";

/** @internal One pass over a source. */
export interface Pass {
  /** Takes each element that the last step selects, and returns `true` to stop. */
  readonly found: (element: unknown, level: Level, slot: Slot, key: unknown) => boolean | void;
  /** Set when the source is to be rebuilt. Each step then gives the containers that it enters a copy. */
  readonly draft?: Draft;
  /** Set when a container that may be endless is to be read later. It takes that container's entries. */
  readonly putOff?: (entries: Iterator<Entry>, follow: (element: unknown, key: unknown, pass: Pass) => unknown) => void;
}

/** @internal Follows the remaining steps from the value in a slot. It returns `true` if the pass has stopped. */
export type Follow = (value: unknown, level: Level, slot: Slot, key: unknown, pass: Pass) => boolean | void;

/** @internal Follows the remaining steps from a property of an object whose Level has no copy yet. */
export type FollowProperty = (level: Level, pass: Pass) => boolean | void;

/** @internal What a focus is made of. */
export interface Step {
  /** Puts this step in front of the later ones. */
  link(later: readonly Step[]): Follow;
  /** Set by a step that selects a property. */
  readonly property?: {
    readonly key: PropertyKey;
    readonly optional: boolean;
    link(later: readonly Step[]): FollowProperty;
  };
  /** Set by a step that selects several properties. */
  readonly keys?: readonly PropertyKey[];
  /** Set by a step that only tests the current value. */
  readonly test?: Test;
  /** Set by a step that cannot be the first. It throws. */
  readonly refuseRoot?: Follow | undefined;
  /** Set by a step that selects the elements of a shape. */
  readonly shape?: Traversable;
  /** Set by `nodes`. */
  readonly childrenKey?: PropertyKey;
  /** Set by `anywhere`. */
  readonly query?: Query;
}

const last: Follow = (value, level, slot, key, pass) => pass.found(value, level, slot, key);

/** @internal Joins steps into one function. */
export function linkSteps([first, ...later]: readonly Step[]): Follow {
  return first ? first.link(later) : last;
}
