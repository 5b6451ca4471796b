import type { Contents, Traversable } from "@wend/core";
import { type Draft, isPlainObject, Level, type Part, pathTo, type Slot, shallowCopy } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { isThenable, ownKeys } from "@wend/kernel/internal";
import { maps } from "@wend/map";
import { matcherOf } from "./matcher.js";
import { PassDescent } from "./pass-descent.js";
import { checkObject } from "./property.js";
import { shapeOfSteps } from "./shape-of-steps.js";
import { type Follow, type FollowProperty, linkSteps, type Step } from "./step.js";
import type { Focus } from "./types/focus-shape.js";
import type { AnywhereStep } from "./types/steps.js";

/** The options of {@link anywhere}. */
export interface AnywhereOptions {
  /** Tells whether to search the own properties of a class's instance, such as a node of a syntax tree. */
  readonly enter?: ((instance: object) => boolean) | undefined;
}

/** Some of the properties of an `A`, with a plain object in it as a pattern too. */
export type Pattern<A> = { readonly [K in keyof A]?: A[K] | NoInfer<A[K] extends object ? Pattern<A[K]> : never> };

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

/**
 * Selects every match at any depth, the root included, in document order. It enters arrays, plain objects and the
 * values of Maps. If the next step names a property, it searches on in a match's other properties, and otherwise it
 * takes the match whole. The source keeps its type, so a callback must return the element's.
 *
 * The composition law holds only for callbacks that neither make nor unmake a match.
 *
 * @example
 * const isNumber = (value: unknown) => typeof value === "number";
 * map(anywhere<number>(isNumber), { a: [1, "x", { b: 2 }] }, (n) => -n); // => { a: [-1, "x", { b: -2 }] }
 */
export function anywhere<A>(guard: (value: unknown) => value is A, options?: AnywhereOptions): Focus<[AnywhereStep<A>]>;
export function anywhere<A>(test: (value: unknown) => boolean, options?: AnywhereOptions): Focus<[AnywhereStep<A>]>;
export function anywhere<A extends object>(pattern: Pattern<A>, options?: AnywhereOptions): Focus<[AnywhereStep<A>]>;
export function anywhere(guard: unknown, options: AnywhereOptions = {}): Traversable {
  const test = matcherOf(guard);
  if (typeof options !== "object" || !options) throw new MismatchError("options", options, [], "pass { enter }");
  const { enter } = options;
  if (enter !== undefined && typeof enter !== "function") throw new MismatchError("a function", enter, ["enter"]);
  return shapeOfSteps([{ link: (later) => linkSearch(test, enter, later) }]);
}
