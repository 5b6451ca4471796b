import { h, type VNode } from "vue";
import type { Run } from "./run.js";
import { timeline } from "./timeline.js";

const NO_OUTPUT: string = "No output. Call console.log, or put a value in a variable named result.";

/** The panel beside the editor. Errors come first, so that no length of timeline or output can hide them. */
export function results(run: Run | undefined): VNode[] {
  if (!run) return [h("p", { class: "hint" }, "Press Run, or Ctrl+Enter in the editor.")];
  const errors = run.errors.map(({ text, line }) =>
    h("pre", { class: "error" }, line ? `Line ${line}: ${text}` : text),
  );
  const entries = run.output.map(({ kind, text }) => h("pre", { class: kind }, text));
  return [
    ...(errors.length > 0 ? [h("div", { class: "errors", role: "alert", tabindex: 0 }, errors)] : []),
    h("div", { class: "heading" }, "Timeline"),
    ...timeline(run),
    h("div", { class: "heading" }, "Output"),
    entries.length > 0 ? h("div", { class: "output", tabindex: 0 }, entries) : h("p", { class: "hint" }, NO_OUTPUT),
  ];
}
