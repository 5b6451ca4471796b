import type { Contents, Traversable } from "@wend/core";
import { type Draft, isPlainObject, Level, type Part, pathTo, type Slot, shallowCopy } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { isThenable, ownKeys } from "@wend/kernel/internal";
import { maps } from "@wend/map";
import type { AnywhereOptions } from "./anywhere-options.js";
import { matcherOf } from "./matcher.js";
import { PassDescent } from "./pass-descent.js";
import { checkObject } from "./property.js";
import { shapeOfSteps } from "./shape-of-steps.js";
import { type Follow, type FollowProperty, linkSteps, type Step } from "./step.js";

type Enter = AnywhereOptions["enter"];

/** How an object's children are found, if it is one that is searched. */
function kindOf(value: object, enter: Enter): "array" | "object" | "map" | undefined {
  if (Array.isArray(value)) return "array";
  if (isPlainObject(value)) return "object";
  if ((value as Map<unknown, unknown>)[Symbol.toStringTag] === "Map") return "map";
  return enter?.(value) ? "object" : undefined;
}

/** A number and its text name the same property. */
function nameOf(key: PropertyKey): string | symbol {
  return typeof key === "number" ? String(key) : key;
}

function copyLevel(level: Level, draft: Draft): void {
  draft.add(level, shallowCopy((level.casing as Contents | undefined)?.elements ?? (level.source as object)));
}

/** A container is copied only once a match is found inside it, so that the rest stays shared with the source. */
function copyWayTo(level: Level, draft: Draft): void {
  if (!level.up?.copy) {
    const above: Level[] = [];
    for (let at = level.up as Level; !at.copy; at = at.up as Level) above.push(at);
    for (const at of above.reverse()) copyLevel(at, draft);
  }
  copyLevel(level, draft);
}

function searcher(matches: (value: unknown) => boolean, enter: Enter, later: readonly Step[]): Part<PassDescent> {
  const [{ property } = {} as Step, ...afterProperty] = later;
  const followWhole = linkSteps(later);
  const followProperty = property?.link(afterProperty);
  const named = property && nameOf(property.key);

  const search = (value: object, up: Level, slot: Slot, descent: PassDescent): boolean => {
    const kind = kindOf(value, enter);
    if (!kind) return false;
    if (kind !== "map")
      return descent.children(
        value,
        new Level(value, up, slot),
        value,
        kind === "object" ? ownKeys(value) : undefined,
        parts,
      );
    const contents = maps.open(value as Map<unknown, unknown>);
    return descent.children(value, new Level(value, up, slot, contents), contents.elements, undefined, parts);
  };

  /** Follows the named property of a match, and searches on in its others. */
  const searchAround = (
    follow: FollowProperty,
    match: object,
    up: Level,
    slot: Slot,
    descent: PassDescent,
  ): boolean => {
    const level = new Level(match, up, slot);
    descent.pass.draft?.add(level, shallowCopy(match));
    if (follow(level, descent.pass)) return true;
    const kind = kindOf(match, enter);
    if (kind !== "array" && kind !== "object") return false;
    const slots: Slot[] = Array.isArray(match) ? [...match.keys()] : ownKeys(match);
    const others = slots.filter((other) => nameOf(other) !== named);
    return descent.children(match, level, match, others, parts);
  };

  const part: Part<PassDescent> = {
    visit(value: unknown, level: Level, slot: Slot, descent: PassDescent): boolean | void {
      if (!matches(value)) return typeof value === "object" && value !== null && search(value, level, slot, descent);
      const { pass } = descent;
      if (pass.draft && !level.copy) copyWayTo(level, pass.draft);
      if (followProperty) return searchAround(followProperty, checkObject(value, level, slot), level, slot, descent);
      return followWhole(value, level, slot, descent.keyAt(level, slot), pass);
    },
  };
  const parts = [part];
  return part;
}

function linkSearch(test: (value: unknown) => boolean, enter: Enter, later: readonly Step[]): Follow {
  // A `where` that comes next narrows what matches, so the search goes on inside what it turns down.
  const narrower = later[0]?.test;
  if (narrower) return linkSearch((value) => test(value) && narrower(value), enter, later.slice(1));
  const part = searcher(test, enter, later);
  return (value, level, slot, key, pass) => {
    if (typeof value === "object" && value && !kindOf(value, enter) && !test(value)) {
      const fix = isThenable(value) ? "await it first" : "pass { enter } to search the instances of a class";
      throw new MismatchError("an array, a plain object or a Map", value, pathTo(level, slot), fix);
    }
    return new PassDescent(pass, level, key).run(part, value, level, slot);
  };
}

/** The shape that `anywhere` gives. */
export function searchShape(guard: unknown, options: AnywhereOptions = {}): Traversable {
  const test = matcherOf(guard);
  if (typeof options !== "object" || !options) throw new MismatchError("options", options, [], "pass { enter }");
  const { enter } = options;
  if (enter !== undefined && typeof enter !== "function") throw new MismatchError("a function", enter, ["enter"]);
  return shapeOfSteps([{ link: (later) => linkSearch(test, enter, later) }]);
}
