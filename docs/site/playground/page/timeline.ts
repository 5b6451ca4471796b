import { h, type VNode } from "vue";
import type { Bar, Run } from "./run.js";

function milliseconds(time: number): string {
  return `${time.toFixed(time < 10 ? 1 : 0)} ms`;
}

function stateOf({ aborted, outcome }: Bar, isAlive: boolean): string {
  if (aborted !== undefined) return "cancelled";
  return outcome ?? (isAlive ? "running" : "stopped");
}

/** Draws each callback of a run as a bar, from the start of the first to the end of the last. */
export function timeline({ bars, barsCut, now, isAlive }: Run): VNode[] {
  const first = bars[0]?.start;
  if (first === undefined) return [h("p", { class: "hint" }, "No callbacks have run.")];
  const endOf = (bar: Bar): number => bar.end ?? Math.max(now, bar.aborted ?? bar.start);
  const span = Math.max(1, ...bars.map((bar) => endOf(bar) - first));
  const percent = (time: number): string => `${(100 * time) / span}%`;
  const isMixed = new Set(bars.map(({ operation }) => operation)).size > 1;

  const rows = bars.map((bar) => {
    const state = stateOf(bar, isAlive);
    const label = isMixed ? `${bar.operation} ${bar.label}` : bar.label;
    const piece = (name: string, from: number): VNode =>
      h("span", { class: name, style: { left: percent(from - first), width: percent(endOf(bar) - from) } });
    const title = `${bar.operation} ${bar.label}: ${milliseconds(bar.start - first)} to ${milliseconds(endOf(bar) - first)}`;
    return h("div", { class: ["row", state], role: "listitem", title }, [
      h("span", { class: "label" }, label),
      h("span", { class: "track" }, [
        piece("bar", bar.start),
        bar.aborted !== undefined && piece("after-abort", bar.aborted),
      ]),
      h("span", { class: "state" }, state),
    ]);
  });
  return [
    h("div", { class: "timeline", role: "list", tabindex: 0 }, [
      h("div", { class: "axis", "aria-hidden": true }, [h("span", "0"), h("span", milliseconds(span))]),
      ...rows,
    ]),
    ...(barsCut ? [h("p", { class: "hint" }, `More callbacks ran than the ${bars.length} shown.`)] : []),
  ];
}
