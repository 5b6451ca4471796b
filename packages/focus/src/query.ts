import { builtInName, isPlainObject, type Level, pathTo, type Slot } from "@wend/core/internal";
import { MismatchError, type Path } from "@wend/kernel";
import { isThenable, ownKeys } from "@wend/kernel/internal";
import type { AnywhereOptions } from "./anywhere-options.js";
import { isKey, nameOf } from "./key.js";
import { isYesFrom, matcherOf, type Test } from "./matcher.js";

/** @internal What an `anywhere` looks for, and where. */
export interface Query {
  readonly test: Test;
  readonly enter: ((instance: object) => boolean) | undefined;
  readonly skip: ((value: unknown, key: unknown) => boolean) | undefined;
}

/** @internal The fix for a cycle that a search runs into. It names the last key on the way that is no index. */
export function skipTheLink(path: Path): string {
  const key = path.filter((one) => typeof one === "string" || typeof one === "symbol").at(-1);
  if (key === undefined) return "pass anywhere a test of what leads back, as in { skip: (value) => value === root }";
  const name = typeof key === "string" ? JSON.stringify(key) : String(key);
  return `the key ${name} leads back, so have anywhere skip it and any other link to a parent or a sibling, as in { skip: [${name}] }`;
}

function skipTest(skip: AnywhereOptions["skip"]): Query["skip"] {
  if (skip === undefined) return undefined;
  if (typeof skip === "function") return (value, key) => isYesFrom("skip test", skip(value, key));
  if (!Array.isArray(skip) || !skip.every(isKey))
    throw new MismatchError("a list of keys or a function", skip, ["skip"], 'write it as in { skip: ["parent"] }');
  const names = new Set<unknown>(skip.map(nameOf));
  return (_value, key) => names.has(nameOf(key));
}

/** @internal Checks the arguments of `anywhere`. */
export function queryOf(guard: unknown, options: AnywhereOptions): Query {
  const test = matcherOf(guard);
  const fix = "pass { enter } or { skip }";
  if (typeof options !== "object" || !options || Symbol.iterator in options)
    throw new MismatchError("options", options, [], fix);
  // Unknown keys are allowed beside `enter` or `skip`. An object that has only unknown keys is a mistake.
  const [other] = "enter" in options || "skip" in options ? [] : Object.keys(options);
  if (other !== undefined) throw new MismatchError("an option of anywhere", other, [], fix);
  const { enter, skip } = options;
  if (enter !== undefined && typeof enter !== "function") throw new MismatchError("a function", enter, ["enter"]);
  return { test, enter: enter && ((instance) => isYesFrom("test of enter", enter(instance))), skip: skipTest(skip) };
}

/** @internal How an object's children are found, if it is one that is searched. */
export function kindOf(value: object, { enter }: Query): "array" | "object" | "map" | undefined {
  if (Array.isArray(value)) return "array";
  if (isPlainObject(value)) return "object";
  if ((value as Map<unknown, unknown>)[Symbol.toStringTag] === "Map") return "map";
  return enter?.(value) ? "object" : undefined;
}

/**
 * @internal Throws if a search starts at an instance that it would not enter, and so would silently find nothing. That
 * applies to the whole source, and to a promise or an instance of the user's class in a property that a step names. An
 * element of a container, or a value such as a Date, is just a leaf.
 */
export function checkStart(value: unknown, query: Query, level: Level, slot: Slot): void {
  if (typeof value !== "object" || !value || kindOf(value, query)) return;
  if (level.up) {
    const isElement = level.casing || Array.isArray(level.source);
    if (isElement || (!isThenable(value) && (query.enter || builtInName(value)))) return;
  }
  if (query.test(value, slot, level, slot)) return;
  const fix = isThenable(value) ? "await it first" : "pass { enter } to search the instances of a class";
  throw new MismatchError("an array, a plain object or a Map", value, pathTo(level, slot), fix);
}

function entriesOf(container: object, query: Query): Iterable<readonly [unknown, unknown]> {
  const kind = kindOf(container, query);
  if (kind === "array" || kind === "map") return (container as Map<unknown, unknown>).entries();
  return ownKeys(container).map((key) => [key, Reflect.get(container, key)]);
}

/**
 * @internal Throws if the root is a class instance with more matches inside, as a Babel tree is, since only the root
 * would be found. It is for callers that go on inside a match. Any `enter` turns it off, since the user has then
 * thought about instances.
 */
export function checkNothingIsHidden(root: unknown, query: Query): void {
  if (typeof root !== "object" || !root || query.enter || kindOf(root, query)) return;
  const containers = new Set([root]);
  for (const container of containers) {
    for (const [key, value] of entriesOf(container, query)) {
      if (query.skip?.(value, key)) continue;
      if (query.test(value, key)) {
        const fix =
          "it is an instance that holds more matches, so pass anywhere { enter: isNode } to search instances, or { enter: () => false } for the root alone";
        throw new MismatchError("a root that is searched", root, [], fix);
      }
      if (typeof value === "object" && value && kindOf(value, query)) containers.add(value);
    }
  }
}
