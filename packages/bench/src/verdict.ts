import { grouped, table } from "./table.js";
import type { Row } from "./timing.js";

/** Timings on one machine differ by about this much from run to run, so a smaller gap counts as level. */
const LEVEL = 1.1;

/** A contender's time as a multiple of the hand loop's, or of Wend's where there is no hand loop. */
export function ratioOf({ times }: Row, name: string): number {
  return (times.get(name) as number) / ((times.get("hand") ?? times.get("Wend")) as number);
}

/** The other libraries in a row, fastest first. */
export function peersOf(row: Row): string[] {
  return [...row.times.keys()]
    .filter((name) => !["hand", "floor", "Wend"].includes(name))
    .sort((a, b) => ratioOf(row, a) - ratioOf(row, b));
}

/** Each way in which Wend misses its target in a row. */
export function missesOf(row: Row): string[] {
  const own = ratioOf(row, "Wend");
  const { limit = Infinity, limitOver } = row.job;
  const isOverPeer = limitOver && own > ratioOf(row, limitOver[0]) * limitOver[1];
  const ahead = peersOf(row).filter((name) => own > ratioOf(row, name) * LEVEL);
  return [
    ...(own > limit ? [`over ${limit}`] : []),
    ...(isOverPeer ? [`over ${limitOver[1]} of ${limitOver[0]}`] : []),
    ...ahead.map((name) => `${name} wins`),
  ];
}

/** A row as the cells of a table. */
export function cellsOf(row: Row): string[] {
  const ratio = (name: string): string => ratioOf(row, name).toFixed(2);
  return [
    row.job.name,
    grouped(row.size),
    row.times.get("Wend")?.toFixed(1) ?? "",
    ...(row.times.has("hand") ? [ratio("Wend"), row.times.has("floor") ? ratio("floor") : ""] : []),
    peersOf(row)
      .map((name) => `${name} ${ratio(name)}`)
      .join(", "),
    missesOf(row).join("; "),
  ];
}

/** The rows that have a hand loop, and then those that have only peers. */
export function speedTables(rows: readonly Row[]): string {
  const tableOf = (hand: boolean, ratios: string[]): string[] => {
    const cells = rows.filter((row) => row.times.has("hand") === hand).map(cellsOf);
    return cells.length ? [table(["Job", "Size", "Wend, ns each", ...ratios, "Misses"], cells)] : [];
  };
  return [
    ...tableOf(true, ["Wend ÷ hand loop", "Floor ÷ hand loop", "Peers ÷ hand loop"]),
    ...tableOf(false, ["Peers ÷ Wend"]),
  ].join("\n\n");
}
