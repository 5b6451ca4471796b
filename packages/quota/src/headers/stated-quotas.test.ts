import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { headerReader } from "./header-reader.js";
import { untilReset, untilRetry } from "./header-times.js";
import { statedQuotas } from "./stated-quotas.js";

const NOON = Date.UTC(2030, 0, 1, 12);
beforeEach(() => vi.useFakeTimers({ now: NOON + 400 }));
afterEach(() => vi.useRealTimers());

const read = (headers) =>
  statedQuotas(headerReader(headers)).map(({ unit, remaining, limit, resetsIn }) => [unit, remaining, limit, resetsIn]);

test.each([
  ["X-RateLimit-*", "calls"],
  ["x-rate-limit-*", "calls"],
  ["RateLimit-*", "calls"],
  ["x-ratelimit-*-requests", "calls"],
  ["x-ratelimit-*-tokens", "cost"],
  ["x-ratelimit-*-project-tokens", "cost"],
  ["anthropic-ratelimit-requests-*", "calls"],
  ["anthropic-ratelimit-tokens-*", "cost"],
  ["anthropic-ratelimit-input-tokens-*", "cost"],
  ["anthropic-ratelimit-output-tokens-*", "other"],
])("%s is read from every kind of headers", (family, unit) => {
  const pairs = Object.entries({ Limit: "60, 60;w=9", Remaining: " 59.0 ", Reset: "2" }).map(([part, value]) => [
    family.replace("*", part),
    value,
  ]);
  const headers = new Headers(pairs);
  const kinds = [headers, pairs, new Map(pairs), Object.fromEntries(pairs), { get: (name) => headers.get(name) }];
  for (const kind of kinds) expect(read(kind)).toEqual([[unit, 59, 60, 2000]]);
});

test.each([
  ["limit=100, remaining=50, reset=5", "100;w=60", [["calls", 50, 100, 5000]]],
  ['"a, b"; r=50; t=30', '"a, b"; q=100; w=60; pk=:YQ==:', [["calls", 50, 100, 30_000]]],
  [
    'Daily;a=50;w=30, "burst" ;r=0;t=1',
    'burst;q=9;pk="a,b";qu="requests","daily";q=1000',
    [
      ["calls", 50, 1000, 30_000],
      ["calls", 0, 9, 1000],
    ],
  ],
  ['"bytes";r=5', '"bytes";qu="content-bytes";q=900', [["other", 5, 900, undefined]]],
  ['"a";r=5;t=1', '"b";q=9', [["calls", 5, undefined, 1000]]],
  ['"a";r=-1;t=1, ;;', "", []],
])("the IETF's RateLimit: %s", (ratelimit, policy, expected) => {
  expect(read({ ratelimit, "ratelimit-policy": policy })).toEqual(expected);
});

test("each quota of a reply has a name of its own", () => {
  const names = statedQuotas(headerReader({ ratelimit: "a;r=1, b;r=1", "ratelimit-remaining": "1" })).map(
    ({ name }) => name,
  );
  expect(new Set(names).size).toBe(3);
});

test.each([
  ["0", 0],
  ["12.25", 12_250],
  [`${NOON / 1000 + 30}`, 29_600],
  [`${NOON / 1000 + 0.5}`, 100],
  [`${NOON + 30_000}`, 29_600],
  ["1000000000", 0],
  ["1000000000000", 0],
  ["6m0s", 360_000],
  ["1d12h2m3.25s", 129_723_250],
  ["12ms", 12],
  ["2030-01-01T12:00:30Z", 29_600],
  ["2030-01-01T14:00:30.5+02:00", 30_100],
  ["Tue, 01 Jan 2030 12:00:30 GMT", 29_600],
  ["Tue Jan  1 12:00:30 2030", 29_600],
  ...[
    "",
    "-1",
    "1e3",
    "5 min",
    "in 5s",
    "5s!",
    "2030-01-01T12:00:30",
    "on 2030-01-01T12:00:30Z",
    "March 2030",
    `${NOON}000`,
  ].map((text) => [text, undefined]),
])("a reset of %j is in %s ms", (text, expected) => {
  expect(untilReset(text, headerReader({}))).toBe(expected);
});

test.each([
  ["12:00:00", 29_600],
  ["11:59:59", 29_600],
  ["11:59:58", 32_000],
  ["12:00:01", 29_000],
  ["never", 29_600],
])("when the reply's Date is %s, a reset at 12:00:30 is in %i ms", (time, expected) => {
  const date = `Tue, 01 Jan 2030 ${time === "never" ? "99:99" : time} GMT`;
  expect(untilReset("2030-01-01T12:00:30Z", headerReader({ date }))).toBe(expected);
  expect(untilRetry(headerReader({ date, "retry-after": "Tue, 01 Jan 2030 12:00:30 GMT" }))).toBe(expected);
});

test("a Retry-After that cannot be read asks for nothing", () => {
  expect(["", "-1", "soon 5"].map((text) => untilRetry(headerReader({ "retry-after": text })))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
