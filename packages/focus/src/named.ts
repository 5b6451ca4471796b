import { type Contents, pathAt } from "@wend/core";
import type { Level, Slot } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { isKey, nameOf } from "./key.js";
import { isRegExp, type Test, valueTest } from "./matcher.js";

/** What {@link named} gives, for {@link anywhere} or {@link where}. Its matches are `A`s, under a `List` of names. */
export interface Named<A = unknown, List = readonly (PropertyKey | RegExp)[]> {
  readonly "~named": unknown;
  readonly "~types"?: { readonly match: A; readonly names: List };
}

/** The last key of the path to a slot. A shape's own key may be a mere position, as those of `trees` are. */
function lastKey(level: Level, slot: Slot): unknown {
  for (let at: Level | undefined = level, key = slot; at; key = at.slot, at = at.up) {
    if (!at.casing) return key;
    const path = pathAt(at.casing as Contents, key as number);
    if (path.length) return path.at(-1);
  }
  return undefined;
}

/**
 * Matches a value by its key, in {@link anywhere} or {@link where}. The key is the last one of the value's path: a
 * property, an index or a key in a Map. A number and its text are the same name. A RegExp tests only keys that are
 * strings, always from the start, whatever its flags. A type argument says what the matches are, and is not checked.
 *
 * @example
 * map(
 *   anywhere(named("password", /token$/i)),
 *   { user: { id: 1, password: "x" }, apiToken: "y" },
 *   () => "***",
 * );
 * // => { user: { id: 1, password: "***" }, apiToken: "***" }
 */
export function named<
  A = unknown,
  const List extends readonly (PropertyKey | RegExp)[] = readonly (PropertyKey | RegExp)[],
>(...names: List): Named<NoInfer<A>, List>;
// What a generic wrapper sees. It could not pass on a type argument that no parameter mentions.
export function named(...names: readonly (PropertyKey | RegExp)[]): Named;
export function named(...names: unknown[]): Named {
  if (!names.length) throw new MismatchError("at least one name", undefined, [], 'write it as in named("password")');
  for (const [i, name] of names.entries()) {
    const fix = Array.isArray(name) ? "spread the list, as in named(...names)" : undefined;
    if (!isKey(name) && !isRegExp(name)) throw new MismatchError("a key or a RegExp as each name", name, [i], fix);
  }
  const exact = new Set<unknown>(names.filter(isKey).map(nameOf));
  const patterns = names.filter(isRegExp).map(valueTest);
  const test: Test = (_value, key, level, slot) => {
    const name = level ? lastKey(level, slot as Slot) : key;
    return exact.has(nameOf(name)) || (typeof name === "string" && patterns.some((matches) => matches(name)));
  };
  // It is a function so that whatever takes it for a predicate is told what is wrong.
  const refuse = (value: unknown): never => {
    const fix = "give it to anywhere, or to where after another step, as in focus(records, where(named(...)))";
    throw new MismatchError("a value with a key for named to test", value, [], fix);
  };
  return Object.assign(refuse, { "~named": test });
}
