import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { filesIn, root } from "../../../packages/tooling/src/workspace.js";
import type { Preset } from "../playground/page/preset.js";
import { jobPreset } from "./job-preset.js";
import { jobsIn } from "./navigation.js";
import type { Pages } from "./pages.js";

/** The playground's own presets, each titled by its first line, and then the jobs that it can run. */
export function presetsOf(pages: Pages): Preset[] {
  const own = filesIn(join(root, "docs/site/playground/presets"), /\.ts$/).map((file) => {
    const [first = "", ...lines] = readFileSync(file, "utf8").split("\n");
    return { name: basename(file, ".ts"), title: first.replace("// ", ""), code: lines.join("\n") };
  });
  const jobs = jobsIn(pages).flatMap(({ path }) => jobPreset(path, pages.get(path) ?? "") ?? []);
  return [...own, ...jobs];
}
