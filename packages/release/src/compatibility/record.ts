import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "@wend/tooling/workspace";
import { fromArchive, type Texts, toArchive } from "./archive.js";
import type { Exports } from "./exports.js";
import type { StoredForm } from "./stored-forms.js";

/** What a release promised, as it is kept in a folder of `released`. */
export interface ReleaseRecord {
  /** By entry point. */
  readonly exports: Readonly<Record<string, Exports>>;
  /** The API report of each entry point. */
  readonly declarations: Texts;
  /** Programs to compile and run, by file name. A file that is not TypeScript is one that they load. */
  readonly examples: Texts;
  /** Programs to compile only, by file name. */
  readonly typeTests: Texts;
  readonly storedForms: readonly StoredForm[];
}

/** The folder that has a record of each release. */
export const RELEASED: string = join(root, "packages/release/released");

/** The record of every release, with its name. */
export function readRecords(): (ReleaseRecord & { readonly name: string })[] {
  return readdirSync(RELEASED).map((name) => {
    const read = (file: string): string => readFileSync(join(RELEASED, name, file), "utf8").replaceAll("\r\n", "\n");
    return {
      name,
      exports: JSON.parse(read("exports.json")),
      declarations: fromArchive(read("declarations.txt")),
      examples: fromArchive(read("examples.txt")),
      typeTests: fromArchive(read("type-tests.txt")),
      storedForms: JSON.parse(read("stored-forms.json")),
    };
  });
}

/** Writes a record into a new folder. It throws if the folder exists, since a record never changes. */
export async function writeRecord(folder: string, make: () => Promise<ReleaseRecord>): Promise<void> {
  if (existsSync(folder)) throw new Error(`${folder} exists, and the record of a release never changes`);
  const { exports, declarations, examples, typeTests, storedForms } = await make();
  const exportLines = Object.entries(exports).map(([name, own]) => `${JSON.stringify(name)}: ${JSON.stringify(own)}`);
  const files = {
    "exports.json": `{\n${exportLines.join(",\n")}\n}\n`,
    "declarations.txt": toArchive(declarations),
    "examples.txt": toArchive(examples),
    "type-tests.txt": toArchive(typeTests),
    "stored-forms.json": `[\n${storedForms.map((form) => JSON.stringify(form)).join(",\n")}\n]\n`,
  };
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
}
