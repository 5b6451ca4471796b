import { runInNewContext } from "node:vm";
import { arrays } from "@wend/array";
import { concurrently } from "@wend/async";
import { map, toArray, traverse, traverseVoid } from "@wend/core";
import { derive, element, fields, optional } from "@wend/derive";
import { anywhere, focus, ifPresent, nodes, where } from "@wend/focus";
import { records } from "@wend/record";
import { Node, parse } from "acorn";
import { walk } from "estree-walker";
import { describe, expect, test, vi } from "vitest";

const isNumber = (value) => typeof value === "number";
const negate = (n) => -n;

class Account {
  #id;
  #children;
  constructor(id, ...children) {
    this.#id = id;
    this.#children = children;
  }
  get id() {
    return this.#id;
  }
  set id(id) {
    this.#id = id;
  }
  get children() {
    return this.#children;
  }
}

const derivedId = derive(() => fields({ id: optional(element) }));

describe.each([focus("id"), ifPresent("id"), derivedId, focus(anywhere({ id: 1 }), "id")])("a getter, by %#", (id) => {
  test("is read, also by a traversal that rebuilds nothing", async () => {
    expect(toArray(id, new Account(1))).toEqual([1]);
    const f = vi.fn(async () => {});
    await traverseVoid(id, concurrently(), new Account(1), f);
    expect(f).toHaveBeenCalledOnce();
  });

  test("is not written", async () => {
    const message = "at [0], got Account: its id is a getter, which can only be read, so convert it";
    expect(() => map(focus(arrays, id), [new Account(1)], negate)).toThrow(/its id is a getter/);
    if (id === derivedId) return;
    await expect(async () => traverse(focus(arrays, id), concurrently(), [new Account(1)], negate)).rejects.toThrow(
      message,
    );
  });
});

test("nodes follows a getter", () => {
  expect(map(nodes("children"), new Account(1, new Account(2)), ({ id }) => ({ id }))).toEqual({
    id: 1,
    children: [{ id: 2, children: [] }],
  });
});

test.each(["constructor", "toString", "__proto__"])("the inherited %s is absent", (key) => {
  for (const source of [{}, new Account(1), runInNewContext("({})")]) {
    expect(toArray(ifPresent(key), source)).toEqual([]);
    expect(toArray(nodes(key), source)).toHaveLength(1);
    expect(() => toArray(focus(key), source)).toThrow("it is inherited");
  }
});

const instances = [new Date(0), new Map(), new Set(), /a/, new Uint8Array(1), new URL("data:,"), Promise.resolve()];

test.each([...instances, new Error("no"), new Account(1)])(
  "instance %# is kept as it is if it holds no element",
  (value) => {
    const shapes = [ifPresent("note"), anywhere(isNumber), derive(() => fields({ note: optional(element) }))];
    for (const shape of shapes) expect(map(focus(records, shape), { value }, negate).value).toBe(value);
  },
);

test("a copy of a built-in object works as the original does", () => {
  class Stack extends Array {
    constructor(...items) {
      super();
      this.push(...items);
    }
  }
  for (const make of [() => new Date(5), () => new Map([[1, 2]]), () => new Set([1]), () => /a/g, () => new Stack(7)]) {
    const source = Object.assign(make(), { n: 1, other: 2 });
    expect(map(focus("n"), source, negate)).toStrictEqual(Object.assign(make(), { n: -1, other: 2 }));
    expect(source.n).toBe(1);
  }
  expect(map(focus(arrays), new Stack(1, 2), negate)).toStrictEqual(new Stack(-1, -2));
  expect(map(anywhere(isNumber), Object.assign([1], { end: "x" }), negate).end).toBe("x");
});

test("a copy of an Error keeps what is not enumerable", () => {
  const error = Object.assign(new RangeError("far", { cause: "why" }), { code: 1 });
  for (const shape of [focus("code"), anywhere(isNumber, { enter: () => true })]) {
    const copy = map(shape, error, negate);
    expect(copy).toBeInstanceOf(RangeError);
    expect([copy.message, copy.stack, copy.cause, { ...copy }]).toEqual(["far", error.stack, "why", { code: -1 }]);
  }
  expect(map(focus("message"), error, (text) => `too ${text}`).message).toBe("too far");
});

test.each([new Uint8Array(1), new URL("data:,"), Promise.resolve(), new WeakMap()])(
  "a write to built-in %#, which cannot be copied, is refused",
  (value) => {
    const source = { value: Object.assign(value, { n: 1 }) };
    expect(toArray(focus("value", "n"), source)).toEqual([1]);
    expect(() => map(focus("value", "n"), source, negate)).toThrow("Expected an object that can be copied at value");
  },
);

describe("skip", () => {
  const program = parse("f(a, () => b)", { ecmaVersion: 2022 });
  walk(program, { enter: (node, parent) => void Object.defineProperty(node, "up", { value: parent }) });
  walk(program, { leave: (node) => void Object.assign(node, { parent: node.up }) });
  const enter = (value) => value instanceof Node;

  test.each([[["parent"]], [(_value, key) => key === "parent"]])("passes over the links to parents", (skip) => {
    const identifiers = anywhere({ type: "Identifier" }, { enter, skip });
    for (const names of [focus(identifiers, "name"), focus(identifiers, "name", where(Boolean))]) {
      expect(
        toArray(
          names,
          map(names, program, (name) => `_${name}`),
        ),
      ).toEqual(["_f", "_a", "_b"]);
    }
  });

  test("is named by the error for a cycle", () => {
    expect(() => toArray(anywhere(isNumber, { enter }), program)).toThrow('{ skip: ["parent"] }');
  });

  test("takes indexes and the keys of Maps", () => {
    expect(toArray(anywhere(isNumber, { skip: [0, "k"] }), [1, { 0: 2 }, new Map([["k", 3]]), 4])).toEqual([4]);
  });

  test("a wrong option is refused, and a wider object is not", () => {
    expect(() => anywhere(isNumber, { skip: "parent" })).toThrow("Expected a list of keys or a function at skip");
    expect(() => anywhere(isNumber, { skips: [] })).toThrow('got "skips": pass { enter } or { skip }');
    expect(() => anywhere(isNumber, ["parent"])).toThrow("Expected options");
    expect(() => toArray(anywhere(isNumber, { skip: async () => false }), [1])).toThrow("cannot be async");
    expect(toArray(anywhere(isNumber, { enter, other: 1 }), [1])).toEqual([1]);
  });
});

test.each([/^http/, /^http/g, /http/y, Object.freeze(/^HTTP/gi), runInNewContext("/^http/g")])(
  "%s in a pattern tests each string from its start",
  (url) => {
    const links = ["http:a", "http:b", "a:http", ["http"], undefined, url].map((one) => ({ url: one }));
    expect(toArray(focus(arrays, where({ url }), "url"), links)).toEqual(["http:a", "http:b", url]);
    expect(url.lastIndex).toBe(0);
  },
);

test.each([
  ["ifPresent", ifPresent("items")],
  ["nodes", nodes("items")],
  ["steps that overlap", focus(nodes("items"), ifPresent("items"))],
])("%s refuses a promise as the whole source, and no other value with a then method", (_name, shape) => {
  const pending = Promise.resolve({ items: [] });
  expect(() => toArray(shape, pending)).toThrow("await it first");
  expect(() => map(shape, pending, (value) => value)).toThrow("await it first");
  expect(map(focus(arrays, shape), [pending], (value) => value)[0]).toBe(pending);
  // biome-ignore lint/suspicious/noThenProperty: data that only looks like a promise
  const rule = { when: true, then: () => 1 };
  expect(map(shape, rule, (value) => value)).toEqual(rule);
});

test("an own constructor is data, and an inherited one does not make an object plain", () => {
  const parent = { kind: "parent" };
  const [own, heir] = map(
    focus(arrays, "n"),
    [{ n: 1, constructor: 0 }, Object.assign(Object.create(parent), { n: 2 })],
    negate,
  );
  expect(Object.entries(own)).toEqual([
    ["n", -1],
    ["constructor", 0],
  ]);
  expect([Object.getPrototypeOf(own), Object.getPrototypeOf(heir), heir.n]).toEqual([Object.prototype, parent, -2]);
});
