// Turns keys into text: for error messages, and to notice a row whose key is nearly the wanted one, as "1" is to 1.

import { contentOf, ownTextOf } from "@wend/async/internal";
import { builtInName, isPlainObject } from "@wend/core/internal";
import { describeValue } from "@wend/kernel/internal";

/** How many levels of a nested key are spelt out. The bound is needed because a key may contain itself. */
const DEEPEST = 3;

/** An object with more parts than this is a record and not a key, so a message does not print what it holds. */
const MOST_PARTS_SHOWN = 4;

function isDate(key: object): key is Date {
  return builtInName(key) === "Date";
}

/** A SQL `DATE` comes as midnight in UTC from some drivers, and as local midnight from others. Both get one text. */
function textOfDate(date: Date): string {
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toJSON();
  return String(local?.endsWith("T00:00:00.000Z") ? local : date.toJSON());
}

/** Drivers write one value in several ways, such as "1.50" and "1.5". Each entry has a pattern, and its normal form. */
const FORMS: readonly (readonly [RegExp, (text: string) => string])[] = [
  [
    /^\d{4}-\d\d-\d\d[t ][\d:.]+(z|[+-][\d:]+)$/,
    (time) => String(new Date(time).toJSON()).replace("T00:00:00.000Z", ""),
  ],
  [/^-?\d+\.\d*0$/, (decimal) => decimal.replace(/\.?0+$/, "")],
  [/^[0\\]x[\da-f]+$/, (bytes) => bytes.slice(2)],
  [/^[\da-f]{8}(-[\da-f]{4}){4}[\da-f]{8}$/, (uuid) => uuid.replaceAll("-", "")],
];

/** @internal A text that two keys share if they differ only in their types or their letter case. */
export function spellingOf(key: unknown, depth = 0): string | undefined {
  if (typeof key === "symbol" || typeof key === "function") return undefined;
  if (typeof key !== "object" || key === null) {
    const lower = String(key).toLowerCase();
    return FORMS.find(([form]) => form.test(lower))?.[1](lower) ?? lower;
  }
  const text = isDate(key) ? textOfDate(key) : (contentOf(key) ?? ownTextOf(key));
  if (text !== undefined) return spellingOf(text);
  if (depth === DEEPEST) return "…";
  const parts = Object.entries(key).map(([name, part]) => JSON.stringify([name, spellingOf(part, depth + 1)]));
  return parts.length ? `{${parts.sort()}}` : undefined;
}

/** @internal Names a key in a message. An id that is an object, such as an ObjectId, is known by its text. */
export function describeKey(key: unknown, isPart = false): string {
  const name = describeValue(key);
  if (typeof key === "bigint") return `${name}n`;
  if (typeof key !== "object" || key === null) return name;
  const text = isDate(key) ? key.toJSON() : (contentOf(key) ?? ownTextOf(key));
  if (text !== undefined) return `${name}(${text})`;
  const parts = Object.entries(key);
  if (isPart || parts.length > MOST_PARTS_SHOWN) return name;
  if (Array.isArray(key)) return `[${key.map((part) => describeKey(part, true)).join(", ")}]`;
  const shown = parts.map(([own, part]) => `${own}: ${describeKey(part, true)}`);
  return isPlainObject(key) ? `{ ${shown.join(", ")} }` : name;
}
