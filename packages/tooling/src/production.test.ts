import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { root } from "./workspace.js";

const refusal = `Promise.resolve().then(() => wend.mapAsync([1], (n) => n, { stopOnError: false }))
  .catch((error) => console.log(error instanceof wend.MismatchError, error.message));`;

test.each([
  ["module", 'import * as wend from "wend";'],
  ["commonjs", 'const wend = require("wend");'],
])("a %s program is refused in both builds, and advised only in development", (type, load) => {
  function run(...flags: string[]): string {
    const options = { cwd: `${root}packages/wend`, encoding: "utf8" } as const;
    return execFileSync(process.execPath, [...flags, `--input-type=${type}`, "-e", load + refusal], options).trim();
  }
  expect(run()).toBe('true Expected a known option, got "stopOnError": use mapSettled');
  expect(run("--conditions=production")).toBe('true Expected a known option, got "stopOnError"');
});
