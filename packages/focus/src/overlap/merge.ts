// A selected value may hold other selected values, as a node holds its children. Its callback saw it as it was, so the
// result still has the old ones. To merge is to put their new values into that result, or to refuse if one would be lost.

import { hasProperty, likeArray, type Slots } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { checkHolder } from "../children.js";
import { type Change, GONE, isSelected, keyOf, withWrites, writesAt } from "./change.js";

/** @internal The error for a callback's result that no longer has the place where a nested new value must go. */
export function noPlaceIn(result: unknown): MismatchError {
  const fix = "keep those parts as they are, select only what holds no other selected value, or make two passes";
  return new MismatchError("a result that still holds the selected parts inside it", result, [], fix);
}

/**
 * The callback may have dropped, moved or added elements, so each is known by identity and not by position. One that the
 * source has twice has two changes, which are used in order. If the result has it more often, the last is used again.
 */
function mergeElements(result: unknown, { properties, writesInside, snapshot }: Change): unknown {
  if (!writesInside) return result;
  if (!Array.isArray(result)) throw noPlaceIn(result);
  const unused = new Map<unknown, Change[]>(Array.from(snapshot as unknown[], (element) => [element, []]));
  const lastFirst = [...properties].sort((a, b) => Number(keyOf(b)) - Number(keyOf(a)));
  for (const change of lastFirst) unused.get(change.spot.value)?.push(change);
  const lastUsed = new Map<unknown, Change>();
  const merged = Array.from(result, (element: unknown) => {
    const change = unused.get(element)?.pop() ?? lastUsed.get(element);
    if (change) lastUsed.set(element, change);
    return change ? change.built : element;
  });
  // Dropping an element is fine, and so is adding one. Both together may mean that the callback replaced an element
  // with a copy, and the new values inside the original would then be silently lost.
  const hasDropped = [...unused.values()].some((changes) => changes.some(writesAt));
  const hasAdded = result.some((element) => !unused.has(element));
  if (hasDropped && hasAdded) throw noPlaceIn(result);
  return likeArray(
    result,
    merged.filter((element) => element !== GONE),
  );
}

/** @internal The value for one property of `holder`, a callback's result. `areNodes` is as in {@link merge}. */
export function mergeProperty(holder: object, property: Change, areNodes: boolean): unknown {
  const { spot, views, built } = property;
  const isThere = hasProperty(holder, keyOf(property));
  // A node's result gets its rebuilt children whatever it holds. So does any result that leaves them out.
  if (spot.isList && (areNodes || !isThere)) return built;
  const given = isThere ? (holder as Slots)[keyOf(property)] : undefined;
  // The callback has left the property alone.
  if (Object.is(given, spot.value)) return built;
  // It has replaced or removed the property, and no write is lost by that.
  if (!writesAt(property)) return isThere ? given : GONE;
  // It has given another array of children. Those that have changed can still be found in it by identity.
  if (spot.isList && !isSelected(property) && !views.length) return mergeElements(given, property);
  throw noPlaceIn(holder);
}

/** @internal Puts the changes of a value's properties into its callback's result. `areNodes` says that `nodes` selected it. */
export function merge(result: unknown, change: Change, areNodes: boolean): unknown {
  const { spot, properties, writesInside } = change;
  if (!properties.length) return result;
  if (Array.isArray(spot.value) && !areNodes) return mergeElements(result, change);
  // With no write inside to lose, the result need not be an object.
  if (!writesInside && !areNodes && Object(result) !== result) return result;
  const holder = checkHolder(result);
  return withWrites(
    holder,
    properties.map((property) => [property, mergeProperty(holder, property, areNodes)]),
  );
}
