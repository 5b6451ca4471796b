import { lookUp, populate } from "@wend/populate";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../../tooling/src/seeded.fixture.js";
import { keyKinds } from "./keys.fixture.js";

function deepFreeze(value) {
  if (Object(value) === value) Object.values(Object.freeze(value)).forEach(deepFreeze);
}
const id = fc.nat(5);
const key = fc.oneof(id, id, fc.constantFrom(null, undefined));
const own = { one: key, list: fc.array(key, { maxLength: 3 }) };
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 4, depthSize: "large" },
    fc.constantFrom(null, undefined),
    fc.array(tie("data"), { maxLength: 3 }),
    { weight: 3, arbitrary: fc.record({ ...own, a: tie("data"), b: tie("data") }, { requiredKeys: [] }) },
  ),
}));
const table = fc.uniqueArray(fc.record({ id, ...own, group: id }), { selector: (row) => row.id, maxLength: 6 });
const { description } = fc.letrec((tie) => ({
  spec: fc.record({
    from: fc.constantFrom("one", "list", undefined),
    loader: fc.nat(1),
    answer: fc.constantFrom("by", "inOrder", "map", "many"),
    size: fc.constantFrom(undefined, undefined, 2),
    drop: fc.boolean(),
    populate: fc.oneof({ maxDepth: 2, depthIdentifier: "d" }, fc.constant(undefined), tie("description")),
  }),
  part: fc.oneof({ maxDepth: 2, depthIdentifier: "d" }, fc.constant({}), tie("description")),
  description: fc.record(
    { one: tie("spec"), x: tie("spec"), y: tie("spec"), a: tie("part"), b: tie("part") },
    { requiredKeys: [] },
  ),
}));
const isPart = (name) => name === "a" || name === "b";
const drops = ({ drop, from }) => drop && from === "list";

/** Looks each key up by itself. */
function oneByOne(value, plan, tables) {
  if (value === null || value === undefined) return value;
  if (Array.isArray(value)) return value.map((element) => oneByOne(element, plan, tables));
  const copy = { ...value };
  for (const [name, spec] of Object.entries(plan)) {
    if (isPart(name)) {
      if (name in value) copy[name] = oneByOne(value[name], spec, tables);
      continue;
    }
    const rowsOf = (wanted) => {
      if (wanted === null || wanted === undefined) return [null];
      const rows = tables[spec.loader].filter((row) => row[spec.answer === "many" ? "group" : "id"] === wanted);
      const filled = oneByOne(rows, spec.populate ?? {}, tables);
      return spec.answer === "many" ? [filled] : filled.length || drops(spec) ? filled : [`no ${wanted}`];
    };
    const wanted = value[spec.from ?? name];
    copy[name] = Array.isArray(wanted) ? wanted.flatMap(rowsOf) : rowsOf(wanted)[0];
  }
  return copy;
}

test("it gives what one lookup at a time gives, asks for no key twice, and makes one call for each loader and round", async () => {
  const agrees = async (scheduler, source, plan, tables, concurrency) => {
    deepFreeze([source, tables]);
    const loaders = new Map();
    const loaderOf = ({ loader, answer }) => {
      const rows = tables[loader];
      const rowOf = (wanted) => rows.find((row) => row.id === wanted);
      const answers = {
        by: (keys) => rows.filter((row) => keys.includes(row.id)),
        many: (keys) => rows.filter((row) => keys.includes(row.group)),
        inOrder: (keys) => keys.map(rowOf),
        map: () => new Map(rows.map((row) => [row.id, row])),
      };
      const calls = [];
      const load = (keys) => scheduler.schedule(Promise.resolve(answers[answer](calls[calls.push(keys) - 1])));
      if (!loaders.has(answer + loader))
        loaders.set(answer + loader, { load, calls, size: Infinity, rounds: new Set() });
      return loaders.get(answer + loader);
    };
    const describe = (one, round) =>
      Object.fromEntries(
        Object.entries(one).map(([name, spec]) => {
          if (isPart(name)) return [name, describe(spec, round)];
          const loader = loaderOf(spec);
          loader.size = Math.min(loader.size, spec.size ?? Infinity);
          loader.rounds.add(round);
          const missing = drops(spec) ? "drop" : (wanted) => `no ${wanted}`;
          const how = {
            by: { by: "id", missing },
            many: { by: "group", many: true },
            inOrder: { inOrder: true, missing },
            map: { missing },
          };
          const options = {
            ...how[spec.answer],
            size: spec.size,
            populate: spec.populate && describe(spec.populate, round + 1),
          };
          return [name, lookUp(...(spec.from ? [spec.from] : []), loader.load, options)];
        }),
      );
    const result = await scheduler.waitFor(populate(source, describe(plan, 0), { concurrency }));
    expect(result).toEqual(oneByOne(source, plan, tables));
    for (const { calls, size, rounds } of loaders.values()) {
      expect(calls.flat()).toEqual([...new Set(calls.flat())].filter(Number.isInteger));
      expect(calls.filter((keys) => !keys.length || keys.length > size)).toEqual([]);
      expect(calls.filter((keys) => keys.length < size).length).toBeLessThanOrEqual(rounds.size);
    }
  };
  await fc.assert(
    fc.asyncProperty(fc.scheduler(), data, description, fc.tuple(table, table), fc.constantFrom(1, Infinity), agrees),
    seeded(1000),
  );
});

test("it makes the calls that rounds with a barrier between them make, or fewer, in whatever order answers come", async () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.array(
      fc.record({
        loader: fc.nat(2),
        step: fc.nat(3),
        inner: fc.oneof({ maxDepth: 3 }, fc.constant([]), tie("tree"), tie("tree")),
      }),
      { maxLength: 3 },
    ),
  }));
  const next = (n, step) => (n * 3 + step) % 11;
  const callsWithBarriers = (roots, top, size) => {
    const [asked, calls] = [
      [new Set(), new Set(), new Set()],
      [0, 0, 0],
    ];
    for (let round = top.map((field) => [field, roots]); round.length; ) {
      const before = asked.map((keys) => keys.size);
      round = round.flatMap(([{ loader, step, inner }, rows]) => {
        const keys = rows.map((n) => next(n, step));
        for (const key of keys) asked[loader].add(key);
        return inner.map((field) => [field, keys]);
      });
      for (const [i, keys] of asked.entries()) calls[i] += Math.ceil((keys.size - before[i]) / size);
    }
    return calls;
  };
  const agrees = async (scheduler, roots, top, size, kind) => {
    const make = keyKinds[kind];
    const [calls, table] = [[0, 0, 0], Array.from({ length: 11 }, (_, n) => ({ n }))];
    const loaders = calls.map((_, i) => () => {
      calls[i]++;
      return scheduler.schedule(Promise.resolve(table));
    });
    const describe = (fields) =>
      Object.fromEntries(
        fields.map(({ loader, step, inner }, i) => [
          `f${i}`,
          lookUp(({ n }) => [make(next(n, step))], loaders[loader], {
            by: ({ n }) => make(n),
            size,
            populate: describe(inner),
          }),
        ]),
      );
    const filled = (n, fields) => ({
      n,
      ...Object.fromEntries(fields.map(({ step, inner }, i) => [`f${i}`, [filled(next(n, step), inner)]])),
    });
    const result = await scheduler.waitFor(
      populate(
        roots.map((n) => ({ n })),
        describe(top),
      ),
    );
    expect(JSON.stringify(result)).toBe(JSON.stringify(roots.map((n) => filled(n, top))));
    for (const [i, most] of callsWithBarriers(roots, top, size).entries()) expect(calls[i]).toBeLessThanOrEqual(most);
  };
  const kinds = fc.constantFrom(...Object.keys(keyKinds));
  await fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      fc.array(fc.nat(10), { maxLength: 3 }),
      tree,
      fc.constantFrom(2, 99),
      kinds,
      agrees,
    ),
    seeded(500),
  );
});
