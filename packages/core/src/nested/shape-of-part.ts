import type { Contents } from "../classes/contents.js";
import type { Visit } from "../classes/foldable.js";
import type { Shape } from "../classes/shape.js";
import type { Traversable } from "../classes/traversable.js";
import { Descent, type Part } from "./descent.js";
import { Draft } from "./draft.js";
import type { OnHole } from "./holes.js";
import { Level, type Slot, topLevel } from "./level.js";

/** A Descent that finds the elements of a shape. It either visits them, or notes them in a draft. */
export class Search extends Descent {
  readonly #visit: ((element: unknown, level: Level, slot: Slot) => boolean | void) | undefined;

  constructor(draft: Draft | undefined, visit?: (element: unknown, level: Level, slot: Slot) => boolean | void) {
    super(draft);
    this.#visit = visit;
  }

  found(element: unknown, level: Level, slot: Slot): boolean | void {
    return this.draft ? this.draft.holes.add(element, level, slot) : this.#visit?.(element, level, slot);
  }

  /** Visits each element of an array with `parts`, which holds one Part. */
  array(array: readonly unknown[], up: Level, slot: Slot, parts: readonly Part<Search>[]): boolean {
    const level = new Level(array, up, slot);
    this.draft?.add(level, [...array]);
    return this.children(array, level, array, undefined, parts);
  }
}

/** The Part that is an element. */
export const elementPart: Part<Search> = { visit: (value, level, slot, search) => search.found(value, level, slot) };

/** The Traversable of a Part. Its keys are positions, or else each element's own slot, which the root lacks. */
export function shapeOfPart<T extends Shape>(root: Part<Search>, keys: "positions" | "slots"): Traversable<T> {
  const keyOf: OnHole<unknown> = (_element, _position, level, slot) => (level.up ? slot : undefined);
  const draftOf = (source: unknown, once: boolean | undefined): Draft => {
    const draft = new Draft(source, once);
    new Search(draft).run(root, source, draft.top, 0);
    return draft;
  };
  return {
    walk(source: unknown, visit: Visit): void {
      const top = topLevel();
      let position = 0;
      const found = (element: unknown, level: Level, slot: Slot): boolean | void => {
        if (keys === "positions") return visit(element, position++);
        return visit(element, level === top ? undefined : slot);
      };
      new Search(undefined, found).run(root, source, top, 0);
    },
    open(source: unknown, once?: boolean): Contents {
      const draft = draftOf(source, once);
      return draft.contents(keys === "slots" ? draft.holes.list(keyOf) : undefined);
    },
    map(source: unknown, f: (element: unknown, key?: unknown) => unknown): unknown {
      return draftOf(source, true).fillOnce((element, position, level, slot) =>
        f(element, keys === "slots" ? keyOf(element, position, level, slot) : position),
      );
    },
  };
}
