// Every walker copies a container that it passes through by the one rule.
import { runInNewContext } from "node:vm";
import { reactive } from "@vue/reactivity";
import { combinations } from "@wend/array";
import { map, traverse } from "@wend/core";
import { anywhere, focus, ifPresent, nodes, where } from "@wend/focus";
import { lookUp, populate } from "@wend/populate";
import { rewrite, rewriteAsync, splice } from "@wend/rewrite";
import { observable } from "mobx";
import { describe, expect, test } from "vitest";

class List extends Array {}
class Table extends Map {
  set() {
    throw new Error("A copy must not run the class's own methods");
  }
}
class Box {}
/** It keeps its entries elsewhere, as immer's draft of a Map does. */
class Facade extends Map {
  constructor(inner) {
    super();
    for (const name of ["get", "keys", "values", Symbol.iterator]) this[name] = inner[name].bind(inner);
    Object.defineProperty(this, "size", { value: inner.size });
  }
}

const TAG = Symbol("tag");
const extra = (container, properties = { hasTrailingComma: true }) => Object.assign(container, properties);
const tableOf = (leaf) => Object.setPrototypeOf(new Map([["k", leaf]]), Table.prototype);

/** Each container holds the leaf that it is given. */
const arrays = {
  "an array": (leaf) => [leaf],
  "an array with a property": (leaf) => extra([leaf]),
  "an array with a symbol": (leaf) => extra([leaf], { [TAG]: 1 }),
  "an array with an own __proto__": (leaf) =>
    Object.defineProperty([leaf], "__proto__", { value: 1, enumerable: true }),
  "a frozen array with a property": (leaf) => Object.freeze(extra([leaf])),
  "a subclass of Array": (leaf) => List.of(leaf),
  "a subclass of Array with properties": (leaf) => Object.defineProperty(extra(List.of(leaf)), "count", { value: 1 }),
  "an array of another realm": (leaf) => extra(runInNewContext("[leaf]", { leaf })),
};
const sparse = { "an array with a hole and a property": (leaf) => extra(Object.assign([], { 1: leaf })) };
const objects = {
  "an object with a symbol": (leaf) => ({ [TAG]: 1, leaf, last: 2 }),
  "an object with no prototype": (leaf) => extra(Object.create(null), { leaf }),
  "an instance": (leaf) => extra(new Box(), { [TAG]: 1, leaf }),
  "an Error": (leaf) => extra(new RangeError("failed", { cause: 1 }), { leaf, stack: "" }),
};
const maps = {
  "a Map with a property": (leaf) => extra(new Map([["k", leaf]])),
  "a subclass of Map with a property": (leaf) => extra(tableOf(leaf)),
};

/** A value in a form that shows its class, its holes, and the order and kind of its properties. */
function outline(value) {
  if (Object(value) !== value) return value;
  const own = Reflect.ownKeys(value).map((key) => [
    key,
    Object.prototype.propertyIsEnumerable.call(value, key),
    outline(value[key]),
  ]);
  return [Object.getPrototypeOf(value)?.constructor.name, own, value instanceof Map && [...value].map(outline)];
}

const leaves = anywhere({ isLeaf: true }, { enter: () => true });
const tree = nodes("in");
const done = (node) => (node.isLeaf ? { ...node, n: 2 } : node);
const filled = { n: lookUp("n", (keys) => keys.map((n) => n + 1), { inOrder: true }) };

const searching = {
  "map under anywhere": (source) => map(leaves, source, done),
  "a property after anywhere": (source) => map(focus(leaves, "n"), source, () => 2),
  "overlapping steps after anywhere": (source) => map(focus(leaves, "n", where(Boolean)), source, () => 2),
  "a second rebuild under anywhere": (source) =>
    traverse(leaves, combinations, source, (leaf) => [leaf, done(leaf)])[1],
  "rewrite under anywhere": (source) => rewrite(leaves, source, done),
  "rewriteAsync under anywhere": (source) => rewriteAsync(leaves, source, async (leaf) => splice(done(leaf))),
  "populate under anywhere": (source) => populate(leaves, source, filled),
};
const numbersIn = focus(tree, ifPresent("n"));
const descending = {
  "map under nodes": (source) => map(tree, source, done),
  "a property after nodes": (source) => map(numbersIn, source, () => 2),
  "overlapping steps after nodes": (source) =>
    map(
      focus(
        tree,
        anywhere((value) => value === 1, { skip: [TAG, "__proto__"] }),
      ),
      source,
      () => 2,
    ),
  "a second rebuild under nodes": (source) => traverse(numbersIn, combinations, source, () => [1, 2])[1],
  "rewrite under nodes": (source) => rewrite(tree, source, done),
  "a list of roots in map": (source) => ({ in: map(tree, source.in, done) }),
  "a list of roots in rewrite": (source) => ({ in: rewrite(tree, source.in, done) }),
};

function expectCopies(walkers, containers) {
  describe.each(Object.entries(walkers))("%s", (_, walk) => {
    test.each(Object.entries(containers))("keeps the class and the properties of %s", async (_name, hold) => {
      const around = (n) => ({ in: hold({ isLeaf: true, n }) });
      const source = around(1);
      expect(outline(await walk(source))).toEqual(outline(around(2)));
      expect(outline(source)).toEqual(outline(around(1)));
    });
  });
}

expectCopies(searching, { ...arrays, ...sparse, ...objects, ...maps });
expectCopies(descending, arrays);
expectCopies({ populate: (source) => populate(source, { in: filled }) }, { ...arrays, ...sparse });
expectCopies(
  { "populate, in an array": async (source) => ({ in: (await populate([source.in], filled))[0] }) },
  { ...arrays, ...sparse },
);
expectCopies({ "populate, in a part": (source) => populate(source, { in: { leaf: filled } }) }, objects);

test.each(Object.entries(searching))(
  "%s gives a plain Map for one that keeps its entries elsewhere, and leaves that alone",
  async (_, walk) => {
    for (const wrap of [reactive, observable.map, (map) => new Facade(map)]) {
      const source = wrap(new Map([["k", { isLeaf: true, n: 1 }]]));
      const result = await walk(source);
      expect([
        Object.getPrototypeOf(result) === Map.prototype,
        Map.prototype.get.call(result, "k").n,
        source.get("k").n,
      ]).toEqual([true, 2, 1]);
    }
  },
);

test("populate fills every level of a list of roots", async () => {
  const posts = [{ n: 1, in: [{ n: 2 }] }];
  expect(await populate(tree, posts, filled)).toEqual([{ n: 2, in: [{ n: 3 }] }]);
});
