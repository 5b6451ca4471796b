import type { Path } from "@wend/kernel";
import { type Contents, pathAt } from "../classes/contents.js";

/** Where a value sits in a Level's copy: a property, an index, or a position among a shape's elements. */
export type Slot = PropertyKey;

/** An object or an array, by its slots. */
export type Slots = Record<Slot, unknown>;

/** How a container that is not a plain object or array names its slots, and is built from an array of them. */
export type Casing = Pick<Contents, "keys" | "path" | "rebuild">;

/** A container that a walk of nested data has entered. Levels link upwards, so a path costs nothing until it is read. */
export class Level {
  /** The user's own container. */
  declare readonly source: unknown;
  /** The Level that holds this one, and where. */
  declare readonly up: Level | undefined;
  declare readonly slot: Slot;
  declare readonly casing: Casing | undefined;
  /** The copy that new values are written into. A fold makes none. */
  declare copy: Slots | undefined;

  constructor(source: unknown, up: Level | undefined, slot: Slot, casing?: Casing) {
    this.source = source;
    this.up = up;
    this.slot = slot;
    this.casing = casing;
    this.copy = undefined;
  }
}

const top: Casing = { path: () => [], rebuild: (values) => values[0] };

/** What holds the whole source, in slot 0. */
export function topLevel(): Level {
  return new Level(undefined, undefined, 0, top);
}

/** Writes into the copy of a Level. */
export function put({ copy }: Level, slot: Slot, value: unknown): void {
  // Two writes, so that the engine keeps the one for arrays apart from the slower one for properties.
  if (typeof slot === "number") (copy as unknown as unknown[])[slot] = value;
  else (copy as Slots)[slot] = value;
}

/** The path from the root to a slot. */
export function pathTo(level: Level | undefined, slot: Slot): Path {
  const parts: Path[] = [];
  for (let at = level, key = slot; at; key = at.slot, at = at.up)
    parts.push(at.casing ? pathAt(at.casing as Contents, key as number) : [key]);
  return parts.reverse().flat();
}
