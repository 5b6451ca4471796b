import { grouped } from "./table.js";
import type { Row } from "./timing.js";
import { peersOf, ratioOf } from "./verdict.js";

const LEFT = 270;
const TOP = 50;
const ROW = 24;
const DOUBLING = 80;
const TICKS: readonly number[] = [0.5, 1, 2, 4, 8, 16, 32];
const WEND = "#0b62c4";
const PEER = "#b45309";

function x(ratio: number): string {
  return (LEFT + DOUBLING * (Math.log2(Math.min(Math.max(ratio, 0.5), 32)) + 1)).toFixed(1);
}

function drawRow(row: Row, y: number): string {
  const [peer] = peersOf(row);
  const own = ratioOf(row, "Wend");
  const rival = peer ? ratioOf(row, peer) : 0;
  const rightmost = x(Math.max(own, rival));
  return [
    `<text x="${LEFT - 12}" y="${y + 4}" text-anchor="end">${row.job.name}, ${grouped(row.size)}</text>`,
    peer ? `<circle cx="${x(rival)}" cy="${y}" r="5" fill="none" stroke="${PEER}" stroke-width="2"/>` : "",
    `<circle cx="${x(own)}" cy="${y}" r="5" fill="${WEND}"/>`,
    peer ? `<text x="${rightmost}" dx="12" y="${y + 4}" fill="${PEER}">${peer}</text>` : "",
  ].join("");
}

/** An SVG of Wend and the fastest peer against the hand loop, on a logarithmic scale. */
export function chart(all: readonly Row[]): string {
  const rows = all.filter((row) => row.times.has("hand"));
  const [width, bottom] = [LEFT + 6 * DOUBLING + 60, TOP + ROW * rows.length];
  const grid = TICKS.map(
    (tick) =>
      `<line x1="${x(tick)}" x2="${x(tick)}" y1="${TOP - 12}" y2="${bottom - 8}" stroke="${tick === 1 ? "#444" : "#ddd"}"/>` +
      `<text x="${x(tick)}" y="${bottom + 8}" text-anchor="middle">${tick}×</text>`,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${bottom + 20}" font-family="sans-serif" font-size="12">`,
    "<title>Time as a multiple of a hand-written loop</title>",
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="${LEFT}" y="22">Time ÷ hand loop, lower is better: <tspan fill="${WEND}">● Wend</tspan> <tspan fill="${PEER}">○ fastest peer</tspan></text>`,
    ...grid,
    ...rows.map((row, i) => drawRow(row, TOP + ROW * i)),
    "</svg>\n",
  ].join("\n");
}
