import { grouped } from "./table.js";
import type { Row } from "./timing.js";
import { peersOf, ratioOf } from "./verdict.js";

const FONT_SIZE = 12;
const MARGIN = 8;
const GAP = 12;
const TOP = 50;
const ROW = 24;
const DOUBLING = 64;
const TICKS: readonly number[] = [0.5, 1, 2, 4, 8, 16, 32];
const WEND = "#0b62c4";
const PEER = "#b45309";

/** The most that a character takes, in ems, in the widest of the usual sans-serif fonts. The first match holds. */
const WIDTHS: readonly (readonly [characters: RegExp, ems: number])[] = [
  [/[ ,.'ijl]/, 0.36],
  [/[frt()-]/, 0.46],
  [/[mw]/, 1],
  [/[a-z\d]/, 0.64],
  [/[ -~]/, 1.1],
];
const WIDEST = 1.5;

/** The reader's browser chooses the font, so this is an upper bound. */
function widthOf(text: string): number {
  const ems = [...text].map((character) => WIDTHS.find(([characters]) => characters.test(character))?.[1] ?? WIDEST);
  return Math.ceil(FONT_SIZE * ems.reduce((sum, width) => sum + width, 0));
}

function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** How far a ratio is from the start of the axis. */
function x(ratio: number): number {
  return Math.round(DOUBLING * (Math.log2(Math.min(Math.max(ratio, 0.5), 32)) + 1));
}

/** A part of the chart, and how far its labels reach to the left and to the right of the axis's start. */
interface Part {
  readonly svg: string;
  readonly left: number;
  readonly right: number;
}

function drawRow(row: Row, y: number): Part {
  const [peer = ""] = peersOf(row);
  const label = `${row.job.name}, ${grouped(row.size)}`;
  const own = x(ratioOf(row, "Wend"));
  const rival = peer ? x(ratioOf(row, peer)) : 0;
  // The name may stand next to Wend's dot, so it has its own figure.
  const rivalLabel = peer && `${peer} ${ratioOf(row, peer).toFixed(1)}×`;
  const afterDots = Math.max(own, rival) + GAP;
  const svg = [
    `<text x="${-GAP}" y="${y + 4}" text-anchor="end">${escaped(label)}</text>`,
    peer ? `<circle cx="${rival}" cy="${y}" r="5" fill="none" stroke="${PEER}" stroke-width="2"/>` : "",
    `<circle cx="${own}" cy="${y}" r="5" fill="${WEND}"/>`,
    peer ? `<text x="${afterDots}" y="${y + 4}" fill="${PEER}">${escaped(rivalLabel)}</text>` : "",
  ].join("");
  return { svg, left: GAP + widthOf(label), right: afterDots + widthOf(rivalLabel) };
}

function drawTick(tick: number, bottom: number): Part {
  const label = `${tick}×`;
  const svg =
    `<line x1="${x(tick)}" x2="${x(tick)}" y1="${TOP - 12}" y2="${bottom - 8}" stroke="${tick === 1 ? "#444" : "#ddd"}"/>` +
    `<text x="${x(tick)}" y="${bottom + 8}" text-anchor="middle">${label}</text>`;
  return { svg, left: widthOf(label) / 2 - x(tick), right: x(tick) + widthOf(label) / 2 };
}

function drawLegend(): Part {
  const [title, own, rival] = ["Time ÷ hand loop, lower is better:", "● Wend", "○ fastest peer"];
  const svg = `<text y="22">${title} <tspan fill="${WEND}">${own}</tspan> <tspan fill="${PEER}">${rival}</tspan></text>`;
  return { svg, left: 0, right: widthOf(`${title} ${own} ${rival}`) };
}

/** An SVG of Wend and the fastest peer against the hand loop, on a logarithmic scale. It is as wide as its labels need. */
export function chart(all: readonly Row[]): string {
  const rows = all.filter((row) => row.times.has("hand"));
  const bottom = TOP + ROW * rows.length;
  const parts = [
    drawLegend(),
    ...TICKS.map((tick) => drawTick(tick, bottom)),
    ...rows.map((row, i) => drawRow(row, TOP + ROW * i)),
  ];
  const left = MARGIN + Math.ceil(Math.max(...parts.map((part) => part.left)));
  const width = left + Math.ceil(Math.max(...parts.map((part) => part.right))) + MARGIN;
  const height = bottom + 20;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${-left} 0 ${width} ${height}" font-family="sans-serif" font-size="${FONT_SIZE}">`,
    "<title>Time as a multiple of a hand-written loop</title>",
    `<rect x="${-left}" width="100%" height="100%" fill="#fff"/>`,
    ...parts.map(({ svg }) => svg),
    "</svg>\n",
  ].join("\n");
}
