// npm run bench [-- PATTERN | --write]
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { root } from "@wend/tooling/workspace";
import { chart } from "./chart.js";
import { footprintTables } from "./footprint.js";
import { growthTables } from "./growth.js";
import { jobs } from "./jobs.js";
import { type Row, timeJobs } from "./timing.js";
import { cellsOf, speedTables } from "./verdict.js";

/** Replaces what stands between each pair of `<!-- name -->` comments. */
function writeFigures(sections: Record<string, string>): void {
  const page = join(root, "docs/performance.md");
  const filled = readFileSync(page, "utf8").replace(/<!-- (\w+) -->[\s\S]*?<!-- \1 -->/g, (_, name: string) =>
    [`<!-- ${name} -->`, sections[name], `<!-- ${name} -->`].join("\n\n"),
  );
  writeFileSync(page, filled);
}

async function run(): Promise<void> {
  const { values, positionals } = parseArgs({ options: { write: { type: "boolean" } }, allowPositionals: true });
  const chosen = jobs.filter(({ name }) =>
    positionals.every((word) => name.toLowerCase().includes(word.toLowerCase())),
  );
  if (!chosen.length) throw new Error(`No job matches. The jobs are:\n${jobs.map(({ name }) => name).join("\n")}`);
  if (values.write && positionals.length) throw new Error("--write needs a whole run, so it takes no pattern");

  const rows: Row[] = [];
  for await (const row of timeJobs(chosen)) {
    rows.push(row);
    console.error(cellsOf(row).join("  "));
  }
  const machine = `Node ${process.versions.node} on ${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0]?.model}.`;
  const sections = {
    machine,
    speed: speedTables(rows),
    ...(!positionals.length && { growth: growthTables(), footprint: footprintTables() }),
  };
  console.log(Object.values(sections).join("\n\n"));
  if (!values.write) return;
  writeFigures(sections);
  writeFileSync(join(root, "docs/performance.svg"), chart(rows));
}

await run();
