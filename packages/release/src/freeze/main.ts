// Records the built packages as a release, which every later change is then checked against.
import { join } from "node:path";
import { wendModules } from "@wend/tooling/modules";
import { entryPoints } from "@wend/tooling/workspace";
import { apiReport } from "../api-report.js";
import { type Exports, exportsOf } from "../compatibility/exports.js";
import { programWith } from "../compatibility/program-with.js";
import { RELEASED, type ReleaseRecord, writeRecord } from "../compatibility/record.js";
import { examples, typeTests } from "./programs.js";
import { storedForms } from "./samples.js";

async function record(): Promise<ReleaseRecord> {
  const modules = wendModules("built");
  const program = programWith(modules);
  const exports: Record<string, Exports> = {};
  for (const [specifier, files] of Object.entries(modules)) exports[specifier] = await exportsOf(program, files);
  return {
    exports,
    declarations: Object.fromEntries(entryPoints.map((entry) => [entry.specifier, apiReport(entry)])),
    examples: examples(),
    typeTests: typeTests(),
    storedForms: storedForms(),
  };
}

const [name = "", ...extra]: string[] = process.argv.slice(2);
try {
  if (!/^\w[\w.-]*$/.test(name) || extra.length) throw new Error("Usage: npm run freeze -- NAME");
  await writeRecord(join(RELEASED, name), record);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
