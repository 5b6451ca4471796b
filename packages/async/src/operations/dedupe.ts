import { MismatchError } from "@wend/kernel";
import { describeValue } from "@wend/kernel/internal";
import { isBoolean, type OptionRule } from "@wend/quota/internal";
import { contentOf, type Table } from "./same-key.js";

/** How equal elements are told: `true` compares as a Map compares keys, and a function gives the key to compare by. */
export type Dedupe<A> = boolean | ((element: A) => unknown) | undefined;

/** @internal */
export const dedupeRule: OptionRule = [
  "a boolean or a function",
  (value) => isBoolean(value) || typeof value === "function",
  /^(deduplicate|unique|distinct)$/,
];

function holdsText(element: unknown, text: string): boolean {
  try {
    return JSON.stringify(element).includes(text);
  } catch {
    return false;
  }
}

/** Whether `dedupe` gave what it would give for any element: nothing, or the text of an object that has none. */
function tellsNothing(identity: unknown, element: unknown, dedupe: unknown): boolean {
  if (Object.is(identity, element) || element === null || element === undefined) return false;
  // `Number` gives NaN for any id that is no number, and one number for long ids that are near each other.
  if (dedupe === Number) return !(Math.abs(identity as number) <= Number.MAX_SAFE_INTEGER);
  if (typeof identity !== "string") return identity === undefined;
  const placeholder = /\[object [A-Z]\w*\]/.exec(identity)?.[0];
  return placeholder !== undefined && !holdsText(element, placeholder);
}

/** @internal What an element is compared by. */
export function identityOf(dedupe: Dedupe<unknown>, element: unknown): unknown {
  if (typeof dedupe !== "function") return element;
  const identity = dedupe(element);
  if (!tellsNothing(identity, element, dedupe)) return identity;
  const fix =
    "that would make different keys the same, so give a key's own parts, as (key) => key.id or JSON.stringify do";
  throw new MismatchError(`what dedupe tells ${describeValue(element)} by`, identity, [], fix);
}

/** All that a value holds, where its text may leave some out: a Date's milliseconds, or bytes that are not UTF-8. */
function wholeOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return undefined;
  const whole = contentOf(value) ?? (value as { toJSON?(): unknown }).toJSON?.();
  return typeof whole === "string" ? whole : undefined;
}

/** Whether two values with one text differ in what that text leaves out. */
function differUnseen(first: unknown, second: unknown): boolean {
  if (Array.isArray(first) && Array.isArray(second))
    return first.some((part, i) => String(part).length !== String(second[i]).length || differUnseen(part, second[i]));
  const [one, other] = [wholeOf(first), wholeOf(second)];
  return (
    one !== undefined && other !== undefined && one !== other && Object(first).toString === Object(second).toString
  );
}

function checkMerge(identity: unknown, first: unknown, second: unknown): void {
  if (first === second || typeof identity !== "string" || typeof second !== "object") return;
  const isOwnText =
    typeof Object(second).toString === "function" && identity.toLowerCase() === String(second).toLowerCase();
  if (!isOwnText || !differUnseen(first, second)) return;
  const fix =
    "String leaves out milliseconds, bytes and where a part ends, so use JSON.stringify, or in a lookUp no dedupe at all";
  throw new MismatchError(`dedupe to tell two values of ${describeValue(second)} apart`, identity, [], fix);
}

/** @internal Keeps one value for all the elements that `dedupe` makes the same. It refuses a `dedupe` that is too blunt. */
export class Distinct<V> {
  readonly #dedupe: Dedupe<unknown>;
  readonly #table: Table<readonly [first: unknown, value: V]>;

  constructor(dedupe: Dedupe<unknown>, table: Table<readonly [first: unknown, value: V]>) {
    this.#dedupe = dedupe;
    this.#table = table;
  }

  get(element: unknown, identity: unknown = identityOf(this.#dedupe, element)): V | undefined {
    const known = this.#table.get(identity);
    if (known) checkMerge(identity, known[0], element);
    return known?.[1];
  }

  /** Gives the value of the first element that is the same as this one, which `make` gives if there is none. */
  getOrAdd(element: unknown, make: (element: unknown) => V): V {
    const identity = identityOf(this.#dedupe, element);
    const known = this.get(element, identity);
    if (known !== undefined) return known;
    const value = make(element);
    this.#table.set(identity, [element, value]);
    return value;
  }

  delete(element: unknown): void {
    this.#table.delete(identityOf(this.#dedupe, element));
  }
}
