import { arrays } from "@wend/array";
import { find } from "@wend/container";
import { defineTraversable, filter, map, toArray } from "@wend/core";
import { derive, each, element, fields, jsonLeaves } from "@wend/derive";
import { anywhere, focus, ifPresent, nodes } from "@wend/focus";
import { iterables } from "@wend/iterable";
import { some } from "@wend/kernel";
import { sets } from "@wend/map";
import { nullables } from "@wend/option";
import { records } from "@wend/record";
import { describe, expect, test } from "vitest";

const isNumber = (value) => typeof value === "number";
const negate = (value) => (isNumber(value) ? -value : value);
const node = (id, ...children) => ({ id, children });
const tree = node(1, node(2, node(3), node(4)), node(5));
const negated = node(-1, node(-2, node(-3), node(-4)), node(-5));
const all = nodes("children");

describe("under the key that nodes follows", () => {
  const lists = focus(all, ifPresent("children"));
  const children = focus(lists, arrays);

  test("a filter prunes at every level", () => {
    expect(toArray(children, tree).map(({ id }) => id)).toEqual([2, 5, 3, 4]);
    expect(filter(children, tree, ({ id }) => id % 2 === 0)).toEqual(node(1, node(2, node(4))));
  });

  test("the result for a child gets its rebuilt children", () => {
    expect(map(children, tree, ({ id }) => ({ id: -id }))).toEqual({ ...negated, id: 1 });
  });

  test("a callback may drop, move and add children", () => {
    const edit = (list) => [...list].reverse().filter(({ id }) => id !== 3);
    expect(map(lists, tree, edit)).toEqual(node(1, node(5), node(2, node(4))));
    expect(map(children, tree, (child) => ({ ...child, children: edit(child.children) }))).toEqual(
      node(1, node(2, node(4)), node(5)),
    );
    expect(map(lists, node(1, node(2)), (list) => [...list, 0])).toEqual(node(1, node(2, 0), 0));
  });

  test.each([(list) => list.length, (list) => list.map((child) => ({ ...child }))])(
    "a result that loses the selected parts inside it is refused",
    (f) => {
      expect(() => map(lists, tree, f)).toThrow(/still holds the selected parts inside it at children.*two passes/);
    },
  );

  const derived = derive((self) => fields({ id: element, children: each(arrays, self) }));
  test.each([anywhere(isNumber), jsonLeaves, derived, focus(all, "id"), focus(anywhere({}), ifPresent("id"))])(
    "step %# finds each value once, and writes it",
    (step) => {
      expect(toArray(focus(all, step), tree)).toEqual([1, 2, 3, 4, 5]);
      expect(map(focus(all, step), tree, negate)).toEqual(negated);
    },
  );

  test("records may write beside the children, or drop them", () => {
    expect(map(focus(all, records), tree, negate)).toEqual(negated);
    expect(filter(focus(all, records), tree, (value) => value.length !== 0)).toEqual(
      node(1, node(2, { id: 3 }, { id: 4 }), { id: 5 }),
    );
  });

  test("a shape of the user's still rebuilds each node", () => {
    const ids = defineTraversable({
      open: ({ id }) => ({ elements: [id], rebuild: ([made]) => ({ made }) }),
    });
    expect(map(focus(all, ids), node(1, node(2)), negate)).toEqual({
      made: -1,
      children: [{ made: -2, children: [] }],
    });
  });
});

describe("after anywhere", () => {
  const el = (id, ...children) => ({ kind: "el", props: { children, id } });
  const page = el(1, el(2, el(3)), el(4));

  test.each([focus("props", "id"), focus("props", nullables, "id"), focus("props", anywhere(isNumber))])(
    "steps %# reach the matches inside a match",
    (steps) => {
      const ids = focus(anywhere({ kind: "el" }), steps);
      expect(toArray(ids, page).sort()).toEqual([1, 2, 3, 4]);
      expect(map(ids, page, negate)).toEqual(el(-1, el(-2, el(-3)), el(-4)));
    },
  );

  test("a place is as it is for steps that do not overlap", () => {
    const { key, parent, path } = focus("page", anywhere({ kind: "el" }), "props", "id").open({ page }).keys[3];
    expect([key, path]).toEqual(["id", ["page", "props", "children", 1, "props", "id"]]);
    expect(parent).toBe(page.props.children[1].props);
  });

  test("a Set is rebuilt, and an endless iterable is read no further than needed", () => {
    const tagged = (tags, inner) => ({ kind: "el", tags, inner });
    const tags = (shape) => focus(anywhere({ kind: "el" }), "tags", shape);
    expect(map(tags(sets), tagged(new Set([1]), tagged(new Set([2]))), negate)).toEqual(
      tagged(new Set([-1]), tagged(new Set([-2]))),
    );
    function* endless() {
      for (let n = 0; ; n++) yield n;
    }
    expect(find(tags(iterables), tagged([], tagged(endless())), (n) => n > 2)).toEqual(some(3));
  });

  test("the entries of a Map that matches are searched too", () => {
    const named = (name, ...entries) => Object.assign(new Map(entries), { name });
    const result = map(
      focus(
        anywhere((value) => value instanceof Map),
        "name",
      ),
      named(1, ["k", named(2)]),
      negate,
    );
    expect([result.name, result.get("k").name]).toEqual([-1, -2]);
  });
});

test("steps that overlap refuse a cycle", () => {
  const numbers = focus(all, anywhere(isNumber));
  const loop = node(1);
  loop.children.push(loop);
  expect(() => toArray(numbers, loop)).toThrow(/children\[0\] is its own ancestor: .*skip/);
  expect(() => toArray(focus(all, records), loop)).toThrow("children[0] is its own ancestor");
});
