import { publicEntryPoints } from "@wend/tooling/workspace";
import { expect, test } from "vitest";
import * as wend from "./index.js";

const scoped = publicEntryPoints.filter(({ specifier }) => specifier.startsWith("@wend/"));

test.each(scoped)("$specifier is also a subpath of wend, with the same exports", async ({ specifier, source }) => {
  const subpath = publicEntryPoints.find((entry) => entry.specifier === specifier.slice(1));
  expect({ ...(await import(subpath.source)) }).toStrictEqual({ ...(await import(source)) });
});

test("the top level has the everyday names, and none of the rest", () => {
  const everyday = ["traverse", "find", "records", "trees", "firstError", "allPresent", "ok", "mapAsync", "sumMonoid"];
  expect(everyday.filter((name) => !(name in wend))).toEqual([]);
  expect(["Dictionary", "derive", "runState", "traversableLaws", "checkKind"].filter((name) => name in wend)).toEqual(
    [],
  );
});
