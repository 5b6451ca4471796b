// Reads and parses many package.json files: async on the outside, and validation on the inside.

import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { type AsyncContext, attempt, concurrently } from "@wend/async";
import { layer, traverse } from "@wend/core";
import { err, ok, type Result, type Validation } from "@wend/kernel";
import { maps } from "@wend/map";
import { records } from "@wend/record";
import { allErrors, formatIssues } from "@wend/result";
import { decodeText } from "./decode-text.js";

interface Manifest {
  readonly name: string;
  readonly version: string;
}

function text(value: unknown): Result<string, string> {
  return typeof value === "string" ? ok(value) : err("must be a string");
}

const readJson: (file: string, signal: AbortSignal) => Promise<Result<unknown, unknown>> = attempt(
  async (file: string, signal: AbortSignal) => JSON.parse(decodeText(await readFile(file, { signal }))),
);

async function load(
  file: string,
  _key: string,
  { signal }: AsyncContext,
): Promise<Result<Manifest, unknown> | Validation<Manifest, unknown>> {
  const json = await readJson(file, signal);
  if (!json.ok) return json;
  const { name, version }: Record<string, unknown> = Object(json.value);
  return traverse(records, allErrors, { name, version }, text);
}

const files: Map<string, string> = new Map(
  (process.argv.length > 2
    ? process.argv.slice(2)
    : [fileURLToPath(import.meta.resolve("@wend/core/package.json"))]
  ).map((file) => [file, file]),
);
const manifests: Validation<Map<string, Manifest>, unknown> = await traverse(
  maps,
  layer(concurrently({ concurrency: 8 }), allErrors),
  files,
  load,
);

if (manifests.ok) for (const { name, version } of manifests.value.values()) console.log(`${name} ${version}`);
else {
  console.error(formatIssues(manifests.issues));
  process.exitCode = 1;
}
