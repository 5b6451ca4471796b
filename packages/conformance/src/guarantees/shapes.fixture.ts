import { arrays, nonEmptyArrays, typedArrays } from "@wend/array";
import { constants, defineTraversable, leftSide, nest, pinElement, singletons, traverse } from "@wend/core";
import { derive, each, element, fields, jsonLeaves } from "@wend/derive";
import { Dictionary, dictionaries } from "@wend/dictionary";
import { anywhere, focus, ifPresent, nodes, where } from "@wend/focus";
import { HashQueue, hashQueues } from "@wend/hash-queue";
import { iterables, strings } from "@wend/iterable";
import { naturalOrdering } from "@wend/kernel";
import { maps, sets } from "@wend/map";
import { none, nullables, options, some } from "@wend/option";
import { OptionArray, optionArrays, presentValues } from "@wend/option-array";
import { associationLists, pairs } from "@wend/pair";
import { LinkedQueue, queues } from "@wend/queue";
import { records } from "@wend/record";
import { err, ok, results } from "@wend/result";
import {
  binaryTrees,
  levelOrderBinaryTrees,
  levelOrderTrees,
  postOrderBinaryTrees,
  postOrderTrees,
  preOrderBinaryTrees,
  trees,
} from "@wend/tree";
import { Zipper, zippers } from "@wend/zipper";
import { expect } from "vitest";
import { foreignShapes } from "./foreign.fixture.js";

export const range = (count) => Array.from({ length: count }, (_, i) => i);
const repeat = (steps, count) => range(count).flatMap(() => steps);
const named = (list) => list.map((element, i) => [`k${i}`, element]);
const halves = (list) => [list.slice(0, 2), [], list.slice(2)];
const empty = (array) => array.splice(0);
const clear = (collection) => collection.clear();
const erase = (object) => {
  for (const key of Object.keys(object)) delete object[key];
};

// Trees are chains, so that a long list is also a deep tree. Branching is tested in @wend/tree.
const chain = (list) => list.reduceRight((below, value) => ({ value, children: below ? [below] : [] }), null);
const rightChain = (list) => list.reduceRight((right, value) => ({ left: null, value, right }), null);
const leftChain = (list) => list.reduce((left, value) => ({ left, value, right: null }), null);

const rose = { least: 1, make: chain, path: (i) => [...repeat(["children", 0], i), "value"], spoil: erase };
const binary = { make: rightChain, path: (i) => [...repeat(["right"], i), "value"], spoil: erase };
const single = { most: 1, path: () => [], spoil: erase };
const isNumber = (value) => typeof value === "number";
const placed = (path) => ({ path, key: (i) => expect.objectContaining({ key: path(i).at(-1), path: path(i) }) });
const keyed = { key: (i) => `k${i}` };

/**
 * One entry for each shape. `make` builds the container whose elements, in order, are the given list; `spoil` empties
 * one in place; `key` and `path` are what the element at a position should get; `element` turns a number into
 * something that the container can hold.
 */
export const shapes = Object.entries({
  arrays: { shape: arrays, make: (list) => [...list], spoil: empty },
  nonEmptyArrays: { shape: nonEmptyArrays, least: 1, make: (list) => [...list], spoil: empty },
  typedArrays: { shape: typedArrays, make: (list) => Float64Array.from(list), spoil: (a) => a.fill(99), fixed: true },
  records: { shape: records, ...keyed, make: (list) => Object.fromEntries(named(list)), spoil: erase },
  maps: { shape: maps, ...keyed, make: (list) => new Map(named(list)), spoil: clear },
  sets: { shape: sets, make: (list) => new Set(list), spoil: clear },
  iterables: { shape: iterables, make: (list) => [...list], spoil: empty },
  strings: {
    shape: strings,
    make: (list) => list.join(""),
    element: (n) => String.fromCodePoint(0x10000 + n),
    fixed: true,
  },
  options: { shape: options, ...single, make: (list) => (list.length ? some(list[0]) : none) },
  nullables: {
    shape: nullables,
    ...single,
    make: (list) => list[0] ?? null,
    spoil: undefined,
    bare: true,
    fixed: true,
  },
  results: { shape: results, ...single, make: (list) => (list.length ? ok(list[0]) : err("kept")) },
  pairs: { shape: pairs, least: 1, most: 1, ...keyed, make: ([value]) => ["k0", value], spoil: empty },
  associationLists: { shape: associationLists, ...keyed, make: named, spoil: (list) => list.forEach(empty) },
  "leftSide(associationLists)": {
    shape: leftSide(associationLists),
    make: (list) => list.map((element, i) => [element, `v${i}`]),
    path: (i) => [i, 0],
    spoil: (list) => list.forEach(empty),
  },
  singletons: { shape: singletons, ...single, least: 1, make: ([value]) => value, spoil: undefined, bare: true },
  constants: { shape: constants, most: 0, make: () => "fixed", bare: true },
  trees: { shape: trees, ...rose },
  levelOrderTrees: { shape: levelOrderTrees, ...rose },
  postOrderTrees: {
    shape: postOrderTrees,
    ...rose,
    make: (list) => chain([...list].reverse()),
    path: (i, count) => rose.path(count - 1 - i),
  },
  binaryTrees: { shape: binaryTrees, ...binary },
  preOrderBinaryTrees: { shape: preOrderBinaryTrees, ...binary },
  levelOrderBinaryTrees: { shape: levelOrderBinaryTrees, ...binary },
  postOrderBinaryTrees: {
    shape: postOrderBinaryTrees,
    ...binary,
    make: leftChain,
    path: (i, count) => [...repeat(["left"], count - 1 - i), "value"],
  },
  "nest(maps, arrays)": {
    shape: nest(maps, arrays),
    make: (list) => new Map(named(halves(list))),
    key: (i) => (i < 2 ? ["k0", i] : ["k2", i - 2]),
    path: (i) => (i < 2 ? ["k0", i] : ["k2", i - 2]),
    spoil: (map) => map.forEach(empty),
  },
  pinElement: {
    shape: pinElement(arrays, isNumber),
    make: (list) => [...list],
    spoil: empty,
    fixed: true,
  },
  queues: { shape: queues, make: (list) => LinkedQueue.from(list), spoil: clear },
  hashQueues: { shape: hashQueues, ...keyed, make: (list) => HashQueue.from(named(list)), spoil: clear },
  optionArrays: {
    shape: optionArrays,
    make: (list) => OptionArray.from(list),
    element: some,
    spoil: clear,
    fixed: true,
  },
  presentValues: {
    shape: presentValues,
    make: (list) => OptionArray.from([none, ...list.map(some)]),
    key: (i) => i + 1,
    spoil: clear,
  },
  dictionaries: { shape: dictionaries, make: (list) => Dictionary.from(naturalOrdering, list.entries()) },
  zippers: { shape: zippers, make: (list) => Zipper.from(list, list.length >>> 1) },
  "a derived tree": { shape: derive((self) => fields({ value: element, children: each(arrays, self) })), ...rose },
  jsonLeaves: {
    shape: jsonLeaves,
    make: (list) => ({ list: [...list], none: {} }),
    path: (i) => ["list", i],
    spoil: (json) => empty(json.list),
    bare: true,
    fixed: true,
  },
  "a classic definition": {
    shape: defineTraversable({
      traverse: (effect, box, f) => effect.map(traverse(arrays, effect, box?.items, f), (items) => ({ items })),
    }),
    make: (list) => ({ items: [...list] }),
    spoil: (box) => empty(box.items),
  },
  "a focus on a field": {
    shape: focus(arrays, "lines", arrays, "sku"),
    make: (list) => halves(list).map((part, id) => ({ id, lines: part.map((sku) => ({ sku })) })),
    ...placed((i) => (i < 2 ? [0, "lines", i, "sku"] : [2, "lines", i - 2, "sku"])),
    spoil: (orders) => orders.map(({ lines }) => lines.splice(0).map(erase)),
  },
  "a focus through a Map": {
    shape: focus(maps, "items", arrays),
    make: (list) => new Map(named(halves(list).map((items) => ({ items })))),
    ...placed((i) => (i < 2 ? ["k0", "items", i] : ["k2", "items", i - 2])),
    spoil: (map) => map.forEach(erase),
  },
  ifPresent: {
    shape: focus(arrays, ifPresent("note")),
    make: (list) => [{}, { note: null }, ...list.map((note) => ({ note }))],
    ...placed((i) => [i + 2, "note"]),
    fixed: true,
  },
  where: {
    shape: focus(arrays, where(isNumber)),
    make: (list) => ["x", ...list],
    ...placed((i) => [i + 1]),
    spoil: empty,
    fixed: true,
  },
  anywhere: {
    shape: anywhere(isNumber),
    make: (list) => list.reduceRight((rest, n) => ({ n, rest }), "end"),
    ...placed((i) => [...repeat(["rest"], i), "n"]),
    bare: true,
    fixed: true,
  },
  nodes: { shape: focus(nodes("children"), "value"), ...rose, ...placed(rose.path), bare: true },
  ...foreignShapes,
}).map(([name, { least = 0, most = Infinity, element = (n) => n, key = (i) => i, ...rest }]) => ({
  name,
  element,
  key,
  path: (i) => [key(i)],
  least,
  /** `count` distinct elements, or as near to that many as the container can hold. */
  elements: (count, from = 0) => range(Math.max(least, Math.min(most, count))).map((n) => element(n + from)),
  ...rest,
}));
