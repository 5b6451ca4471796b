import { contentOf, describeLookAlike, ownTextOf } from "@wend/async/internal";
import { isMapLike, isSetLike } from "@wend/kernel/internal";
import { type Dedupe, hasParts } from "./matching.js";
import { describeKey, spellingOf } from "./spelling.js";

/** Whether `String` gives all that a key holds. */
function hasExactText(key: unknown): boolean {
  if (typeof key !== "object" || key === null) return true;
  if (Array.isArray(key)) return key.every((part) => !Array.isArray(part) && hasExactText(part));
  return contentOf(key) === undefined && ownTextOf(key)?.includes("\uFFFD") === false;
}

function explainTwin(key: unknown, twin: unknown): string {
  const row = `there is a row for ${describeKey(twin)}`;
  const [text, twinText] = hasExactText(key) && hasExactText(twin) ? [String(key), String(twin)] : [];
  if (text === undefined || text.toLowerCase() !== twinText?.toLowerCase())
    return `${row}, which reads the same but is another key. Convert one to the other's type, in from, in by or in the query`;
  if (text !== twinText)
    return `${row}, and only the letter case differs. If that is the key's row, pass { dedupe: (key) => String(key).toLowerCase() }, and if not, leave it out of the answer`;
  if (typeof key === "object" || typeof twin === "object")
    return `${row}, which has the same text but is another key. Convert one, or pass dedupe, such as String`;
  return `there is a row for ${describeLookAlike(twin, key)}. Convert one, or pass { dedupe: String }`;
}

/** The strings "1.1" and "1.10" are the same number, but they are different keys and not a mix-up of types. */
function areOtherTexts(key: unknown, twin: unknown): boolean {
  return typeof key === "string" && typeof twin === "string" && key.toLowerCase() !== twin.toLowerCase();
}

function isCollection(key: unknown): boolean {
  return isMapLike(key) || isSetLike(key) || (typeof Object(key).next === "function" && Symbol.iterator in Object(key));
}

/**
 * @internal Explains why a key has no row, from the rows that matched no key. If the key is `1` and such a row has
 * `"1"`, the row is not gone: the types differ, and that is worth an error.
 */
export class NearMisses {
  readonly #unclaimed: readonly unknown[];
  readonly #bySpelling = new Map<string | undefined, unknown>();

  constructor(unclaimed: readonly unknown[]) {
    this.#unclaimed = unclaimed;
    for (const key of unclaimed) this.#bySpelling.set(spellingOf(key), key);
    this.#bySpelling.delete(undefined);
  }

  /** Says what is wrong with a key that has no row. It is `undefined` if the row may just be gone. */
  mistakeIn(key: unknown, dedupe: Dedupe | undefined): string | undefined {
    if (!dedupe && isCollection(key))
      return "that is taken for one key. For several keys give an array, as (object) => [...object.ids.values()] does";
    const [some] = this.#unclaimed;
    if (some === undefined) return undefined;
    const twin = this.#bySpelling.get(spellingOf(key)) ?? (dedupe && this.#bySpelling.get(spellingOf(dedupe(key))));
    if (twin !== undefined && !areOtherTexts(key, twin)) return explainTwin(key, twin);
    if (dedupe || (hasParts(key) === hasParts(some) && Array.isArray(key) === Array.isArray(some))) return undefined;
    return `the rows have keys of another form, such as ${describeKey(some)}. Give both the same columns`;
  }
}
