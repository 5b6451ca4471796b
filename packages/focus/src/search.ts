import type { Contents, Traversable } from "@wend/core";
import {
  addWritableCopy,
  copyElements,
  type Draft,
  Level,
  likeMap,
  type Part,
  type Slot,
  shallowCopy,
} from "@wend/core/internal";
import { ownKeys } from "@wend/kernel/internal";
import { maps } from "@wend/map";
import type { AnywhereOptions } from "./anywhere-options.js";
import { nameOf } from "./key.js";
import { linkOverlapping } from "./overlap/link-overlapping.js";
import { PassDescent } from "./pass-descent.js";
import { checkObject } from "./property.js";
import { checkNothingIsHidden, checkStart, kindOf, type Query, queryOf, skipTheLink } from "./query.js";
import { shapeOfSteps } from "./shape-of-steps.js";
import type { Follow, FollowProperty, Step } from "./step.js";

function copyLevel(level: Level, draft: Draft): void {
  const source = level.source as object;
  if (level.casing) draft.add(level, copyElements((level.casing as Contents).elements));
  else if (Array.isArray(source)) draft.add(level, shallowCopy(source));
  else addWritableCopy(draft, level, []);
}

/** A container is copied only once a match is found inside it, so that the rest stays shared with the source. */
function copyWayTo(level: Level, draft: Draft): void {
  if (!level.up?.copy) copyAbove(level, draft);
  copyLevel(level, draft);
}

function copyAbove(level: Level, draft: Draft): void {
  const above: Level[] = [];
  for (let at = level.up as Level; !at.copy; at = at.up as Level) above.push(at);
  for (const at of above.reverse()) copyLevel(at, draft);
}

/** The entries of a Map that the search passes through. */
function openMap(map: object): Contents {
  const { elements, keys, rebuild } = maps.open(map as Map<unknown, unknown>);
  return { elements, keys, rebuild: (values) => likeMap(map, rebuild(values) as Map<unknown, unknown>) };
}

/** The entries of a Map that is itself a match. If it was copied to write its property, they go into that copy. */
function entriesOf(level: Level): Contents {
  const contents = openMap(level.source as object);
  const rebuild = (values: unknown[]): unknown => {
    for (const [i, value] of values.entries()) Map.prototype.set.call(level.copy, contents.keys?.[i], value);
    return level.copy;
  };
  return level.copy ? { ...contents, rebuild } : contents;
}

/** Selects each match whole, or else one property of it. */
function searcher(query: Query, property: Step["property"]): Part<PassDescent> {
  const { test, skip } = query;
  const followProperty = property?.link([]);
  const named = property && nameOf(property.key);

  const search = (value: object, up: Level, slot: Slot, descent: PassDescent): boolean => {
    const kind = kindOf(value, query);
    if (!kind) return false;
    if (kind === "map") return searchEntries(openMap(value), value, up, slot, descent);
    const slots = kind === "object" ? ownKeys(value) : undefined;
    return descent.children(value, new Level(value, up, slot), value, slots, parts);
  };

  const searchEntries = (contents: Contents, map: object, up: Level, slot: Slot, descent: PassDescent): boolean =>
    descent.children(map, new Level(map, up, slot, contents), contents.elements, undefined, parts);

  /** Follows the named property of a match, and searches on in its others. */
  const searchAround = (
    follow: FollowProperty,
    match: object,
    up: Level,
    slot: Slot,
    descent: PassDescent,
  ): boolean => {
    const level = new Level(match, up, slot);
    if (follow(level, descent.pass)) return true;
    const kind = kindOf(match, query);
    if (!kind) return false;
    if (kind === "map") return searchEntries(entriesOf(level), match, up, slot, descent);
    const slots: Slot[] = Array.isArray(match) ? [...match.keys()] : ownKeys(match);
    const others = slots.filter((other) => nameOf(other) !== named);
    return descent.children(match, level, match, others, parts);
  };

  const part: Part<PassDescent> = {
    visit(value: unknown, level: Level, slot: Slot, descent: PassDescent): boolean | void {
      const key = descent.keyAt(level, slot);
      if (!test(value, key, level, slot))
        return typeof value === "object" && value !== null && search(value, level, slot, descent);
      const { pass } = descent;
      if (pass.draft && !level.copy) copyWayTo(level, pass.draft);
      if (followProperty) return searchAround(followProperty, checkObject(value, level, slot), level, slot, descent);
      return pass.found(value, level, slot, key);
    },
  };
  const unlessSkipped: Part<PassDescent> = {
    visit: (value, level, slot, descent) =>
      !skip?.(value, descent.keyAt(level, slot)) && part.visit(value, level, slot, descent),
  };
  const parts = [skip ? unlessSkipped : part];
  return part;
}

function searchStep(query: Query): Step {
  const link = (later: readonly Step[]): Follow => {
    const [next, ...rest] = later;
    // A `where` that comes next narrows what matches, so the search goes on inside what it turns down.
    const narrower = next?.test;
    if (narrower)
      return searchStep({
        ...query,
        test: (value, key, level, slot) => query.test(value, key, level, slot) && narrower(value, key, level, slot),
      }).link(rest);
    if (rest.length || (next && !next.property)) return linkOverlapping([step, ...later]);
    const part = searcher(query, next?.property);
    return (value, level, slot, key, pass) => {
      checkStart(value, query, level, slot);
      if (next && !level.up) checkNothingIsHidden(value, query);
      return new PassDescent(pass, level, key, skipTheLink).run(part, value, level, slot);
    };
  };
  const step: Step = { query, link };
  return step;
}

/** @internal The shape that `anywhere` gives. */
export function searchShape(guard: unknown, options: AnywhereOptions = {}): Traversable {
  return shapeOfSteps([searchStep(queryOf(guard, options))]);
}
