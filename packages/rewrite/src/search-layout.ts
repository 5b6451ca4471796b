import { likeArray, likeMap, type Slots, topLevel, writableCopy } from "@wend/core/internal";
import { checkNothingIsHidden, checkStart, kindOf, type Query, skipTheLink } from "@wend/focus/internal";
import { ownKeys } from "@wend/kernel/internal";
import { nodesIn } from "./answers.js";
import { withOutcomes } from "./changes.js";
import type { Visit } from "./visit.js";
import type { Layout } from "./walk.js";

/** Calls `write` with what takes the place of each item that changed: one value, or none. */
function forEachChange(
  keys: readonly unknown[],
  outcomes: readonly unknown[],
  write: (key: unknown, values: readonly unknown[]) => void,
): void {
  outcomes.forEach((outcome, at) => {
    write(keys[at], nodesIn(outcome) ?? [outcome]);
  });
}

function rebuildMap(map: object, keys: readonly unknown[], outcomes: readonly unknown[]): unknown {
  const copy = new Map(map as Map<unknown, unknown>);
  forEachChange(keys, outcomes, (key, values) => (values.length ? copy.set(key, values[0]) : copy.delete(key)));
  return likeMap(map, copy);
}

function rebuildObject(object: object, keys: readonly unknown[], outcomes: readonly unknown[]): unknown {
  const copy = writableCopy(object, []);
  forEachChange(keys, outcomes, (key, values) => {
    if (values.length) copy[key as PropertyKey] = values[0];
    else delete copy[key as PropertyKey];
  });
  return copy;
}

/** @internal The matches of a search, where a match inside a match is its child. */
export function searchLayout(query: Query): Layout {
  const kindOfAny = (value: unknown): string | undefined =>
    typeof value === "object" && value !== null ? kindOf(value, query) : undefined;
  return {
    childrenKey: undefined,
    cycleFix: skipTheLink,
    isNode: query.test,
    isContainer: (value) => kindOfAny(value) !== undefined,
    isSkipped: query.skip,
    checkRoot(root: unknown): void {
      checkStart(root, query, topLevel(), 0);
      checkNothingIsHidden(root, query);
    },
    open(visit: Visit): void {
      const { value } = visit;
      const kind = kindOfAny(value);
      if (kind === "array") visit.items = value as unknown[];
      if (kind === "map") {
        visit.keys = [...(value as Map<unknown, unknown>).keys()];
        visit.items = [...(value as Map<unknown, unknown>).values()];
      }
      if (kind === "object") {
        const keys = ownKeys(value as Slots);
        visit.keys = keys;
        visit.items = keys.map((key) => (value as Slots)[key]);
      }
    },
    rebuild({ value, items, keys }: Visit, outcomes: readonly unknown[]): unknown {
      if (!keys) return likeArray(items, withOutcomes(items, outcomes));
      return (kindOfAny(value) === "map" ? rebuildMap : rebuildObject)(value as object, keys, outcomes);
    },
  };
}
