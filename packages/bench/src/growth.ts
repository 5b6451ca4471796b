import { execFileSync } from "node:child_process";
import { table } from "./table.js";
import { type Usage, workloads } from "./workloads.js";

function inOwnProcess(call: string): Usage {
  const module = JSON.stringify(new URL("workloads.js", import.meta.url));
  const program = `console.log(JSON.stringify(await (await import(${module})).${call}))`;
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module", "--eval", program], { encoding: "utf8" }));
}

function cells(usages: readonly Usage[]): string[] {
  return [
    ...usages.map(({ nanoseconds }) => nanoseconds.toFixed(0)),
    ...usages.map(({ megabytes }) => megabytes.toFixed(0)),
  ];
}

/** Time and memory for every effect, and for a stream, at one size and at ten times that. */
export function growthTables(): string {
  const effects = Object.keys(workloads).map((name) => [
    name,
    ...cells([100_000, 1_000_000].map((size) => inOwnProcess(`measureEffect(${JSON.stringify(name)}, ${size})`))),
  ]);
  const stream = [
    "stream, limit 8",
    ...cells([1_000_000, 10_000_000].map((size) => inOwnProcess(`measureStream(${size})`))),
  ];
  return [
    table(["Effect", "ns each, 100,000", "ns each, 1,000,000", "MB added, 100,000", "MB added, 1,000,000"], effects),
    table(
      ["Source", "ns each, 1,000,000", "ns each, 10,000,000", "Process MB, 1,000,000", "Process MB, 10,000,000"],
      [stream],
    ),
  ].join("\n\n");
}
