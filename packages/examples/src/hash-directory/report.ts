import { getSystemErrorMap } from "node:util";
import { arrays } from "@wend/array";
import { filterMap, toArray } from "@wend/core";
import { type Monoid, none, recordMonoid, some, sumMonoid } from "@wend/kernel";
import { combineAll } from "@wend/kernel/internal";
import { type Tree, trees } from "@wend/tree";
import type { Measured } from "./measure.js";

interface Totals {
  readonly files: number;
  readonly bytes: number;
}

const totals: Monoid<Totals> = recordMonoid({ files: sumMonoid, bytes: sumMonoid });

/** Escapes control characters, so that a name cannot forge a line or drive the terminal. */
export function printable(name: string): string {
  return name.replace(/\p{Cc}/gu, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`);
}

/** The reason for a file system error, in a few words. */
export function reason(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? printable(message);
}

function count(n: number, noun: string): string {
  return `${n.toLocaleString("en-US")} ${noun}${n === 1 ? "" : "s"}`;
}

function summary({ files, bytes }: Totals): string {
  return `${count(files, "file")}, ${count(bytes, "byte")}`;
}

function label({ entry, outcome }: Measured, below: Totals): string {
  const name = printable(entry.name);
  if (!outcome.ok) return `${name}  (could not read)`;
  if (outcome.value) return `${name}  ${count(outcome.value.bytes, "byte")}  ${outcome.value.sha256.slice(0, 12)}`;
  if (entry.kind !== "directory") return `${name}  (not a regular file)`;
  return `${name.replace(/\/?$/, "/")}  ${summary(below)}`;
}

function draw({ value, children }: Tree<Measured>, lead: string, indent: string): { lines: string[]; total: Totals } {
  const drawn = children.map((child, i) =>
    i < children.length - 1
      ? draw(child, `${indent}├── `, `${indent}│   `)
      : draw(child, `${indent}└── `, `${indent}    `),
  );
  const own = value.outcome.ok && value.outcome.value;
  const total = own
    ? { files: 1, bytes: own.bytes }
    : combineAll(
        totals,
        drawn.map((child) => child.total),
      );
  return { lines: [lead + label(value, total), ...drawn.flatMap((child) => child.lines)], total };
}

/** The tree with sizes, hashes and totals. */
export function formatTree(tree: Tree<Measured>): string {
  const { lines, total } = draw(tree, "", "");
  return `${lines.join("\n")}\n\nTotal: ${summary(total)}`;
}

/** One line for each entry that could not be read. */
export function listFailures(tree: Tree<Measured>): string[] {
  return filterMap(arrays, toArray(trees, tree), ({ entry, outcome }) =>
    outcome.ok ? none : some(`${printable(entry.location.toString())}: ${reason(outcome.error)}`),
  );
}
