/** A table of a Markdown page. */
export interface Table {
  /** The line of its header, from 1. */
  readonly line: number;
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** For each last heading that makes a table one of examples, how many columns before it hold code to run. */
const COLUMNS_RUN: ReadonlyMap<string | undefined, number> = new Map([
  ["Gives", 1],
  ["Both give", 2],
]);

function cellsOf(row: string): string[] {
  return row
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim().replaceAll("\\|", "|"));
}

/** The tables of a page, in order. */
export function tablesOf(markdown: string): Table[] {
  return [...markdown.matchAll(/^(\|.*)\n\|[-| :]+\n((?:\|.*\n?)*)/gm)].map(
    ({ 1: header = "", 2: rows = "", index }) => ({
      line: markdown.slice(0, index).split("\n").length,
      header: cellsOf(header),
      rows: rows.trimEnd().split("\n").map(cellsOf),
    }),
  );
}

/** Whether a table's rows are examples: its last heading is "Gives" or "Both give". */
export function hasExamples({ header }: Table): boolean {
  return COLUMNS_RUN.has(header.at(-1));
}

/** The rows of a table of examples, as lines of `expression; // => value`. Throws for a row that cannot be run. */
export function claimsOf({ header, rows }: Table): string {
  const columns = (COLUMNS_RUN.get(header.at(-1)) ?? 0) + 1;
  return rows
    .flatMap((cells) => {
      const code = cells.slice(-columns).map((cell) => /^`([^`]+)`$/.exec(cell)?.[1]);
      if (cells.length !== header.length || code.includes(undefined)) {
        throw new Error(`A row of examples must end in ${columns} cells of code alone: ${cells.join(" | ")}`);
      }
      return code.slice(0, -1).map((expression) => `(${expression}); // => ${code.at(-1)}\n`);
    })
    .join("");
}
