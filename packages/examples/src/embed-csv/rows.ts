import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { parse } from "csv-parse";

/** One row of the CSV file, which may have other columns too. */
export interface Row {
  readonly id: string;
  readonly text: string;
}

function checkColumns(names: string[]): string[] {
  if (names.includes("id") && names.includes("text")) return names;
  throw new Error(`The CSV file needs the columns id and text, and has ${names.join(", ")}`);
}

/** Reads the rows as they are needed. A failure to read the file reaches the reader through the parser. */
export function readRows(file: string): AsyncIterable<Row> {
  return pipeline(
    createReadStream(file),
    parse({ columns: checkColumns, bom: true, skip_empty_lines: true }),
    () => {},
  );
}

export async function countRows(file: string): Promise<number> {
  let count = 0;
  for await (const _ of readRows(file)) count++;
  return count;
}
