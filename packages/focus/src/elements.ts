import { arrays } from "@wend/array";
import { type Contents, keyAt, pathAt, type Traversable } from "@wend/core";
import { copyElements, Level, pathOfKey, pathTo, type Slot } from "@wend/core/internal";
import type { Path } from "@wend/kernel";
import { locateError, wrongContainer } from "@wend/kernel/internal";
import { type Follow, linkSteps, type Pass, type Step } from "./step.js";

/** Arrays are the commonest step, and can be patched in place, so they have a loop of their own. */
function followArray(next: Follow): Follow {
  return (value, up, slot, _key, pass) => {
    if (!Array.isArray(value)) throw locateError(wrongContainer("an array", value), pathTo(up, slot));
    const level = new Level(value, up, slot);
    pass.draft?.add(level, copyElements(value));
    for (let i = 0, count = value.length; i < count; i++) if (next(value[i], level, i, i, pass)) return true;
    return false;
  };
}

/** A container that a shape's step has come to. */
interface Reached {
  readonly shape: Traversable;
  readonly value: unknown;
  readonly up: Level;
  readonly slot: Slot;
}

function openElements({ shape, value, up, slot }: Reached, next: Follow, pass: Pass): void {
  const contents = shape.open(value);
  const level = new Level(value, up, slot, contents);
  pass.draft?.add(level, Array.from(contents.elements));
  for (const [i, element] of contents.elements.entries()) next(element, level, i, keyAt(contents, i), pass);
}

function walkElements({ shape, value, up, slot }: Reached, next: Follow, pass: Pass): boolean {
  const entries = shape.pull?.(value);
  let opened: Contents | undefined;
  let position = 0;
  // A key does not always tell a path, as a position in a tree does not. So reading one opens the container, if it ends.
  const pathOf = (key: unknown, at: number): Path => {
    if (entries) return pathOfKey(shape, key);
    opened ??= shape.open(value);
    return pathAt(opened, at);
  };
  const follow = (element: unknown, key: unknown, own: Pass): boolean => {
    const level = new Level(value, up, slot, { path: (at) => pathOf(key, at), rebuild: () => value });
    return Boolean(next(element, level, position++, key, own));
  };
  let stopped = false;
  if (entries && pass.putOff) pass.putOff(entries, follow);
  else {
    shape.walk(value, (element, key) => {
      stopped = follow(element, key, pass);
      return stopped;
    });
  }
  return stopped;
}

function followShape(shape: Traversable, later: Follow): Follow {
  return (value, up, slot, _key, pass) => {
    /** Whether an exception would be a later step's or a callback's, and so needs no path from here. */
    let inside = false;
    const next: Follow = (...where) => {
      inside = true;
      const stopped = later(...where);
      inside = false;
      return stopped;
    };
    try {
      return (pass.draft ? openElements : walkElements)({ shape, value, up, slot }, next, pass);
    } catch (error) {
      throw inside ? error : locateError(error, pathTo(up, slot));
    }
  };
}

/** @internal The step that selects the elements of a shape. */
export function elementsStep(shape: Traversable): Step {
  return {
    shape,
    link: (later) => (shape === arrays ? followArray(linkSteps(later)) : followShape(shape, linkSteps(later))),
  };
}
