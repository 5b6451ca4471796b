import { naturalOrdering, none, some } from "wend";
import { Dictionary } from "wend/dictionary";
import { HashQueue } from "wend/hash-queue";
import { OptionArray } from "wend/option-array";
import { LinkedQueue } from "wend/queue";
import { Zipper } from "wend/zipper";
import { contentsOf, readers, type StoredForm, type StructureName } from "../compatibility/stored-forms.js";

const texts: string[] = [
  "__proto__",
  "constructor",
  "toJSON",
  "",
  "10",
  "9",
  "é",
  "e\u0301",
  "日本語",
  "😀",
  "\ud800",
  '"\\\n\0',
];
const data: unknown[] = [0, -1.5, 1e21, "", false, null, [], [[1], 2], { some: false }, JSON.parse('{"__proto__":1}')];
const notJSON: unknown[] = [undefined, Number.NaN, new Date(0)];
/** Three hundred numbers, out of order. */
const long: number[] = Array.from({ length: 300 }, (_, i) => (i * 7) % 300);

function numbered<A>(list: readonly A[]): [number, A][] {
  return [...list.entries()];
}

function asKeys<K>(list: readonly K[]): [K, number][] {
  return list.map((key, i) => [key, i]);
}

/** A structure of each list above, and an empty one. */
function ofEachList(make: (list: readonly unknown[]) => unknown): Record<string, unknown> {
  return {
    empty: make([]),
    "odd strings": make(texts),
    "nested and falsy values": make(data),
    "values that JSON lacks": make(notJSON),
    long: make(long),
  };
}

function reordered(): HashQueue<string, number> {
  const queue = HashQueue.from(asKeys(["a", "b", "c"]));
  queue.lookupAndMoveToBack("a");
  queue.enqueueFront("d", 3);
  queue.remove("c");
  return queue;
}

function samples(): Record<StructureName, Record<string, unknown>> {
  const letters = (position: number): Zipper<string> => Zipper.from("abcd", position);
  return {
    LinkedQueue: ofEachList((list) => LinkedQueue.from(list)),
    HashQueue: {
      ...ofEachList((list) => HashQueue.from(numbered(list))),
      "odd keys": HashQueue.from(asKeys(texts)),
      "keys of several types": HashQueue.from(asKeys([1, "1", true, "true", null, "null", ["pair", 1]])),
      reordered: reordered(),
    },
    OptionArray: {
      ...ofEachList((list) => OptionArray.fromValues(list)),
      "all absent": new OptionArray(3),
      "present undefined among absent": OptionArray.from<unknown>([
        none,
        some(undefined),
        some(null),
        some(none),
        none,
      ]),
    },
    Dictionary: {
      ...ofEachList((list) => Dictionary.from<number, unknown>(naturalOrdering, numbered(list))),
      "odd keys": Dictionary.from<string, number>(naturalOrdering, asKeys(texts)),
      "number keys": Dictionary.from<number, number>(naturalOrdering, asKeys([10, 9, -1, 0.5, 1e21, 0])),
    },
    Zipper: {
      ...ofEachList((list) => Zipper.from(list, list.length >>> 1)),
      "cursor at the start": letters(0),
      "cursor at the end": letters(4),
      "marks on both sides": letters(0).markOrThrow("first").stepOrThrow(3).markOrThrow("last").stepOrThrow(-2),
      "odd marks on one value": letters(1).markOrThrow("__proto__").markOrThrow(0).markOrThrow(null).markOrThrow("😀"),
      "a mark with the cursor at the end": letters(3).markOrThrow("last").stepOrThrow(1),
    },
  };
}

/** The JSON that this build writes for varied structures, with what it finds on opening each. */
export function storedForms(): StoredForm[] {
  return Object.entries(samples()).flatMap(([key, byName]) => {
    const structure = key as StructureName;
    return Object.entries(byName).map(([name, sample]) => {
      const json = JSON.stringify(sample);
      return { structure, name, json, contents: contentsOf(readers[structure](JSON.parse(json))) };
    });
  });
}
