import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { named } from "./callbacks.fixture.js";
import { dictionary } from "./dictionary.fixture.js";
import { readVectors } from "./files.fixture.js";
import { lists } from "./lists.fixture.js";
import { optionArray } from "./option-array.fixture.js";
import { queue } from "./queue.fixture.js";
import { replayTrace } from "./traces.fixture.js";
import { replayTraversals } from "./traverse.fixture.js";

const { WEND_VECTORS, INIT_CWD = "" } = process.env;
const folder = WEND_VECTORS
  ? resolve(INIT_CWD, WEND_VECTORS)
  : fileURLToPath(new URL("../../vectors", import.meta.url));

const kinds = { ints: lists, pairs: lists, queue, option_array: optionArray, map: dictionary, multi: dictionary };

function replay(vector) {
  if ("kind" in vector) replayTrace(named(kinds, "kind", vector.kind), vector);
  else replayTraversals(vector);
}

describe.each(readVectors(folder))("$file", ({ vectors }) => {
  test.each(vectors)("$id", replay);
});

test("a wrong result, an unknown operation and an unknown callback each fail the replay", () => {
  const replayCase = (one) => () => replayTraversals({ container: "list", input: [1], cases: [one] });
  expect(replayCase({ op: "toList", result: [2] })).toThrow("toList");
  expect(replayCase({ op: "toString", result: [1] })).toThrow("Unknown operation: toString");
  expect(replayCase({ op: "foldl", args: { f: "add", init: 0 }, result: 1 })).toThrow("Unknown callback: add");
});

test("a wrong call count, a wrong ending and an unknown step each fail a trace", () => {
  const replayStep =
    (step, final = []) =>
    () =>
      replay({ kind: "ints", steps: [step], final });
  expect(replayStep({ op: "exists", args: { f: "is_even" }, result: false, calls: 1 })).toThrow("step 0");
  expect(replayStep({ op: "length", result: 0 }, [1])).toThrow("strictly equal");
  expect(replayStep({ op: "reverse", result: "raises" })).toThrow("Unknown operation: reverse");
  expect(() => replay({ kind: "deque" })).toThrow("Unknown kind: deque");
});
