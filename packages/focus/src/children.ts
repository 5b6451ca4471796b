import { hasProperty, type Level, pathTo, type Slot, type Slots } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { checkAwaited } from "./property.js";

/** @internal The children of the node in a slot, unless it lacks them. */
export function childrenOf(node: object, key: PropertyKey, level: Level, slot: Slot): unknown[] | undefined {
  const children = hasProperty(node, key) ? (node as Slots)[key] : undefined;
  if (children === undefined) checkAwaited(node, level);
  if (children === undefined || children === null) return undefined;
  if (Array.isArray(children)) return children;
  throw new MismatchError("an array of children", children, [...pathTo(level, slot), key]);
}

/** @internal Returns a callback's result for a node, or throws if it is not an object, and so cannot hold children. */
export function checkHolder(result: unknown): object {
  if (typeof result === "object" && result) return result;
  throw new MismatchError("an object that can hold the node's children", result);
}

/**
 * @internal Whether `nodes(key)` treats its starting value as a list of roots: an array that lacks `key`. If `key` is
 * an index, as in `nodes(1)`, nodes are arrays too. Then an array that holds a primitive, like `["leaf"]`, is a node.
 */
export function isListOfRoots(value: unknown, key: PropertyKey): value is unknown[] {
  if (!Array.isArray(value) || hasProperty(value, key)) return false;
  return !/^\d+$/.test(String(key)) || value.every((root) => typeof root === "object" && root !== null);
}
