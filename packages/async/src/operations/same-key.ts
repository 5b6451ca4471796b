// The one rule for when two keys are the same. A database gives a new object for each value that it reads, so:
//
// - Dates compare by their time, and byte arrays by their content.
// - An instance with an `equals` method and a text of its own, such as an ObjectId, compares by both.
// - Plain objects and tuples compare by their parts. A part that is itself one of those two is only itself.
// - Any other object is only itself, and the other values compare as a Map's keys do.

import { builtInName, isPlainObject, type Slots } from "@wend/core/internal";
import { ownKeys } from "@wend/kernel/internal";

/** Keys with one text must each be asked `equals`. Past this many the text tells nothing, and a key is only itself. */
const MOST_WITH_ONE_TEXT = 32;

/** @internal The time of a Date or the content of a byte array, as a text. It is `undefined` for any other object. */
export function contentOf(key: object): string | undefined {
  const kind = builtInName(key);
  if (kind === "Date") return `@${(key as Date).getTime()}`;
  if (kind !== "Uint8Array" && kind !== "ArrayBuffer") return undefined;
  let hex = "0x";
  for (const byte of new Uint8Array(key as ArrayBuffer)) hex += byte.toString(16).padStart(2, "0");
  return hex;
}

/** @internal The text that an object gives itself. It is `undefined` for an array, and in place of `[object Object]`. */
export function ownTextOf(key: object): string | undefined {
  if (Array.isArray(key) || typeof key.toString !== "function") return undefined;
  const text = String(key);
  return text.startsWith("[object ") ? undefined : text;
}

/** Two keys are the same if their texts are, and if the `doubtful` values, which a text cannot tell apart, are equal. */
interface Fingerprint {
  readonly text: string;
  readonly doubtful: readonly unknown[];
}

const serialNumbers: WeakMap<object, number> = /* @__PURE__ */ new WeakMap();
let serialCount = 0;

function serialNumberOf(object: object): number {
  if (!serialNumbers.has(object)) serialNumbers.set(object, serialCount++);
  return serialNumbers.get(object) as number;
}

function textOfValue(value: object, doubtful: unknown[]): string | undefined {
  const content = contentOf(value);
  if (content !== undefined || typeof (value as Slots).equals !== "function") return content;
  const text = ownTextOf(value);
  if (text === undefined) return undefined;
  doubtful.push(value);
  return `=${JSON.stringify(text)}`;
}

function textOfPart(part: unknown, doubtful: unknown[]): string {
  if (Object(part) === part) return textOfValue(part as object, doubtful) ?? `#${serialNumberOf(part as object)}`;
  if (typeof part === "symbol") doubtful.push(part);
  return typeof part + JSON.stringify(String(part));
}

function textOfParts(key: object, doubtful: unknown[]): string | undefined {
  if (Array.isArray(key)) return `[${Array.from(key, (part) => textOfPart(part, doubtful))}]`;
  if (!isPlainObject(key)) return undefined;
  const names = ownKeys(key as Slots).sort((a, b) => (String(a) < String(b) ? -1 : 1));
  return `{${names.map((name) => `${textOfPart(name, doubtful)}:${textOfPart((key as Slots)[name], doubtful)}`)}}`;
}

/** It is `undefined` for a key that is only itself. */
function fingerprintOf(key: unknown): Fingerprint | undefined {
  if (typeof key !== "object" || key === null) return undefined;
  const doubtful: unknown[] = [];
  const text = textOfValue(key, doubtful) ?? textOfParts(key, doubtful);
  return text === undefined ? undefined : { text, doubtful };
}

function areEqual(first: Fingerprint, second: Fingerprint): boolean {
  return first.doubtful.every((value, i) => value === second.doubtful[i] || Object(value).equals?.(second.doubtful[i]));
}

/** @internal The part of a Map that a table of keys needs. */
export interface Table<V> {
  get(key: unknown): V | undefined;
  set(key: unknown, value: V): unknown;
  delete(key: unknown): unknown;
}

/** @internal A Map whose keys compare by the rule above. A key is `set` only if it is not there. */
export class KeyMap<V> implements Table<V> {
  readonly #byItself = new Map<unknown, V>();
  readonly #byText = new Map<string, (readonly [Fingerprint, V])[]>();

  get(key: unknown): V | undefined {
    const print = fingerprintOf(key);
    const entry = print && this.#byText.get(print.text)?.find(([known]) => areEqual(known, print));
    return entry ? entry[1] : this.#byItself.get(key);
  }

  set(key: unknown, value: V): void {
    const print = fingerprintOf(key);
    const entries = (print && this.#byText.get(print.text)) ?? [];
    if (print && entries.length < MOST_WITH_ONE_TEXT) this.#byText.set(print.text, [...entries, [print, value]]);
    else this.#byItself.set(key, value);
  }

  delete(key: unknown): void {
    const print = fingerprintOf(key);
    this.#byItself.delete(key);
    if (!print) return;
    const others = this.#byText.get(print.text)?.filter(([known]) => !areEqual(known, print));
    if (others?.length) this.#byText.set(print.text, others);
    else this.#byText.delete(print.text);
  }
}
