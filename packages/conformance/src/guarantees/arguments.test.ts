import { arrays } from "@wend/array";
import * as async from "@wend/async";
import * as container from "@wend/container";
import * as control from "@wend/control";
import * as core from "@wend/core";
import { MismatchError, ok, some, sumMonoid } from "@wend/kernel";
import { allPresent } from "@wend/option";
import { pairs } from "@wend/pair";
import { allErrors, formatIssues } from "@wend/result";
import { describe, expect, test } from "vitest";

/** The parameters of the functions whose shape is optional, and which therefore take a rest parameter. */
const optionallyShaped = {
  all: ["source", "options"],
  allSettled: ["source", "options"],
  partitionSettled: ["settled"],
  ...Object.fromEntries(
    "mapAsync forEachAsync mapSettled filterAsync filterMapAsync findAsync existsAsync everyAsync stream streamFilterMap"
      .split(" ")
      .map((name) => [name, ["source", "f", "options"]]),
  ),
};

/** Every public function with its parameters' names, so that a new one is covered as soon as it is exported. */
const functions = Object.entries({ ...core, ...container, ...control, ...async })
  .filter(([name, f]) => typeof f === "function" && name !== "checkResult")
  .map(([name, f]) => ({
    name,
    f,
    parameters: optionallyShaped[name] ?? /\(([^)]*)\)/.exec(f)[1].match(/(?<=^|, )\w+/g) ?? [],
  }));

test("no async function hides its parameters from these tests", () => {
  const hidden = Object.entries(async).filter(([, f]) => typeof f === "function" && /^[^(]*\(\.\.\./.test(f));
  expect(hidden.map(([name]) => name).sort()).toEqual(Object.keys(optionallyShaped).sort());
});

test.each(Object.keys(optionallyShaped).filter((name) => optionallyShaped[name].includes("f")))(
  "%s names a missing callback after a shape",
  async (name) => {
    const result = Reflect.get(async, name)(arrays, [1]);
    await expect(result.next?.() ?? result).rejects.toThrow("got undefined: the order is shape, source, callback");
  },
);

const right = {
  shape: arrays,
  effect: allPresent,
  monad: allPresent,
  monoid: sumMonoid,
  source: [1],
  sources: [[1]],
  position: 0,
};
const taking = (parameter) => functions.filter(({ parameters }) => parameters.includes(parameter));

async function failure({ name, f, parameters }, changes) {
  const given = { ...right, ...(/^bi[a-z]+$/.test(name) && { shape: pairs, source: [1, 2] }), ...changes };
  try {
    await f(...parameters.map((parameter) => (parameter in given ? given[parameter] : some)));
  } catch (error) {
    return error;
  }
}

describe.each([
  ["shape", 80, [[1], { a: 1 }, undefined]],
  ["effect", 15, [async.concurrently, [1], undefined]],
  ["monad", 15, [allErrors, async.concurrently(), undefined]],
])("a wrong %s is named", (parameter, atLeast, wrongs) => {
  test("in many functions", () => expect(taking(parameter).length).toBeGreaterThanOrEqual(atLeast));

  test.each(taking(parameter))("by $name", async (entry) => {
    for (const wrong of wrongs) {
      const error = await failure(entry, { [parameter]: wrong });
      expect(error).toBeInstanceOf(MismatchError);
      expect(error.received).toBe(wrong);
    }
  });
});

test.each([core.layer, core.together, core.nest, core.nestFunctors])("$name names either argument", (combine) => {
  const good = combine.name.startsWith("nest") ? arrays : allErrors;
  expect(() => combine(async.concurrently, good)).toThrow(/^Expected an? .*, got Function(: .*)?$/);
  expect(() => combine(good, undefined)).toThrow(/^Expected an? .*, got undefined(: .*)?$/);
});

test("an instance that lacks one ability, and a Validation in place of its issues, are named", () => {
  expect(() => core.oneOf(arrays, allErrors, [ok(1)])).toThrow("Expected an effect that can choose");
  expect(() => core.flatTraverse(pairs, allErrors, [1, 2], ok)).toThrow("Expected a shape that can be flattened");
  expect(() => formatIssues({ ok: false, issues: [] })).toThrow("Expected an array of issues, got Object");
});

describe.each(["f", "test", "measure", "finish", "onLeft", "loadMany"])("a missing %s is named", (parameter) => {
  const operations = taking(parameter)
    .filter(({ name }) => !["stream", "streamFilterMap", "contramap"].includes(name))
    .filter(({ parameters }) => parameters.includes("source") || parameters.includes("shape"));
  test.each(operations)("by $name", async (entry) => {
    const error = await failure(entry, {
      [parameter]: undefined,
      options: undefined,
      surplus: undefined,
      monoid: sumMonoid,
    });
    await expect(Promise.reject(error)).rejects.toThrow(/^Expected a callback, got undefined: /);
  });
});
