// Reads a directory as a tree, hashes its files a few at a time, and prints the same tree with sizes and totals.
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { concurrently } from "@wend/async";
import { traverse } from "@wend/core";
import { trees } from "@wend/tree";
import { measure } from "./measure.js";
import { formatTree, listFailures, printable, reason } from "./report.js";
import { scan } from "./scan.js";

const SOURCES: string = fileURLToPath(new URL("../../..", import.meta.url));
const NOT_SOURCES: readonly string[] = ["node_modules", "dist", ".turbo", ".generated"];

/** Gives the exit code: 0 if everything was read, 1 if some entries were not, and 2 if nothing could be. */
async function run([directory, ...extra]: string[], signal: AbortSignal): Promise<number> {
  if (extra.length || directory === "") {
    console.error("Usage: npm start [-- DIRECTORY]");
    return 2;
  }
  // npm runs a script from the repository's root, and keeps the folder that it was called from in INIT_CWD.
  const location = Buffer.from(resolve(process.env.INIT_CWD ?? "", directory ?? SOURCES));
  const name = directory ?? "packages";
  const entries = await scan({ name, location, kind: "directory" }, new Set(directory ? [] : NOT_SOURCES), signal);
  if (entries.value.error) {
    console.error(`Cannot read directory ${printable(name)}: ${reason(entries.value.error)}`);
    return 2;
  }

  const effect = concurrently({ concurrency: 8, signal });
  const measured = await traverse(trees, effect, entries, (entry, _, context) => measure(entry, context.signal));

  console.log(formatTree(measured));
  const failures = listFailures(measured);
  if (failures.length) console.error(`\nCould not read ${failures.length}:\n  ${failures.join("\n  ")}`);
  return failures.length ? 1 : 0;
}

const controller: AbortController = new AbortController();
// `on` and not `once`: under npm, one Ctrl-C can arrive twice.
process.on("SIGINT", () => controller.abort());
try {
  process.exitCode = await run(process.argv.slice(2), controller.signal);
} catch (error) {
  if (!controller.signal.aborted) throw error;
  console.error("Cancelled.");
  process.exitCode = 130;
}
