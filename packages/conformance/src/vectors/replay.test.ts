import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { readVectors } from "./files.fixture.js";
import { replayTraversals } from "./traverse.fixture.js";

const { WEND_VECTORS, INIT_CWD = "" } = process.env;
const folder = WEND_VECTORS
  ? resolve(INIT_CWD, WEND_VECTORS)
  : fileURLToPath(new URL("../../vectors", import.meta.url));

/** Traces of the structures and queries that Wend does not have yet. */
const notBuilt = ["container.jsonl", "linked-queue.jsonl", "map.jsonl", "option-array.jsonl"];

describe.each(readVectors(folder))("$file", ({ file, vectors }) => {
  if (notBuilt.includes(file)) test.todo("replays");
  else test.each(vectors)("$id", replayTraversals);
});

test("a wrong result, an unknown operation and an unknown callback each fail the replay", () => {
  const replay = (one) => () => replayTraversals({ container: "list", input: [1], cases: [one] });
  expect(replay({ op: "toList", result: [2] })).toThrow("toList");
  expect(replay({ op: "toString", result: [1] })).toThrow("Unknown operation: toString");
  expect(replay({ op: "foldl", args: { f: "add", init: 0 }, result: 1 })).toThrow("Unknown callback: add");
});
