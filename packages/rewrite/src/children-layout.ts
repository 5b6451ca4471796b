import { hasProperty, likeArray, type Slots, writableCopy } from "@wend/core/internal";
import { isListOfRoots } from "@wend/focus/internal";
import { MismatchError } from "@wend/kernel";
import { withOutcomes } from "./changes.js";
import { NO_ITEMS, type Visit } from "./visit.js";
import type { Layout } from "./walk.js";

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** @internal A tree whose nodes have their children in the array under `key`. */
export function childrenLayout(key: PropertyKey): Layout {
  /**
   * A key such as "constructor" is on every object's prototype, and must not be taken for the children. Only such a key
   * needs the slower `hasProperty` before it is read.
   */
  const isOrdinary = !(key in Object.prototype);
  return {
    childrenKey: key,
    isNode: (value) => isObject(value) && !(value instanceof Promise),
    isListOfRoots: (root) => isListOfRoots(root, key),
    isContainer: () => false,
    checkItem(value: unknown): void {
      if (value instanceof Promise) throw new MismatchError("a node", value, [], "await it first");
      if (!isObject(value)) throw new MismatchError("an object", value);
    },
    checkAnswer(answer: unknown, node: unknown): void {
      if (!isObject(answer))
        throw new MismatchError(
          "a node, undefined or a splice",
          answer,
          [],
          "return nothing to keep the node, or splice() to remove it",
        );
      if (Array.isArray(answer) && !Array.isArray(node))
        throw new MismatchError("a node, undefined or a splice", answer, [], "write splice(...nodes) for several");
    },
    open(visit: Visit): void {
      const node = visit.value as Slots;
      // In this layout, the only value that is visited and is not a node is a list of roots.
      if (!visit.isNode) {
        visit.items = visit.value as unknown[];
        return;
      }
      const children = isOrdinary || hasProperty(node, key) ? node[key] : undefined;
      if (Array.isArray(children)) visit.items = children;
      else if (children === undefined || children === null || !hasProperty(node, key)) visit.items = NO_ITEMS;
      else throw new MismatchError("an array of children", children, [key]);
    },
    rebuild({ value, items, isNode }: Visit, outcomes: readonly unknown[]): unknown {
      const children = likeArray(items, withOutcomes(items, outcomes));
      if (!isNode) return children;
      const node = writableCopy(value as object, [key]);
      node[key] = children;
      return node;
    },
  };
}
