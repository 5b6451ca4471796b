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

/** @internal Gives the result for a node back if it can be given children. */
export function checkHolder(result: unknown): object {
  if (typeof result === "object" && result) return result;
  throw new MismatchError("an object that can hold the node's children", result);
}
