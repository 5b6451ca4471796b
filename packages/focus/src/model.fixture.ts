import { arrays } from "@wend/array";
import { jsonLeaves } from "@wend/derive";
import { anywhere, ifPresent, named, nodes, where } from "@wend/focus";
import { maps } from "@wend/map";
import { records } from "@wend/record";
import fc from "fast-check";

// What a focus means, by plain recursion over lists of paths, with random data and steps to try it on.

class Instance {}

const isObject = (value) => typeof value === "object" && value !== null;
const isMap = (value) => value instanceof Map;
const isInstance = (value) => value instanceof Instance;
export const isPlain = (value) => isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
const isNode = (value) => isPlain(value) || isInstance(value);

const KEYS = ["a", "b", "0", "__proto__", "constructor", Symbol.for("s")];

function objectOf(prototype, entries) {
  return Object.setPrototypeOf(Object.fromEntries(entries), prototype);
}

const { node } = fc.letrec((tie) => {
  const few = (item) => fc.array(item, { maxLength: 3, depthIdentifier: "data" });
  const entries = few(fc.tuple(fc.constantFrom("a", "a", "b", ...KEYS), tie("value")));
  const prototypes = fc.constantFrom(Object.prototype, Object.prototype, Object.prototype, null, Instance.prototype);
  const bounded = { maxDepth: 4, depthIdentifier: "data" };
  return {
    value: fc.oneof(
      bounded,
      fc.oneof(fc.nat(9), fc.constantFrom("text", null, undefined, new Date(0))),
      { arbitrary: tie("node"), weight: 2 },
      few(tie("value")),
      entries.map((pairs) => new Map(pairs)),
      tie("node").map((shared) => [shared, shared]),
    ),
    kids: fc.oneof(bounded, fc.constant([]), {
      arbitrary: few(tie("node")).map((kids) => [["kids", kids]]),
      weight: 3,
    }),
    node: fc
      .tuple(prototypes, entries, tie("kids"))
      .map(([prototype, own, kids]) => objectOf(prototype, [...own, ...kids])),
  };
});

export const sources = fc.oneof({ arbitrary: node, weight: 3 }, fc.array(node, { maxLength: 3 }));

function entriesOf(value) {
  if (Array.isArray(value) || isMap(value)) return [...value.entries()];
  return Reflect.ownKeys(value).map((key) => [key, value[key]]);
}

const inside = ({ value, path }) => entriesOf(value).map(([key, child]) => ({ value: child, path: [...path, key] }));
const under = (at, key) => inside(at).filter(({ path, value }) => path.at(-1) === key && value != null);
const startsWith = (path, start) => start.every((key, i) => key === path[i]);
const isAt = (path, other) => path.length === other.length && startsWith(path, other);
const allFrom = (at, below) => [at, ...below(at).flatMap((child) => allFrom(child, below))];

/** A step that is taken only from values that it suits. */
const guarded = (name, suits, step, next) => ({
  name,
  steps: [where(suits), step],
  next: (at) => (suits(at.value) ? next(at) : []),
});

const holdsJson = (value) => Array.isArray(value) || isPlain(value);

const byValue = (test) => ({ name: test.name, guard: test, matches: ({ value }) => test(value) });

const byName = (names, keys) => ({
  name: `named(${names.map(String)})`,
  guard: named(...names),
  matches: ({ path }) => keys.includes(path.at(-1)),
});

const names = [
  byName(["a"], ["a"]),
  byName([/^[bk]/gy, Symbol.for("s")], ["b", "kids", Symbol.for("s")]),
  byName([0, /1|proto/], [0, "0", "__proto__"]),
];

function properties(keys) {
  const suits = (value) => isNode(value) && keys.every((key) => Object.hasOwn(value, key));
  const next = (at) => keys.map((key) => ({ value: at.value[key], path: [...at.path, key] }));
  return guarded(`[${keys}]`, suits, keys, next);
}

function search({ name, guard, matches }, enter, skip) {
  const enters = (value) => holdsJson(value) || isMap(value) || enter?.(value);
  const below = (at) => (enters(at.value) ? inside(at).filter(({ path }) => !skip?.includes(path.at(-1))) : []);
  return {
    name: `anywhere(${name}${enter ? ", enter" : ""}${skip ? ", skip" : ""})`,
    steps: [where(enters), anywhere(guard, { enter, skip })],
    next: (at) => (enters(at.value) ? allFrom(at, below).filter(matches) : []),
    staysOutside: true,
  };
}

const isNumber = (value) => typeof value === "number";
const hasA = (value) => isNode(value) && Object.hasOwn(value, "a");

export const filterableSteps = fc.constantFrom(
  guarded("arrays", Array.isArray, arrays, inside),
  guarded("records", isPlain, records, inside),
  guarded("maps", isMap, maps, inside),
);

const kidsOf = (at) => under(at, "kids").flatMap(inside);

const holdsNodes = (value) => isNode(value) || (Array.isArray(value) && value.every(isNode));
const rootsAt = (at) => (Array.isArray(at.value) ? inside(at) : [at]);

export const steps = fc.oneof(
  filterableSteps,
  fc
    .constantFrom("kids", "kids", "kids", "a", "a", ...KEYS)
    .map((key) => guarded(`ifPresent(${String(key)})`, isNode, ifPresent(key), (at) => under(at, key))),
  fc.constantFrom(["b", "a"], ["a", "kids"], ["kids", "a", "kids"], ["kids"], ["a"]).map(properties),
  fc.constantFrom(...names).map(({ name, guard, matches }) =>
    // The first `where` keeps this one from being the first step, which it may not be.
    guarded(
      `where(${name})`,
      () => true,
      where(guard),
      (at) => (matches(at) ? [at] : []),
    ),
  ),
  fc.constant(
    guarded("nodes", holdsNodes, nodes("kids"), (at) => rootsAt(at).flatMap((root) => allFrom(root, kidsOf))),
  ),
  fc
    .tuple(
      fc.constantFrom(...[isNumber, isNode, hasA, Array.isArray].map(byValue), ...names),
      fc.constantFrom(undefined, isInstance),
      fc.constantFrom(undefined, undefined, ["b"]),
    )
    .map((choices) => search(...choices)),
  fc.constantFrom(
    { name: "where(hasA)", steps: [where(hasA)], next: (at) => (hasA(at.value) ? [at] : []) },
    {
      name: "jsonLeaves",
      steps: [jsonLeaves],
      next: (at) =>
        allFrom(at, (one) => (holdsJson(one.value) ? inside(one) : [])).filter(({ value }) => !holdsJson(value)),
    },
  ),
);

/** Each place comes once, and a search gives nothing inside what an earlier match selected. */
export function select([step, ...later], at) {
  if (!step) return [at];
  const clashes = step.staysOutside ? startsWith : isAt;
  const selected = [];
  for (const next of step.next(at))
    selected.push(...select(later, next).filter(({ path }) => !selected.some((one) => clashes(path, one.path))));
  return selected;
}

export const DROP = Symbol("drop");

/** Rebuilds from the leaves up, with what `f` makes of each selected value and its position. */
export function rewrite(at, selected, f) {
  const isBelow = ({ path }) => path.length > at.path.length && startsWith(path, at.path);
  let { value } = at;
  if (selected.some(isBelow)) {
    const all = inside(at).map((child) => [child.path.at(-1), rewrite(child, selected, f)]);
    const kept = all.filter(([, child]) => child !== DROP);
    if (Array.isArray(value)) value = kept.map(([, child]) => child);
    else value = isMap(value) ? new Map(kept) : objectOf(Object.getPrototypeOf(value), kept);
  }
  const position = selected.findIndex(({ path }) => isAt(path, at.path));
  return position < 0 ? value : f(value, position);
}

/** Data in a form that shows its classes and the order of its keys. */
export function outline(value) {
  if (!isObject(value) || value instanceof Date) return value;
  const kind = Object.getPrototypeOf(value)?.constructor.name;
  return [kind, ...entriesOf(value).map(([key, child]) => [key, outline(child)])];
}
