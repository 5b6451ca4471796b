import { filter } from "@wend/core";
import { Zipper, zippers } from "@wend/zipper";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkAgainstModel, raise } from "../../tooling/src/model.fixture.js";

const value = fc.option(fc.nat(9), { nil: undefined });
const mark = fc.constantFrom("a", "b");
const offset = fc.integer({ min: -3, max: 3 });
const cellAt = ({ cells, at }, by = 0) => cells[at + by] ?? raise("AbsentError");
const marked = ({ cells, at }, m) => {
  const found = cells.slice(0, at + 1).findLastIndex(({ marks }) => marks.has(m));
  return found < 0 ? raise("AbsentError") : found;
};
const becoming =
  (name) =>
  (real, ...all) => {
    real.zipper = real.zipper[name](...all);
  };
const step = (parameters, name, edit) => [parameters, (...all) => void edit(...all), becoming(name)];
const moveTo = (model, at) =>
  Object.assign(model, { at: at < 0 || at > model.cells.length ? raise("AbsentError") : at });

test("it behaves as an array with an index does, with its invariant kept", () => {
  checkAgainstModel(
    () => ({ model: { cells: [], at: 0 }, real: { zipper: Zipper.from([]) } }),
    {
      push: step([value], "push", (model, x) => model.cells.splice(model.at, 0, { x, marks: new Set() })),
      pushLeft: step([value], "pushLeft", (model, x) => model.cells.splice(model.at++, 0, { x, marks: new Set() })),
      step: step([offset], "stepOrThrow", (model, by) => moveTo(model, model.at + by)),
      remove: step([], "removeOrThrow", (model) => cellAt(model) && model.cells.splice(model.at, 1)),
      replace: step([value], "replaceOrThrow", (model, x) => Object.assign(cellAt(model), { x })),
      mark: step([mark], "markOrThrow", (model, m) => cellAt(model).marks.add(m)),
      recall: step([mark], "recallOrThrow", (model, m) => moveTo(model, marked(model, m))),
      deleteToMark: step([mark], "deleteToMarkOrThrow", (model, m) => {
        const from = marked(model, m);
        model.cells.splice(from, model.at - from);
        model.at = from;
      }),
      peek: [[offset], (model, by) => cellAt(model, by).x, ({ zipper }, by) => zipper.peekOrThrow(by)],
      pop: [
        [],
        (model) => [cellAt(model).x, model.cells.length - 1],
        ({ zipper }) => zipper.popOrThrow().map((part, i) => (i ? part.size : part)),
      ],
    },
    ({ cells, at }, { zipper }) => {
      zipper.checkInvariant();
      const values = cells.map(({ x }) => x);
      expect(zipper.toJSON()).toEqual({
        values,
        position: at,
        marks: cells.flatMap(({ marks }, i) => [...marks].map((m) => [i, m])),
      });
      expect([zipper.left(), zipper.right(), [...zipper]]).toEqual([values.slice(0, at), values.slice(at), values]);
    },
  );
});

test("foldUntil drops, swaps and marks, and finishes only if nothing stopped", () => {
  const edit = (total, n, rest) => {
    if (n === 0) return { action: "stop", result: rest };
    return n < 0
      ? { action: "drop", accumulator: total }
      : { action: "keep", accumulator: total + n, value: n * 10, ...(n === 2 && { mark: "two" }) };
  };
  const finish = (total, zipper) => [total, zipper.toJSON()];
  expect(Zipper.from([7, 1, -1, 2], 1).foldUntil(0, edit, finish)).toEqual([
    3,
    { values: [7, 10, 20], position: 3, marks: [[2, "two"]] },
  ]);
  expect(Zipper.from([1, 0, 5]).foldUntil(0, edit, finish)).toEqual(Zipper.from([10, 5], 1));
  expect(() => Zipper.from([1]).foldUntil(0, () => 1, finish)).toThrow("Expected an action");
});

test("filtering keeps marks, and moves the cursor to the next value that is kept", () => {
  const zipper = Zipper.from([1, 2, 3, 4], 3).markOrThrow("m").stepOrThrow(-1);
  expect(filter(zippers, zipper, (n) => n % 2 === 0).toJSON()).toEqual({
    values: [2, 4],
    position: 1,
    marks: [[1, "m"]],
  });
});

test("the cursor and the marks count towards equality", () => {
  const zipper = Zipper.from([1, 2]);
  expect(
    [zipper.stepOrThrow(), zipper.markOrThrow("m"), Zipper.from([1, 2])].map((other) => zipper.equals(other)),
  ).toEqual([false, false, true]);
  expect(zipper.markOrThrow("a").markOrThrow("b").equals(zipper.markOrThrow("b").markOrThrow("a"))).toBe(true);
});
