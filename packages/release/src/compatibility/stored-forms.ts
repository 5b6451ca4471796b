import { deepStrictEqual } from "node:assert";
import { naturalOrdering } from "wend";
import { Dictionary } from "wend/dictionary";
import { HashQueue } from "wend/hash-queue";
import { OptionArray } from "wend/option-array";
import { LinkedQueue } from "wend/queue";
import { Zipper } from "wend/zipper";

/** The name of a class that has a JSON form. */
export type StructureName = "LinkedQueue" | "HashQueue" | "OptionArray" | "Dictionary" | "Zipper";

/** JSON that a release wrote, with what that release found on opening it. */
export interface StoredForm {
  readonly structure: StructureName;
  readonly name: string;
  readonly json: string;
  readonly contents: unknown;
}

interface Opened extends Iterable<unknown> {
  readonly size: number;
  checkInvariant(): void;
}

/** How each structure is opened. */
export type Readers = Readonly<Record<StructureName, (json: unknown) => Opened>>;

/** Each class's own `fromJSON`. */
export const readers: Readers = {
  LinkedQueue: (json) => LinkedQueue.fromJSON(json),
  HashQueue: (json) => HashQueue.fromJSON(json),
  OptionArray: (json) => OptionArray.fromJSON(json),
  Dictionary: (json) => Dictionary.fromJSON<string | number>(naturalOrdering, json),
  Zipper: (json) => Zipper.fromJSON(json),
};

function cursorOf(zipper: Zipper<unknown>): object {
  // A mark can be recalled only from at or after it.
  const atEnd = zipper.stepOrThrow(zipper.size - zipper.position);
  const marks = zipper.toJSON().marks.map(([, mark]) => [atEnd.recallOrThrow(mark).position, mark]);
  return { position: zipper.position, marks };
}

/** Everything that a user can see in a structure, as JSON data. JSON has no `undefined`, so a string stands for it. */
export function contentsOf(opened: Opened): unknown {
  opened.checkInvariant();
  const contents = { size: opened.size, items: [...opened], ...(opened instanceof Zipper && cursorOf(opened)) };
  return JSON.parse(JSON.stringify(contents, (_, value) => (value === undefined ? "<undefined>" : value)));
}

/** Opens a stored form, and throws unless it has the recorded contents. */
export function checkStoredForm({ structure, json, contents }: StoredForm, read: Readers = readers): void {
  deepStrictEqual(contentsOf(read[structure](JSON.parse(json))), contents);
}
