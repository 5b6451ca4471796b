import { arrays } from "@wend/array";
import {
  concurrentTasks,
  limiter,
  mapAsync,
  mapSettled,
  reportUsage,
  retrying,
  runTask,
  sequentially,
  stream,
  task,
  timeLimited,
  traverseBatched,
} from "@wend/async";
import { foldM } from "@wend/core";
import { expect, test } from "vitest";

const A_RATE = ": write { calls: 10, per: 1000 } for ten calls a second";
const A_KEY = ": write { concurrency: 2 }, { rate }, or both";
const A_WAIT = "milliseconds from 0 to 2147483647";
const NO_ELEMENTS =
  "call the limiter's run in each step instead, or for a Task give the limiter to concurrentTasks alone";
const TOO_MUCH = ": no window of the limiter's rate can hold it, so split the work or raise the rate";

const byCost = () =>
  limiter(1, {
    rate: [
      { cost: 9, per: 1 },
      { cost: 5, per: 1 },
    ],
    perKey: undefined,
  });
const byKey = () => limiter(1, { perKey: { concurrency: 1 } });
const messageOf = (run) =>
  (async () => run())().then(
    () => "no error",
    ({ message }) => message,
  );
const mapWith = (options) => mapAsync([1], String, options);
const inTurn = (options) => foldM(arrays, sequentially(options), [1], 0, async () => 0);

test.each([
  [{ rate: 5 }, `a rate at rate, got 5${A_RATE}`],
  [{ rate: { calls: 0, per: 1 } }, `a positive integer at rate.calls, got 0${A_RATE}`],
  [{ rate: { calls: 0, cost: 1, per: 1 } }, `a positive integer at rate.calls, got 0${A_RATE}`],
  [{ rate: { per: 1 } }, `a positive integer at rate.calls, got undefined${A_RATE}`],
  ...[undefined, 0, Infinity].map((per) => [
    { rate: { calls: 1, per } },
    `milliseconds above 0 at rate.per, got ${per}${A_RATE}`,
  ]),
  [
    {
      rate: [
        { calls: 1, per: 1 },
        { cost: "1", per: 1 },
      ],
    },
    'a number above 0 at rate[1].cost, got "1"',
  ],
  [{ rate: { limit: 2, interval: 100 } }, `a known option at rate, got "limit"${A_RATE}`],
  [{ rates: [] }, 'a known option, got "rates": a limiter takes rate, perKey and lend'],
  [{ perKey: 2 }, `limits at perKey, got 2${A_KEY}`],
  [{ perKey: {} }, `a limit at perKey, got Object${A_KEY}`],
  [{ perKey: { concurrency: 0 } }, "a positive integer at perKey.concurrency, got 0"],
  [{ perKey: { rate: { calls: 1 } } }, `milliseconds above 0 at perKey.rate.per, got undefined${A_RATE}`],
  [{ lend: "no" }, 'a boolean at lend, got "no"'],
  [10, "options, got 10: a limiter takes rate, perKey and lend"],
])("a limiter's %j is named", async (options, message) => {
  expect(await messageOf(() => limiter(1, options))).toBe(`Expected ${message}`);
});

test.each([
  [5, "options, got 5"],
  [{ concurrency: "2" }, 'a positive integer at concurrency, got "2"'],
  [{ signal: 1 }, "a signal at signal, got 1"],
  [{ limiter: {} }, "what limiter(n) gives at limiter, got Object"],
  [{ onProgress: 1 }, "a function at onProgress, got 1"],
  [{ drain: 1 }, "a boolean at drain, got 1"],
  [{ stopOnError: false }, 'a known option, got "stopOnError": use mapSettled'],
  ...["parallel", "maxConcurrent", "concurency", "concurrencyy", "Concurrency"].map((name) => [
    { [name]: 2 },
    `a known option, got "${name}": use concurrency`,
  ]),
  [{ progress: String }, 'a known option, got "progress": use onProgress'],
])("a call's %j is named", async (options, message) => {
  expect(await messageOf(() => mapWith(options))).toBe(`Expected ${message}`);
});

test.each([
  [() => limiter("2"), 'a positive integer as the limit, got "2": write limiter(5), for example'],
  [() => limiter(Promise.resolve(2)), "a positive integer as the limit, got Promise: write limiter(5), for example"],
  [
    () => limiter({}),
    "a positive integer as the limit, got Object: write limiter(5, options), or limiter(Infinity, options)",
  ],
  [() => limiter(1).pause(-1), `${A_WAIT}, got -1: write pause(2000), for example`],
  [
    () => limiter(1).run(({ limiter: own }) => own.idle()),
    'idle() outside the limiter\'s callbacks, got "inside": it would wait for its own caller',
  ],
  [() => mapWith({ limiter: Object.assign(() => {}, { run() {} }) }), "what limiter(n) gives at limiter, got Function"],
  [() => stream([1], String, { buffer: -1 }).next(), "a count from 0 to Infinity at buffer, got -1"],
  [() => stream([1], String, { ordered: 1 }).next(), "a boolean at ordered, got 1"],
  [() => stream([1], String, { inOrder: true }).next(), 'a known option, got "inOrder": use ordered'],
  [() => traverseBatched(arrays, [1], String, { concurrency: 0 }), "a positive integer at concurrency, got 0"],
  [() => traverseBatched(arrays, [1], String, { parallel: 2 }), 'a known option, got "parallel": use concurrency'],
  [() => byCost().run(String, { cost: 6 }), `a cost of at most 5, got 6${TOO_MUCH}`],
  [() => byCost().run(String, { cost: -1 }), "a cost of 0 or more, got -1"],
  [() => byCost().run(String, { costOf: Number }), 'a known option, got "costOf": use cost'],
  [() => mapWith({ limiter: byCost(), cost: 1 }), 'a known option, got "cost": use costOf'],
  [() => mapWith({ limiter: byCost(), costOf: 1 }), "a function at costOf, got 1"],
  [
    () => mapAsync([1, 6].values(), String, { limiter: byCost(), costOf: Number }),
    `a cost of at most 5 at [1], got 6${TOO_MUCH}`,
  ],
  [
    () => mapAsync([], String, { limiter: limiter(1, { rate: { cost: 0.5, per: 1 } }) }),
    `a cost of at most 0.5, got 1${TOO_MUCH}`,
  ],
  [() => byKey().run(String), "a key, since the limiter has perKey rules, got undefined: pass { key } to run"],
  [() => mapWith({ limiter: byKey(), keyOf: 1 }), "a function at keyOf, got 1"],
  [
    () => mapWith({ limiter: byKey() }),
    "a function at keyOf, got undefined: the limiter has perKey rules, so pass keyOf, a function that gives each element's key",
  ],
  [
    () => mapWith({ limiter: byKey(), keyOf() {} }),
    "a key, since the limiter has perKey rules at [0], got undefined: keyOf must give one at once, for each element",
  ],
  [
    () => inTurn({ limiter: byCost(), costOf: Number }),
    `work that has elements at costOf, got Function: ${NO_ELEMENTS}`,
  ],
  [() => retrying(5), "a callback, got 5: the order is callback, options"],
  [
    () => retrying(String, 5),
    "options, got 5: retrying takes attempts, delay, when, onRetry, retryAfter, maxRetryAfter",
  ],
  [() => retrying(String, { attempts: 0 }), "a positive integer at attempts, got 0: it counts the first try"],
  [() => retrying(String, { onRetry: 1 }), "a function at onRetry, got 1"],
  [
    () => retrying(function* () {}),
    "a function that is no generator, got GeneratorFunction: a generator is never tried again, so wrap each request that it makes",
  ],
  [() => timeLimited(5, String), "a callback, got 5: the order is callback, milliseconds"],
  [
    () => reportUsage(5, {}),
    "the context of a limiter's callback, got 5: give { limiter: limiter(n) } to the work, or for a loader to batched, and pass reportUsage the callback's last argument",
  ],
  [
    () => limiter(1).run((context) => reportUsage(context, 5)),
    "the call's usage, got 5: reportUsage takes { cost, headers }",
  ],
])("mistake %# is named", async (run, message) => {
  expect(await messageOf(run)).toBe(`Expected ${message}`);
});

test.each([
  () => limiter(1).run(String, { costOf: Number, cost: -1 }),
  () => byCost().run(String, { costOf: Number, cost: 1 }),
  () => mapWith({ limiter: byKey(), keyOf: String, cost: 1, costOf: 1 }),
  () => mapWith({ limiter: byKey(), keyOf: String, cost: 1 }),
  () => mapWith({ limiter: byCost(), costOf: Number, cost: 1 }),
  () => mapSettled([1], String, { stopOnError: false }),
  () => runTask(concurrentTasks({ signal: null }).map2(task(String), task(String), String)),
])("call %# is no mistake", async (run) => {
  expect(await messageOf(run)).toBe("no error");
});

test("a time limit's error says how long it was", async () => {
  expect(await messageOf(timeLimited(() => new Promise(() => {}), 1))).toBe("The callback took longer than 1 ms");
});
