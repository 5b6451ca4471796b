// The ways in which headers give a time. Each function gives milliseconds from now, or `undefined` for other text.

import type { HeaderReader } from "./header-reader.js";

/**
 * A `Date` header is rounded down to seconds and takes a moment to arrive, so it always looks a little old. If it is
 * older than this many milliseconds, our clock and the server's disagree, and the server's is used.
 */
const OLDEST_DATE = 1500;

/** No quota lasts longer than a year, so such a reset has been misread. */
const LONGEST_RESET = 32_000_000_000;

const UNITS: Readonly<Record<string, number>> = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 };

/** @internal A number with no sign. What follows a comma or a semicolon is a policy, as in `100;w=60`. */
export function numberIn(text: string | undefined): number | undefined {
  const [, digits] = /^(\d+(?:\.\d+)?)\s*(?:$|[,;])/.exec(text ?? "") ?? [];
  return digits === undefined ? undefined : Number(digits);
}

/** `Date.parse` would read "-1" as a year, and a date with no zone as local. Every HTTP date starts with the day's name. */
function dateIn(text: string): number {
  if (/^(mon|tue|wed|thu|fri|sat|sun)/i.test(text)) return Date.parse(/GMT|UTC/.test(text) ? text : `${text} GMT`);
  return /^\d{4}-\d\d-\d\d[T ].+(Z|[+-]\d\d:?\d\d)$/i.test(text) ? Date.parse(text) : Number.NaN;
}

function untilEpochTime(time: number, header: HeaderReader): number | undefined {
  const sent = dateIn(header("date"));
  const now = Date.now();
  const serverNow = sent > now || sent < now - OLDEST_DATE ? sent : now;
  return Number.isNaN(time) ? undefined : Math.max(0, time - serverNow);
}

/** Go writes a duration as `6m0s` or `12.5ms`. */
function durationIn(text: string): number | undefined {
  const parts = [...text.matchAll(/(\d+(?:\.\d+)?)(ms|[dhms])/gy)];
  if (!text || parts.map(([part]) => part).join("") !== text) return undefined;
  return parts.reduce((sum, [, count, unit]) => sum + Number(count) * (UNITS[unit as string] as number), 0);
}

/**
 * The size tells the unit: below 1e9 it is seconds to wait, below 1e12 an epoch time in seconds, and otherwise one in
 * milliseconds. Epoch times passed both marks in 2001.
 */
function untilNumber(number: number, header: HeaderReader): number | undefined {
  return number < 1e9 ? number * 1000 : untilEpochTime(number < 1e12 ? number * 1000 : number, header);
}

/** @internal A reset is in seconds, an epoch time in seconds or milliseconds, a duration or a date. */
export function untilReset(text: string, header: HeaderReader): number | undefined {
  const number = numberIn(text);
  const wait =
    number === undefined ? (durationIn(text) ?? untilEpochTime(dateIn(text), header)) : untilNumber(number, header);
  return (wait ?? Infinity) < LONGEST_RESET ? wait : undefined;
}

/** @internal The wait that `retry-after-ms` asks for, or else `Retry-After`, in seconds or with a date. */
export function untilRetry(header: HeaderReader): number | undefined {
  const text = header("retry-after");
  const seconds = numberIn(text);
  return (
    numberIn(header("retry-after-ms")) ??
    (seconds === undefined ? untilEpochTime(dateIn(text), header) : seconds * 1000)
  );
}
