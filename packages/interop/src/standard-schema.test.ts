import { arrays } from "@wend/array";
import { concurrently } from "@wend/async";
import { layer, traverse } from "@wend/core";
import { ok } from "@wend/kernel";
import { records } from "@wend/record";
import { allErrors, formatIssues } from "@wend/result";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod/v3";
import { allErrors as neverthrowErrors } from "./neverthrow.js";
import { fromSchema, fromSchemaAsync } from "./standard-schema.js";

const paths = (issues) => issues.map(({ path }) => path);

describe.each([
  ["Zod", z.object({ name: z.string().trim(), scores: z.array(z.number()) })],
  ["Valibot", v.object({ name: v.pipe(v.string(), v.trim()), scores: v.array(v.number()) })],
  ["ArkType", type({ name: "string.trim", scores: "number[]" })],
])("%s", (_, schema) => {
  const users = { ada: { name: 1, scores: [1, "2"] }, bo: { name: "Bo", scores: [] }, cy: null };
  const expected = [["ada", "name"], ["ada", "scores", 1], ["cy"]];

  test("gives the schema's output", () => {
    const checked = traverse(arrays, allErrors, [{ name: " Ada ", scores: [1] }], fromSchema(schema));
    expect(checked).toEqual(ok([{ name: "Ada", scores: [1] }]));
  });

  test("joins its paths to the element's, as plain arrays", async () => {
    const { issues } = traverse(records, allErrors, users, fromSchema(schema));
    expect(paths(issues)).toStrictEqual(expected);
    expect(formatIssues(issues).split("\n")[1]).toMatch(/^ada\.scores\[1\]: .*number/);
    const later = await traverse(records, layer(concurrently(), allErrors), users, fromSchemaAsync(schema));
    expect(paths(later.issues)).toStrictEqual(expected);
    expect(paths(traverse(records, neverthrowErrors, users, fromSchema(schema)).error)).toStrictEqual(expected);
  });
});

describe.each([
  ["Zod", z.string().refine(async (name) => name !== "root", "taken")],
  [
    "Valibot",
    v.pipeAsync(
      v.string(),
      v.checkAsync(async (name) => name !== "root", "taken"),
    ),
  ],
])("an async %s schema", (_, schema) => {
  test("works under a layer", async () => {
    const checked = await traverse(arrays, layer(concurrently(), allErrors), ["ada", "root"], fromSchemaAsync(schema));
    expect(formatIssues(checked.issues)).toBe("[1]: taken");
  });

  test("is an error for fromSchema, which says what to use", () => {
    expect(() => fromSchema(schema)("ada")).toThrow("use fromSchemaAsync");
  });
});

describe.each([
  ["a Zod refinement", (f) => z.object({ name: z.string().refine(f) })],
  ["a Zod transform", (f) => z.object({ name: z.string().transform(f) })],
  ["a Zod Mini refinement", (f) => mini.object({ name: mini.string().check(mini.refine(f)) })],
  ["a Zod 3 refinement", (f) => z3.object({ name: z3.string().refine(f) })],
  ["a Valibot check", (f) => v.objectAsync({ name: v.pipeAsync(v.string(), v.checkAsync(f)) })],
])("%s that is async", (_, schemaOf) => {
  test("runs once", async () => {
    const f = vi.fn(async (name) => name);
    expect(await fromSchemaAsync(schemaOf(f))({ name: "ada" })).toEqual(ok({ name: "ada" }));
    expect(f).toHaveBeenCalledTimes(1);
  });

  test("rejects with its error, and leaves no other rejection behind", async () => {
    await expect(fromSchemaAsync(schemaOf(() => Promise.reject("down")))({ name: "ada" })).rejects.toBe("down");
  });

  test("is not run again when fromSchema refuses it", async () => {
    const f = vi.fn(async (name) => name);
    expect(() => fromSchema(schemaOf(f))({ name: "ada" })).toThrow("use fromSchemaAsync");
    await new Promise((done) => setTimeout(done));
    expect(f).toHaveBeenCalledTimes(1);
  });
});

test.each([fromSchema, fromSchemaAsync])("%o runs an ArkType predicate once", async (from) => {
  const f = vi.fn(() => true);
  expect(await from(type("string").narrow(f))("ada")).toEqual(ok("ada"));
  expect(f).toHaveBeenCalledTimes(1);
});

const thrown = new Error("bad JSON");
const raise = () => {
  throw thrown;
};

test.each([
  ["transform", z.string().transform(raise)],
  ["refinement", z.string().refine(raise)],
])("when a Zod %s throws, fromSchema says that it may have, and fromSchemaAsync shows what", async (_, schema) => {
  expect(() => fromSchema(schema)("{")).toThrow("the schema either is async or threw");
  await expect(fromSchemaAsync(schema)("{")).rejects.toBe(thrown);
});

test.each([
  ["Valibot", v.pipe(v.string(), v.transform(raise))],
  ["ArkType", type("string").pipe(raise)],
])("an exception from a %s transform passes through", (_, schema) => {
  expect(() => fromSchema(schema)("{")).toThrow(thrown);
});

test("something that is not a schema, or a failure with no issue, is named", () => {
  expect(() => fromSchema(z.string)).toThrow("Expected a Standard Schema, got Function");
  expect(() => fromSchemaAsync(undefined)).toThrow("Expected a Standard Schema, got undefined");
  expect(() => fromSchema({ "~standard": { validate: () => ({ issues: [] }) } })(1)).toThrow("at least one issue");
});
