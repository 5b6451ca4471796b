import type { Traversable } from "@wend/core";
import { type Casing, Level, type Part, type Slot, shallowCopy, writableCopy } from "@wend/core/internal";
import { checkHolder, childrenOf, isListOfRoots } from "./children.js";
import { checkKey, nameOf } from "./key.js";
import { linkOverlapping } from "./overlap/link-overlapping.js";
import { PassDescent } from "./pass-descent.js";
import { checkObject } from "./property.js";
import { shapeOfSteps } from "./shape-of-steps.js";
import { type Follow, linkSteps, type Step } from "./step.js";
import type { Focus } from "./types/focus-shape.js";
import type { NodesStep } from "./types/steps.js";

/** A node with children is rebuilt from two values: at 0, what the later steps make of it, and at 1, its children. */
function casingFor(key: PropertyKey): Casing {
  return {
    path: (slot) => (slot ? [key] : []),
    rebuild([result, children]: unknown[]): unknown {
      const node = writableCopy(checkHolder(result), [key]);
      node[key] = children;
      return node;
    },
  };
}

function linkNodes(key: PropertyKey, later: readonly Step[]): Follow {
  const next = linkSteps(later);
  const casing = casingFor(key);
  const part: Part<PassDescent> = {
    visit(value: unknown, up: Level, slot: Slot, descent: PassDescent): boolean | void {
      const { pass } = descent;
      const node = checkObject(value, up, slot);
      const children = childrenOf(node, key, up, slot);
      if (!children) return next(node, up, slot, descent.keyAt(up, slot), pass);
      const level = new Level(up.source, up, slot, casing);
      const list = new Level(children, level, 1);
      pass.draft?.add(level, [node, children]);
      pass.draft?.add(list, shallowCopy(children));
      if (next(node, level, 0, descent.keyAt(up, slot), pass)) return true;
      return descent.children(node, list, children, undefined, parts, level);
    },
  };
  const parts = [part];
  const roots: Part<PassDescent> = {
    visit(value: unknown, up: Level, slot: Slot, descent: PassDescent): boolean {
      const list = new Level(value, up, slot);
      descent.draft?.add(list, shallowCopy(value as object));
      return descent.children(undefined, list, value as object, undefined, parts);
    },
  };
  return (value, level, slot, ownKey, pass) =>
    new PassDescent(pass, level, ownKey).run(isListOfRoots(value, key) ? roots : part, value, level, slot);
}

/** Whether the later steps may enter the children too, as in `focus(nodes("kids"), "kids")`, and so overlap. */
function mayReach(key: PropertyKey, later: readonly Step[]): boolean {
  const first = later.find((step) => !step.test);
  const keys = first?.property ? [first.property.key] : first?.keys;
  return keys ? keys.map(nameOf).includes(nameOf(key)) : first !== undefined;
}

/**
 * Selects every node of your own tree, parents first. A node's children are the array under `key`, which it may lack.
 * The result for a node is copied, and gets its rebuilt children under `key`. Later steps may go under `key` too, and
 * select each place once. An array that lacks `key` is a list of roots, and comes back as an array.
 *
 * A callback sees its node's children as they were, so the laws hold for callbacks that give an object and look at
 * nothing under `key`.
 *
 * @example
 * interface Post { author: string; replies?: Post[] }
 * const thread: Post = { author: "ada", replies: [{ author: "bo" }] };
 * map(focus(nodes("replies"), "author"), thread, (name) => name.length);
 * // => { author: 3, replies: [{ author: 2 }] }
 */
export function nodes<const K extends PropertyKey>(key: K): Focus<[NodesStep<K>]>;
export function nodes(key: PropertyKey): Traversable {
  checkKey(key);
  const step: Step = {
    childrenKey: key,
    link: (later) => (mayReach(key, later) ? linkOverlapping([step, ...later]) : linkNodes(key, later)),
  };
  return shapeOfSteps([step]);
}
