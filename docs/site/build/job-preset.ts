import { basename, join } from "node:path";
import { isJobPage, jobOf } from "../../../packages/tooling/src/doc-jobs.js";
import { root } from "../../../packages/tooling/src/workspace.js";
import type { Preset } from "../playground/page/preset.js";
import { importsAreOffered } from "./offered.js";

/** A job page's data and its code with Wend. Other pages have no preset, nor does a job that needs another library. */
export function jobPreset(page: string, markdown: string): Preset | undefined {
  const file = join(root, page);
  if (!isJobPage(file)) return undefined;
  const { title, setup, withWend } = jobOf(file, markdown);
  const code = `${setup.code}\n${withWend.code}`;
  return importsAreOffered(code) ? { name: basename(page, ".md"), title, code } : undefined;
}
