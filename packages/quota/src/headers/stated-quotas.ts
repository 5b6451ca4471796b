import type { HeaderReader } from "./header-reader.js";
import { numberIn, untilReset } from "./header-times.js";

/** @internal What spends a quota: each call, each call's cost, or something that Wend cannot count. */
export type Unit = "calls" | "cost" | "other";

/** @internal One quota, as a reply's headers state it. */
export interface StatedQuota {
  /** Identifies the quota from one reply to the next. */
  readonly name: string;
  readonly unit: Unit;
  readonly remaining: number;
  readonly limit: number | undefined;
  /** The milliseconds until it is full again. */
  readonly resetsIn: number | undefined;
}

/** The headers that come in threes, where `*` is "limit", "remaining" or "reset". */
const FAMILIES: Readonly<Record<string, Unit>> = {
  // GitHub, Discord and most others; X; the IETF's drafts up to 6.
  "x-ratelimit-*": "calls",
  "x-rate-limit-*": "calls",
  "ratelimit-*": "calls",
  // OpenAI, and those who follow it.
  "x-ratelimit-*-requests": "calls",
  "x-ratelimit-*-tokens": "cost",
  "x-ratelimit-*-project-tokens": "cost",
  "anthropic-ratelimit-requests-*": "calls",
  "anthropic-ratelimit-tokens-*": "cost",
  "anthropic-ratelimit-input-tokens-*": "cost",
  // Output tokens are a small part of most costs. Charging each whole cost to this quota would stop calls far too
  // early.
  "anthropic-ratelimit-output-tokens-*": "other",
};

/** A quota whose values are still text. */
type Written = readonly [name: string, unit: Unit, remaining?: string, limit?: string, reset?: string];

type Fields = ReadonlyMap<string, string>;

function fieldsIn(text: string): Fields {
  return new Map(
    [...text.matchAll(/(\w+)="?([^;,\s"]*)/g)].map(([, name, value]) => [name as string, value as string]),
  );
}

/** The items of a list such as `"burst";q=100;w=60, daily;q=1000`, by their names. */
function itemsIn(text: string): Map<string, Fields> {
  const items = text.matchAll(/(?:"([^"]*)"|([^\s,;"]+))((?:\s*;(?:"[^"]*"|[^,;"])*)+)/g);
  return new Map(
    [...items].map(([, quoted, bare, fields]) => [
      (quoted ?? (bare as string)).toLowerCase(),
      fieldsIn(fields as string),
    ]),
  );
}

/** Draft 7 has `limit=9, remaining=5, reset=30`. Drafts 8 to 11 have `"name";r=5;t=30`, and draft 12 `"name";a=5;w=30`. */
function inIetfHeader(header: HeaderReader): Written[] {
  const text = header("ratelimit");
  const whole = fieldsIn(text);
  const policies = itemsIn(header("ratelimit-policy"));
  const listed = [...itemsIn(text)].map(([name, fields]): Written => {
    const policy = policies.get(name);
    const unit = (policy?.get("qu") ?? "requests") === "requests" ? "calls" : "other";
    return [
      `ratelimit ${name}`,
      unit,
      fields.get("r") ?? fields.get("a"),
      policy?.get("q"),
      fields.get("t") ?? fields.get("w"),
    ];
  });
  return [["ratelimit", "calls", whole.get("remaining"), whole.get("limit"), whole.get("reset")], ...listed];
}

/** @internal The quotas that a reply states. One whose remainder cannot be read is left out. */
export function statedQuotas(header: HeaderReader): StatedQuota[] {
  const inFamilies = Object.entries(FAMILIES).map(([name, unit]): Written => {
    const [remaining, limit, reset] = ["remaining", "limit", "reset"].map((part) => header(name.replace("*", part)));
    return [name, unit, remaining, limit, reset];
  });
  return [...inFamilies, ...inIetfHeader(header)].flatMap(([name, unit, left, limit, reset = ""]) => {
    const remaining = numberIn(left);
    if (remaining === undefined) return [];
    return { name, unit, remaining, limit: numberIn(limit), resetsIn: untilReset(reset, header) };
  });
}
