import { runInNewContext } from "node:vm";
import { batched, lookUp, populate } from "@wend/populate";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { seeded } from "../../tooling/src/seeded.fixture.js";
import { Id, keyKinds } from "./keys.fixture.js";

const gone = () => null;
const fill = async (keys, load, options) =>
  (
    await populate(
      keys.map((key) => ({ keys: [key] })),
      { rows: lookUp("keys", load, options) },
    )
  ).map(({ rows }) => rows[0]);
const rowsWith = (...ids) => vi.fn(() => ids.map((id) => ({ id })));
const mapWith = (...ids) => vi.fn(() => new Map(ids.map((id) => [id, [{ id }]])));

class Opaque {
  constructor(id) {
    this.id = id;
  }
}

async function areSame(first, second) {
  const load = vi.fn(() => []);
  await fill([first, second], load, { by: "id", missing: gone });
  return load.mock.calls[0][0].length === 1;
}

describe("two keys", () => {
  const [shared, symbol] = [{ n: 1 }, Symbol("a")];
  test.each([
    [new Date(5), runInNewContext("new Date(5)")],
    [new Date(Number.NaN), new Date(Number.NaN)],
    [Buffer.from([1, 200]), new Uint8Array([0, 1, 200]).subarray(1)],
    [new Uint8Array([1]), new Uint8Array([1]).buffer],
    [
      { a: 1, b: new Date(5) },
      { b: new Date(5), a: 1 },
    ],
    [Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
    [
      [0, Number.NaN, null, symbol],
      [-0, Number.NaN, null, symbol],
    ],
    [
      [shared, new Id("a")],
      [shared, new Id("a")],
    ],
    [new Id("a"), new Id("a")],
  ])("are the same (%#)", async (first, second) => expect(await areSame(first, second)).toBe(true));

  test.each([
    [new Date(5), new Date(6)],
    [new Date(5), 5],
    [new Uint8Array([1, 17]), new Uint8Array([17, 1])],
    [new Uint8Array([1, 1]), new Uint8Array([17])],
    [
      [1, 2],
      [2, 1],
    ],
    [[1], ["1"]],
    [[1], [1n]],
    [[1], { 0: 1 }],
    [['a",string"b'], ["a", "b"]],
    [{ a: 1 }, { b: 1 }],
    [[Symbol("a")], [Symbol("a")]],
    [[{ n: 1 }], [{ n: 1 }]],
    [new Opaque(1), new Opaque(1)],
    [new URL("file:///a"), new URL("file:///a")],
    [new Id("a", "one"), new Id("a", "other")],
    [
      [1, new Id("a"), new Id("b", "one")],
      [1, new Id("a"), new Id("b", "other")],
    ],
    [Object.assign(new Opaque(1), { equals: () => true }), Object.assign(new Opaque(2), { equals: () => true })],
  ])("differ (%#)", async (first, second) => expect(await areSame(first, second)).toBe(false));

  test("with one text are asked equals only a few times each", async () => {
    const equals = vi.spyOn(Id.prototype, "equals");
    const keys = Array.from({ length: 300 }, (_, kind) => new Id("a", kind));
    expect(await fill(keys, (ids) => ids.map((id) => ({ id })), { by: "id" })).toEqual(keys.map((id) => ({ id })));
    expect(equals.mock.calls.length).toBeLessThan(300 * 70);
    equals.mockRestore();
  });
});

test("every kind of key gets the rows that its number gets, in lookUp and in batched", async () => {
  const numbers = fc.array(fc.nat(6), { minLength: 1, maxLength: 8 });
  const agrees = async (kind, answer, size, asked, stored) => {
    const make = keyKinds[kind];
    const many = answer.startsWith("many");
    const table = (many ? stored : [...new Set(stored)]).map((n, at) => ({ n, at }));
    const rowsOf = (n) => table.filter((row) => row.n === n);
    const loaders = {
      by: [() => table, { by: ({ n }) => make(n), missing: gone }],
      map: [() => new Map(table.map((row) => [make(row.n), row])), { missing: gone }],
      manyBy: [() => table, { by: ({ n }) => make(n), many }],
      manyListed: [() => table, { by: ({ n }) => [make(n), make(n), null, make(7)], many }],
      manyMap: [() => new Map(table.map((row) => [make(row.n), rowsOf(row.n)])), { many }],
    };
    const [load, options] = [vi.fn(loaders[answer][0]), { ...loaders[answer][1], size }];
    const expected = asked.map((n) => (many ? rowsOf(n) : (rowsOf(n)[0] ?? null)));
    expect(await Promise.all(asked.map(make).map(batched(load, options)))).toEqual(expected);
    expect(load.mock.calls.flatMap(([keys]) => keys)).toEqual([...new Set(asked)].map(make));
    expect(await fill(asked.map(make), load, options)).toEqual(expected);
  };
  const answers = fc.constantFrom("by", "map", "manyBy", "manyListed", "manyMap");
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...Object.keys(keyKinds)),
      answers,
      fc.constantFrom(undefined, 2),
      numbers,
      numbers,
      agrees,
    ),
    seeded(400),
  );
});

test("without by, the loader gets each object, and a Map may have one of those that are the same", async () => {
  const keys = [{ day: 1 }, { day: 1 }];
  expect(await fill(keys, (given) => given.map((key) => keys.indexOf(key)), { inOrder: true })).toEqual([0, 1]);
  expect(await fill(keys, (given) => new Map(given.map((key, i) => [key, i])))).toEqual([0, 1]);
  expect(await fill(keys, ([first]) => new Map([[first, "row"]]))).toEqual(["row", "row"]);
});

test("groups under Dates that are the same are joined", async () => {
  const groups = () =>
    new Map([
      [new Date(5), [1]],
      [new Date(5), [2]],
    ]);
  expect(await fill([new Date(5)], groups, { many: true })).toEqual([[1, 2]]);
});

describe("a key of several columns", () => {
  const columns = ["org", "id"];
  const members = [
    { org: 2, id: 1 },
    { org: 1, id: 1 },
    { org: null, id: 1 },
  ];
  const source = [{ org: 1, id: 1 }, { org: 2, id: 1 }, { org: 1, id: 1 }, { org: null, id: 1 }, { id: 1 }];

  test.each([
    [{ by: columns }, () => members],
    [{ by: (row) => [row.org, row.id] }, () => members],
    [{ inOrder: true }, () => [members[1], members[0]]],
    [{}, () => new Map(members.map((row) => [[row.org, row.id], row]))],
    [{ dedupe: String }, () => new Map(members.map((row) => [`${row.org},${row.id}`, row]))],
  ])("is asked for once, and not with a null part (%#)", async (options, answer) => {
    const load = vi.fn(answer);
    const filled = await populate(source, { member: lookUp(columns, load, options) });
    expect(filled.map(({ member }) => member)).toEqual([members[1], members[0], members[1], null, null]);
    expect(load.mock.calls[0][0]).toEqual([
      [1, 1],
      [2, 1],
    ]);
  });

  test("may be one of a list", async () => {
    expect(
      await fill(
        [
          [2, 1],
          [null, 1],
        ],
        () => members,
        { by: columns },
      ),
    ).toEqual([members[0], null]);
    expect(await fill(["2,1"], () => members, { by: columns, dedupe: String })).toEqual([members[0]]);
  });

  test("is refused where the other side has other columns", async () => {
    const refusal = (...given) => expect(populate(source, { member: lookUp(...given) })).rejects;
    expect(() => lookUp(columns, gone, { by: ["id"] })).toThrow("2 columns at by, got 1");
    for (const bad of [[], ["id", null]]) expect(() => lookUp(bad, gone)).toThrow("a list of properties");
    await refusal("id", gone, { by: columns }).toThrow("a key of 2 columns at [0].id");
    await refusal(() => [[1, 1, 1]], gone, { by: columns }).toThrow("a key of 2 columns at [0].member[0]");
    await refusal(columns, () => members, { by: "id", many: true }).toThrow(/\[1, 1\] at \[0\].member.*another form/);
    await refusal(columns, () => members, { by: (row) => row, many: true }).toThrow("such as { org: 2, id: 1 }");
    await refusal(columns, gone, { by: columns, missing: "drop" }).toThrow("an array of keys");
  });
});

describe("dedupe", () => {
  test("is refused where it would give a key another's row", async () => {
    const options = { by: "id", dedupe: String };
    await expect(fill([{ org: 1 }], rowsWith(), options)).rejects.toThrow("at [0].keys[0]");
    await expect(fill([new Date(1), new Date(2)], rowsWith(), options)).rejects.toThrow("JSON.stringify");
    await expect(fill([new Date(1)], rowsWith(new Date(2)), options)).rejects.toThrow("JSON.stringify");
    await expect(fill([new Date(1)], mapWith(new Date(2)), options)).rejects.toThrow("JSON.stringify");
  });

  test.each([
    ["1", 1, String],
    [1n, 1, String],
    [1, "1", String],
    ["ADA", "Ada", (name) => name.toLowerCase()],
    [new Id("a"), "a", (id) => id.text.trim()],
    [{ org: 1 }, [1], ({ org }) => [org]],
    [new Opaque(1), new Opaque(1), ({ id }) => id],
  ])("finds a Map's key, or what it gave for that (%#)", async (key, stored, dedupe) => {
    const other = typeof key === "object" ? new Opaque(9) : "9";
    const load = () =>
      new Map([
        [stored, "row"],
        [other, "extra"],
        [null, "none"],
      ]);
    expect(await fill([key], load, { dedupe })).toEqual(["row"]);
  });

  test("is not applied to what it gave", async () => {
    const tens = { dedupe: (n) => Math.floor(n / 10), missing: gone };
    expect(
      await fill(
        [15, 5],
        () =>
          new Map([
            [1, "teens"],
            [2, "twenties"],
          ]),
        tens,
      ),
    ).toEqual(["teens", null]);
    const names = [new Opaque("Ada"), new Opaque("ada")];
    expect(await fill(names, () => new Map([["ada", 1]]), { dedupe: ({ id }) => id, missing: gone })).toEqual([
      null,
      1,
    ]);
  });

  test.each([
    [{ by: "id" }, (ids) => ids.map((id) => ({ id }))],
    [{}, (ids) => new Map(ids.map((id) => [id, { id }]))],
  ])("does not see the keys of another lookUp with the same loader (%#)", async (options, answer) => {
    const [load, dedupe] = [vi.fn(answer), vi.fn(({ id }) => id)];
    const source = { a: new Opaque(1), b: 2, c: { other: 3 } };
    const plain = lookUp(load, options);
    const filled = await populate(source, { a: lookUp(load, { ...options, dedupe }), b: plain, c: plain });
    expect(filled).toEqual({ a: { id: source.a }, b: { id: 2 }, c: { id: source.c } });
    expect([load.mock.calls.length, new Set(dedupe.mock.calls.flat())]).toEqual([1, new Set([source.a])]);
  });

  test("still finds a row that answers another lookUp's key too", async () => {
    const load = rowsWith("ADA", "ada", 7);
    const dedupe = (name) => name.toLowerCase();
    const others = lookUp(load, { by: "id" });
    const filled = await populate(
      { one: "Ada", all: "Ada", others: ["ADA", "ada", 7] },
      { one: lookUp(load, { by: "id", dedupe }), all: lookUp(load, { by: "id", dedupe, many: true }), others },
    );
    expect([filled.one, filled.all]).toEqual([{ id: "ADA" }, [{ id: "ADA" }, { id: "ada" }]]);
    expect(load.mock.calls[0][0]).toEqual(["Ada", "ADA", "ada", 7]);
  });
});

describe.each([
  ["by", rowsWith, { by: "id" }],
  ["by and many", rowsWith, { by: "id", many: true }],
  ["by and missing", rowsWith, { by: "id", missing: gone }],
  ["by and drop", rowsWith, { by: "id", missing: "drop" }],
  ["a Map and many", mapWith, { many: true }],
  ["a Map and missing", mapWith, { missing: gone }],
])("a key that just misses its row, under %s", (_, answerWith, options) => {
  const day = new Date("2024-02-03");
  test.each([
    [1, "1", "a string where the key is a number"],
    [1n, 1, "the key 1n at [0].keys[0]"],
    ["Ada", "aDA", "only the letter case differs"],
    [new Id("a"), "a", "pass dedupe, such as String"],
    ["a", new Id("a"), "a row for Id(a), which has the same text"],
    [[1, 2], [1, "2"], 'a row for [1, "2"], which has the same text'],
    [{ org: 1, id: 2 }, { id: "2", org: 1 }, '{ id: "2", org: 1 }, which reads the same'],
    [{ a: { b: 1 } }, { a: { b: 1 } }, "{ a: Object }, which reads the same"],
    [[day], [day.toJSON()], "reads the same"],
    [new Opaque(1), new Opaque(1), "Opaque, which reads the same"],
    ["2024-02-03", day, "Date(2024-02-03T00:00:00.000Z), which reads"],
    ["2024-02-03", new Date(2024, 1, 3), "reads the same"],
    ["2024-02-03T04:05:06Z", new Date("2024-02-03T04:05:06Z"), "reads the same"],
    ["0AFF", Buffer.from([10, 255]), "Buffer(0x0aff), which reads"],
    ["\\x0aff", Buffer.from([10, 255]), "reads the same"],
    ["2024-02-03T05:05:06+01:00", new Date("2024-02-03T04:05:06Z"), "reads the same"],
    [1.5, "1.50", "reads the same"],
    [10, "10.00", "reads the same"],
    ["00000000-0000-0000-0000-000000000000", new Uint8Array(16), "reads the same"],
    [{ admin: 1 }, 1, "another form, such as 1"],
    [new Set([1]), 1, "For several keys give an array"],
    [new Map([["admin", 1]]), 1, "For several keys give an array"],
    [[1].values(), 1, "For several keys give an array"],
  ])("is refused (%#)", async (key, stored, message) => {
    await expect(fill([key], answerWith(stored), options)).rejects.toThrow(message);
  });

  test("is refused under a dedupe that keeps them apart", async () => {
    const byId = { ...options, dedupe: (key) => key.id ?? key };
    await expect(fill([new Opaque("Ada")], answerWith("ada"), byId)).rejects.toThrow("reads the same");
  });
});

test.each([
  [[1], [2, "3"]],
  [["Ada", "ada"], ["ada"]],
  [[new Date(100)], [new Date(200)]],
  [[{ a: { b: 1 } }], [{ a: { b: 2 } }]],
  [[new (class {})()], [new (class {})()]],
  [[Symbol("a")], [Symbol("a")]],
  [["0xray"], ["ray"]],
  [["1.1"], ["1.10"]],
  [[1], ["10"]],
])("a key whose row is gone gets its stand-in, whatever other rows there are (%#)", async (keys, stored) => {
  for (const [load, by] of [[rowsWith(...stored), "id"], [mapWith(...stored)]])
    for (const size of [1, 9]) expect((await fill(keys, load, { by, size, missing: gone }))[0]).toBe(null);
});

test("a key that holds itself, or many things, is named without them", async () => {
  const [loop, record] = [{}, { a: 1, b: 2, c: 3, d: 4, secret: 5 }];
  loop.self = loop;
  await expect(fill([loop], rowsWith({ other: 1 }), { by: "id" })).rejects.toThrow("the key { self: Object } at");
  await expect(fill([record], rowsWith(), { by: "id" })).rejects.toThrow("the key Object at");
});

test("by is refused if it finds undefined in every row", async () => {
  const rows = () => [{ id: undefined, org: 1 }, null];
  for (const by of ["id", (row) => row.ID, (row) => [row.org, row.ID]])
    await expect(fill([5], rows, { by, many: true })).rejects.toThrow("by to find a key in some row at [0].rows");
  await expect(fill([1], rows, { by: "user.id" })).rejects.toThrow("write by: (row) => row.user.id");
  for (const load of [rowsWith(), () => [null], rowsWith(null), rowsWith(2, undefined)])
    expect(await fill([1], load, { by: "id", many: true })).toEqual([[]]);
  expect(await fill([{ a: undefined }], rowsWith({ a: undefined }), { by: "id" })).toHaveLength(1);
});

test("a row with an array of keys is each one's row", async () => {
  const book = { id: [1, 2, 1] };
  expect(await fill([1, 2], () => [book, book], { by: "id" })).toEqual([book, book]);
  await expect(fill([1], rowsWith([1, 2], [1]), { by: "id" })).rejects.toThrow("{ many: true }");
  await expect(fill([1], rowsWith(["1"]), { by: "id", many: true })).rejects.toThrow("only the type differs");
});

test("with missing, undefined in a Map is no row, and an Error in a Map is a row", async () => {
  const error = new Error("a logged error");
  const load = () =>
    new Map([
      [1, undefined],
      [2, null],
      [3, error],
    ]);
  expect(await fill([1, 2, 3], load, { missing: String, inOrder: true })).toEqual(["1", null, error]);
});

test("the error for a missing row shows a row that nothing asked for", () =>
  expect(fill(["ab"], rowsWith("ab   "), { by: "id" })).rejects.toThrow(
    'a row for "ab   ", which nothing asked for. Pass missing',
  ));

test("lookUps with and without by each keep their own rule, though they share a loader", async () => {
  const load = vi.fn((keys) => new Map(keys.map((key, i) => [key, i])));
  const source = { a: [{ n: 1 }, { n: 1 }], b: [{ n: 2 }, { n: 2 }] };
  expect(await populate(source, { a: lookUp(load, { by: "id" }), b: lookUp(load) })).toEqual({ a: [0, 0], b: [1, 2] });
});

test("a tuple with a null or an array among its parts is one key", async () => {
  const part = [2];
  expect(await fill([[1, null], [1, part], 3], rowsWith([1, null], [1, part], 3), { by: "id" })).toHaveLength(3);
});

test("String is advised only where it gives all of both keys", async () => {
  const day = new Date(0);
  for (const [key, stored] of [
    [
      [1, day],
      ["1", day],
    ],
    [
      [1, [2]],
      ["1", [2]],
    ],
    [String(day), day],
    [new Id("\uFFFD", 1), new Id("\uFFFD", 2)],
  ])
    await expect(fill([key], rowsWith(stored), { by: "id" })).rejects.not.toThrow("String");
});

test("a day reads the same as its local midnight, in any time zone", async () => {
  const offset = vi.spyOn(Date.prototype, "getTimezoneOffset").mockReturnValue(300);
  const pending = fill(["2024-02-03"], rowsWith(new Date("2024-02-03T05:00Z")), { by: "id", many: true });
  await expect(pending.finally(() => offset.mockRestore())).rejects.toThrow("reads the same");
});
