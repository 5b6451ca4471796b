import { arrays } from "@wend/array";
import {
  concurrentTasks,
  forEachAsync,
  limiter,
  mapAsync,
  reportUsage,
  retrying,
  runTask,
  task,
  timeLimited,
} from "@wend/async";
import { traverse } from "@wend/core";
import { describe, expect, test, vi } from "vitest";
import { settled, sleep, useFakeClock } from "../../../tooling/src/fake-clock.fixture.js";

const { starts, note, log } = useFakeClock();

const calls = (remaining, reset, limit?) => ({
  headers: { "x-ratelimit-remaining": remaining, "x-ratelimit-reset": reset, "x-ratelimit-limit": limit },
});
const tokens = (remaining, reset, limit?) => ({
  headers: {
    "x-ratelimit-remaining-tokens": remaining,
    "x-ratelimit-reset-tokens": reset,
    "x-ratelimit-limit-tokens": limit,
  },
});
const both = (...all) => ({ headers: Object.assign({}, ...all.map(({ headers }) => headers)) });
const byCost = (cost = 10, per = 100) => limiter(9, { rate: { cost, per } });
const generous = () => byCost(1e9);

/** Runs jobs that are written as `[name, { cost, key, after, takes, says }]`, and gives the log of their starts. */
async function logOf(api, ...jobs) {
  const run = async ([name, { after, takes, says, ...options } = {}]) => {
    if (after) await sleep(after);
    await api.run(async (context) => {
      note(name);
      if (takes) await sleep(takes);
      if (says) reportUsage(context, says);
    }, options);
  };
  await settled(Promise.all(jobs.map((job) => run(typeof job === "string" ? [job] : job))));
  return log();
}

const late = (names, options = {}) => [...names].map((name) => [name, { after: 20, ...options }]);

describe("a reported cost", () => {
  test.each([
    [2, "a@0 b@10 c@100"],
    [3, "a@0 b@100 c@200"],
    [undefined, "a@0 b@100 c@200"],
  ])("of %s takes the place of the guess, at the time of the call's start", async (cost, expected) => {
    const jobs = [
      ["a", { cost: 8, takes: 10, says: { cost } }],
      ["b", { cost: 8 }],
      ["c", { cost: cost === 2 ? 2 : 8 }],
    ];
    expect(await logOf(byCost(), ...jobs)).toBe(expected);
  });

  test("may be higher than the guess, and than the whole rate", async () => {
    expect(await logOf(byCost(), ["a", { takes: 10, says: { cost: 50 } }], ...late("b"))).toBe("a@0 b@100");
  });

  test("may be given at once and again, and the last one counts", async () => {
    const api = byCost();
    await api.run((context) => [9, 0, 4].map((cost) => reportUsage(context, { cost })));
    expect(await logOf(api, ["a", { cost: 6 }], "b")).toBe("a@0 b@100");
  });

  test.each([
    [0, "a@0 b@100 c@200"],
    [9, "a@0 b@100 c@200"],
  ])("of %i changes nothing once the start has left the window", async (cost, expected) => {
    const jobs = [
      ["a", { cost: 5, takes: 150, says: { cost } }],
      ["b", { cost: 10 }],
      ["c", { cost: 5 }],
    ];
    expect(await logOf(byCost(), ...jobs)).toBe(expected);
  });

  test("is no business of a rate by calls", async () => {
    const api = limiter(9, { rate: { calls: 1, cost: 10, per: 100 } });
    expect(await logOf(api, ["a", { cost: 5, says: { cost: 0 } }], "b")).toBe("a@0 b@100");
  });

  test("corrects the key's rate and the whole limiter's", async () => {
    const api = limiter(9, { rate: { cost: 12, per: 100 }, perKey: { rate: { cost: 10, per: 100 } } });
    const jobs = [
      ["a", { key: 1, cost: 9, takes: 10, says: { cost: 1 } }],
      ["b", { key: 1, cost: 6 }],
      ["c", { key: 2, cost: 5 }],
    ];
    expect(await logOf(api, ...jobs)).toBe("a@0 b@10 c@10");
  });

  test("stops a call that had been let through and not yet started", async () => {
    const api = byCost();
    api.pause(5);
    expect(await logOf(api, ["a", { says: { cost: 10 } }], "b")).toBe("a@5 b@105");
  });

  const failOnce = (then) => vi.fn(then).mockRejectedValueOnce("busy");
  const free = (...given) => reportUsage(given.at(-1), { cost: 0 });
  const secondTry = () => retrying(failOnce(free), { delay: 50 });

  test.each(
    Object.entries({
      "a retry": (api) => api.run(secondTry(), { cost: 5 }),
      "a time limit in a retry": (api) => api.run(retrying(timeLimited(failOnce(free), 9), { delay: 50 }), { cost: 5 }),
      "a retry in a retry": (api) => api.run(retrying(failOnce(retrying(free)), { delay: 50 }), { cost: 5 }),
      "a second limiter": (api) => limiter(1).run(secondTry(), { limiter: api, cost: 5 }),
      "another limiter in a retry": (api) =>
        api.run(
          retrying(
            failOnce((context) => limiter(1).run(free, context)),
            { delay: 50 },
          ),
          { cost: 5 },
        ),
      "a Task's step": (api) =>
        runTask(traverse(arrays, concurrentTasks({ limiter: api, costOf: () => 5 }), [1], () => task(secondTry()))),
    }),
  )("belongs to the try whose context it has, in %s", async (_, work) => {
    const api = byCost();
    work(api);
    expect(await logOf(api, ["a", { after: 60, cost: 5 }], ["b", { after: 60, cost: 5 }])).toBe("a@60 b@100");
  });

  test.each(
    Object.entries({
      "a second limiter": (api) => limiter(1).run(free, { limiter: api, cost: 10 }),
      "a Task's step": (api) =>
        runTask(traverse(arrays, concurrentTasks({ limiter: api, costOf: () => 10 }), [1], () => task(free))),
    }),
  )("corrects a first try in %s", async (_, work) => {
    const api = byCost();
    await work(api);
    expect(await logOf(api, ["a", { cost: 10 }])).toBe("a@0");
  });

  test("lets guesses that are twice too high use nine tenths of a quota", async () => {
    const ask = async (cost, _, context) => {
      await sleep(30);
      reportUsage(context, { cost });
    };
    const begun = performance.now();
    const api = limiter(16, { rate: { cost: 1000, per: 1000 } });
    await settled(forEachAsync(Array(480).fill(20), ask, { limiter: api, costOf: (cost) => 2 * cost }));
    expect(9600 / Math.ceil((performance.now() - begun) / 1000)).toBeGreaterThan(900);
  });
});

describe("headers", () => {
  test("give a budget of what remains, less what has started since", async () => {
    const jobs = ["z", ["a", { takes: 10, says: calls(3, 2, 9) }], "b", ...late("cde")];
    expect(await logOf(limiter(9), ...jobs)).toBe("z@0 a@0 b@0 c@20 d@20 e@2010");
  });

  test("hold a traversal under a limiter that has no rate", async () => {
    let left = 2;
    const ask = async (name, _, context) => {
      note(name);
      await sleep(10);
      reportUsage(context, calls(left--, 1, 3));
    };
    await settled(mapAsync([..."abcd"], ask, { limiter: limiter(1) }));
    expect(log()).toBe("a@0 b@10 c@20 d@1030");
  });

  test("let the stated limit start after the reset, and with no news as many again after another window", async () => {
    expect(await logOf(limiter(9), ["a", { says: calls(0, 3, 2) }], ...late("bcdef"))).toBe(
      "a@0 b@3000 c@3000 d@6000 e@6000 f@9000",
    );
  });

  test("wait for the last of those calls, which may bring news", async () => {
    const jobs = [["a", { says: calls(0, 0.1, 2) }], ...late("b"), ...late("c", { takes: 5000 }), ...late("def")];
    expect(await logOf(limiter(9), ...jobs)).toBe("a@0 b@100 c@100 d@5100 e@5100 f@6100");
  });

  test("let one call start at a time if no limit was stated, until one brings news", async () => {
    const jobs = [
      ["a", { says: calls(0, 1) }],
      ...late("b", { takes: 5000 }),
      ...late("c", { takes: 5, says: calls(2, 1) }),
    ];
    expect(await logOf(limiter(9), ...jobs, ...late("def"))).toBe("a@0 b@1000 c@6000 d@6005 e@6005 f@7005");
  });

  test("keep what was left after a reset with no limit, and a limit that was stated before", async () => {
    const jobs = [...late("bcd", { after: 1500, takes: 5 })];
    expect(await logOf(limiter(9), ["a", { says: calls(2, 1) }], ...jobs)).toBe("a@0 b@1500 c@1500 d@1505");
    starts.length = 0;
    const twice = [
      ["a", { says: calls(5, 1, 3) }],
      ["a", { says: calls(0, 1) }],
    ];
    expect(await logOf(limiter(9), ...twice, ...jobs)).toBe("a@1510 a@1510 b@3010 c@3010 d@3010");
  });

  test("give up on such a call after a minute", async () => {
    const jobs = [["a", { says: calls(0, 1) }], ...late("b", { takes: 99_000 }), ...late("c")];
    expect(await logOf(limiter(9), ...jobs)).toBe("a@0 b@1000 c@61000");
  });

  test.each([{}, { perKey: { concurrency: 9 } }])(
    "do not hold up that call's own retry or nested work, under %j",
    async (options) => {
      const api = limiter(9, options);
      const key = { key: "k" };
      await api.run((context) => reportUsage(context, calls(0, 1)), key);
      const get = retrying(vi.fn(() => note("retry")).mockRejectedValueOnce("busy"), { delay: 5 });
      api.run((context) => sleep(5).then(() => api.run(get, { ...context, ...key })), key);
      expect(await logOf(api, ["b", { ...key, takes: 1 }])).toBe("b@1005 retry@1011");
    },
  );

  test("do not wait a minute for a call whose nested work waits for the next window", async () => {
    const api = limiter(9);
    await api.run((context) => reportUsage(context, calls(0, 1, 1)));
    api.run((context) => api.run(() => note("nested"), context));
    expect(await logOf(api, "b")).toBe("b@2000 nested@3000");
  });

  test.each([
    [2, "d@20 e@1010"],
    [3, "d@20 e@20"],
  ])("that rise to %i may have overtaken an earlier call, which is taken off the rise", async (remaining, expected) => {
    const jobs = [
      ["z", { says: calls(4, 1, 9) }],
      ["a", { after: 1, takes: 50 }],
      ["b", { after: 1 }],
      ["c", { after: 1, takes: 9, says: calls(remaining, 1, 9) }],
    ];
    expect(await logOf(limiter(9), ...jobs, ...late("de"))).toBe(`z@0 a@1 b@1 c@1 ${expected}`);
  });

  test.each([
    [3, "c@20 d@20 e@1010"],
    [2, "c@20 d@20 e@1010"],
  ])(
    "of a first reply, with %i of 4 left, are not believed over the calls that were sent",
    async (remaining, expected) => {
      const jobs = [
        ["a", { takes: 50 }],
        ["b", { takes: 10, says: calls(remaining, 1, 4) }],
      ];
      expect(await logOf(limiter(9), ...jobs, ...late("cde"))).toBe(`a@0 b@0 ${expected}`);
    },
  );

  test.each([0, 1])("take no call for overtaken that started over a second before (%i)", async (isSeen) => {
    const jobs = [
      ["a", { after: isSeen, takes: 5000 }],
      ["z", { says: calls(isSeen, 2) }],
      ["b", { after: 5, takes: 5, says: calls(2, 1) }],
    ];
    expect(await logOf(limiter(9), ...jobs, ...late("cd"))).toContain("b@2000 c@2005 d@2005");
  });

  test("that are reported twice count as one reply", async () => {
    const api = limiter(9);
    const twice = (context) => [1, 2].map(() => reportUsage(context, calls(3, 1, 4)));
    api.run(() => sleep(50));
    api.run((context) => sleep(10).then(() => twice(context)));
    expect(await logOf(api, ...late("cde"))).toBe("c@20 d@20 e@1010");
  });

  test("that show an overrun after a reset let one call go first after the next", async () => {
    const overrun = [["z", { says: calls(0, 1, 2) }], ...late("a", { takes: 5, says: calls(0, 1, 2) }), ...late("b")];
    expect(await logOf(limiter(9), ...overrun, ...late("cd", { takes: 5 }))).toBe("z@0 a@1000 b@1000 c@2005 d@2010");
  });

  test("of a rolling window are overrun once, and from then on one call goes first after each reset", async () => {
    const arrivals = [];
    let refused = 0;
    const ask = async (_item, _index, context) => {
      const now = performance.now();
      const inWindow = () => arrivals.filter((at) => at > now - 1000);
      const isOver = inWindow().length === 20;
      if (isOver) refused++;
      else arrivals.push(now);
      const says = calls(20 - inWindow().length, `${inWindow()[0] + 1000 - now}ms`, 20);
      await sleep(10 + ((7 * arrivals.length) % 90));
      if (isOver) throw "busy";
      reportUsage(context, says);
    };
    await settled(forEachAsync(Array(140).fill(0), retrying(ask), { limiter: limiter(8) }));
    expect([refused < 20, arrivals.at(-1) - arrivals[0] < 9000]).toEqual([true, true]);
  });

  test.each(["headers", "a pause"])("that are spent do not hold up the end of an iterator: %s", async (way) => {
    const api = limiter(1);
    const last = async (_item, _index, context) =>
      sleep(5).then(() => (way === "headers" ? reportUsage(context, calls(0, 9)) : api.pause(9000)));
    await settled(mapAsync([1].values(), last, { limiter: api }).then(() => note("done")));
    expect(log()).toBe("done@5");
  });

  test("are ignored if a later call's have been heard", async () => {
    const jobs = [["a", { takes: 15, says: calls(9, 1) }], ["b", { takes: 5, says: calls(0, 1) }], ...late("c")];
    expect(await logOf(limiter(9), ...jobs)).toBe("a@0 b@0 c@1005");
  });

  test("that are newer let waiters go at once, and one call may report twice", async () => {
    const api = limiter(9);
    api.run(async (context) => {
      reportUsage(context, calls(0, 9));
      await sleep(30);
      reportUsage(context, calls(1, 9));
    });
    expect(await logOf(api, "a")).toBe("a@30");
  });

  test.each([calls("-1", 5), calls(0, "soon"), calls(0), { headers: null }, { headers: {} }])(
    "%j are ignored, and do not count as heard",
    async (says) => {
      const jobs = [["a", { takes: 30, says: calls(1, 1) }], ["b", { says }], ...late("c"), ["d", { after: 40 }]];
      expect(await logOf(limiter(9), ...jobs)).toBe("a@0 b@0 c@20 d@1030");
    },
  );

  test("never raise the rate", async () => {
    const api = limiter(9, { rate: { calls: 1, per: 100 } });
    expect(await logOf(api, ["a", { says: calls(99, 1, 99) }], "b")).toBe("a@0 b@100");
  });

  test("belong to the key, which is not forgotten while they matter", async () => {
    const api = limiter(9, { perKey: { concurrency: 9 } });
    const jobs = [["a", { key: 1, says: calls(0, 1, 1) }], ...late("b", { key: 2 }), ["b", { key: 2, after: 1100 }]];
    expect(await logOf(api, ...jobs, ...late("cd", { key: 1, after: 1200 }))).toBe("a@0 b@20 b@1100 c@1200 d@2200");
  });

  test("count from a call whose key has been forgotten", async () => {
    const api = limiter(9, { perKey: { concurrency: 9 } });
    const [context] = await api.run((own) => [own], { key: 1 });
    api.run(() => sleep(50), { key: 1 });
    reportUsage(context, calls(1, 1));
    expect(await logOf(api, ["a", { key: 1 }])).toBe("a@1000");
  });

  test.each([
    [calls(0, 1), tokens(0, "2s"), "a@0 b@2000"],
    [calls(0, 3), tokens(0, "2s"), "a@0 b@3000"],
    [calls(5, 3), tokens(0, "2s"), "a@0 b@2000"],
    [calls(5, 3), tokens(1, "2s"), "a@0 b@20"],
  ])("reset apart, and with no cost rule tokens matter only at zero: %j %j", async (one, other, expected) => {
    expect(await logOf(limiter(9), ["a", { says: both(one, other) }], ...late("b", { cost: 50 }))).toBe(expected);
  });

  test("of tokens are spent by cost, in turn, and a call above the stated limit goes alone", async () => {
    const jobs = [
      ["a", { cost: 99, takes: 10, says: tokens(10, "1s", 12) }],
      ["b", { cost: 4 }],
    ];
    const waiting = [...late("c", { cost: 6 }), ...late("d", { cost: 20 }), ...late("e", { cost: 0 })];
    expect(await logOf(generous(), ...jobs, ...waiting)).toBe("a@0 b@0 c@20 d@1010 e@2010");
  });

  test("of tokens let no small call overtake a large one, and output tokens are not spent", async () => {
    const output = {
      headers: { "anthropic-ratelimit-output-tokens-remaining": 1, "anthropic-ratelimit-output-tokens-reset": 9 },
    };
    const jobs = [
      ["a", { says: both(tokens(5, "1s", 9), output) }],
      ...late("b", { cost: 6 }),
      ...late("cd", { cost: 3 }),
    ];
    expect(await logOf(generous(), ...jobs)).toBe("a@0 b@1000 c@1000 d@2000");
  });

  test.each([
    ["before the headers", 5, "c@20"],
    ["after them", 30, "c@30"],
  ])("of tokens count the real cost of a later call that is reported %s", async (_, takes, expected) => {
    const jobs = [
      ["z", { cost: 9, says: { cost: 0 } }],
      ["a", { takes: 10, says: tokens(10, "1s") }],
      ["b", { cost: 8, takes, says: { cost: 2 } }],
    ];
    expect(await logOf(generous(), ...jobs, ...late("c", { cost: 8 }), ...late("d"))).toBe(
      `z@0 a@0 b@0 ${expected} d@1010`,
    );
  });

  test("of tokens have a call's own real cost already", async () => {
    const api = generous();
    await api.run((context) => [tokens(5, "1s"), { cost: 1 }].map((says) => reportUsage(context, says)), { cost: 9 });
    expect(await logOf(api, ["a", { cost: 6 }])).toBe("a@1000");
  });

  test("of tokens get nothing back from a call of the window before, and do from one of their own", async () => {
    const jobs = [["a", { says: tokens(9, "1s", 10) }], ...late("b", { cost: 9, takes: 1100, says: { cost: 0 } })];
    const next = [...late("c", { cost: 8, takes: 500, says: { cost: 1 } }), ...late("d", { cost: 8 })];
    expect(await logOf(generous(), ...jobs, ...next)).toBe("a@0 b@20 c@1000 d@1500");
  });

  test("whose reset has passed give the limit, less what has started since", async () => {
    const jobs = [["a", { takes: 10, says: calls(0, 0, 2) }], "b", ...late("cd")];
    expect(await logOf(limiter(9), ...jobs)).toBe("a@0 b@0 c@20 d@1010");
  });

  test.each([
    [1500, "c@2000 d@2000"],
    [500, "c@2000 d@2005"],
  ])("forget a quota that a reply at %i no longer states, if its reset has passed", async (after, expected) => {
    const jobs = [
      ["a", { says: calls(1, 1) }],
      ["b", { after, says: tokens(9, "9s") }],
      ...late("cd", { after: 2000, takes: 5 }),
    ];
    expect(await logOf(limiter(9), ...jobs)).toBe(`a@0 b@${after} ${expected}`);
  });
});

test.each([
  [5, "the call's usage, got 5"],
  [{ tokens: 5 }, 'got "tokens": reportUsage takes { cost, headers }'],
  ...[-1, Number.NaN, Infinity, "5", null].map((cost) => [
    { cost },
    /a cost of 0 or more at cost, .*pass undefined to keep/,
  ]),
  ...["x", new Response(), Promise.resolve()].map((headers) => [
    { cost: 10, headers },
    /the headers of a reply at headers, .*pass response.headers/,
  ]),
])("the usage %o is refused, and changes nothing", async (usage, message) => {
  const api = byCost();
  await expect(api.run((context) => reportUsage(context, usage))).rejects.toThrow(message);
  expect(await logOf(api, "a")).toBe("a@0");
});

test("a context with no limiter's callback behind it is refused", async () => {
  const own = { running: 0, waiting: 0, run: async (f) => f({ signal: new AbortController().signal, limiter: own }) };
  const [bare, foreign] = await Promise.all(
    [{}, { limiter: own }].map((options) => mapAsync([1], (_, __, context) => context, options)),
  );
  for (const context of [undefined, 0, { limiter: limiter(1) }, ...bare, ...foreign])
    expect(() => reportUsage(context, {})).toThrow(/the context of a limiter's callback.*give \{ limiter/);
});
