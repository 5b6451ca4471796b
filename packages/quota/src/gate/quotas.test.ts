import { arrays } from "@wend/array";
import {
  concurrentTasks,
  forEachAsync,
  limiter,
  mapAsync,
  mapSettled,
  retrying,
  runTask,
  stream,
  task,
} from "@wend/async";
import { traverse } from "@wend/core";
import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { seeded } from "../../../tooling/src/seeded.fixture.js";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const between = (min, max) => fc.integer({ min, max });
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const limit = fc.constantFrom(1, 2, 3, Infinity);
const rates = fc.array(
  fc.oneof(
    fc.record({ calls: between(1, 4), per: between(1, 12) }),
    fc.record({ cost: between(3, 7), per: between(1, 12) }),
  ),
  { maxLength: 2 },
);
const quota = fc.record({
  concurrency: limit,
  rate: rates,
  perKey: sometimes(fc.record({ concurrency: limit, rate: rates })),
});
const piece = {
  key: fc.constantFrom("a", "b", "c"),
  cost: between(0, 3),
  takes: between(0, 6),
  fails: fc.constantFrom(0, 0, 1, 2),
};
const measures = { keyOf: ({ key }) => key, costOf: ({ cost }) => cost };

/** Keeps its own books of what has started and what is at work, and tells by them whether a call may start now. */
function auditor({ concurrency, rate, perKey }) {
  const starts = [];
  const working = new Set();
  const pauses = [];
  const faults = [];
  const allows = (limits, { cost }, counts) => {
    const within = (per) => starts.filter((start) => start.at > performance.now() - per && counts(start));
    const fits = ({ calls, cost: most, per }) =>
      calls ? within(per).length < calls : within(per).reduce((sum, start) => sum + start.cost, cost) <= most;
    return [...working].filter(counts).length < limits.concurrency && limits.rate.every(fits);
  };
  const isPaused = ({ key }) =>
    pauses.some((pause) => (!perKey || pause.key === key) && pause.until > performance.now());
  const keyAllows = (job) => !perKey || (!isPaused(job) && allows(perKey, job, ({ key }) => key === job.key));
  const wholeAllows = (job) => !isPaused(job) && allows({ concurrency, rate }, job, () => true);
  const work = async (job, meanwhile) => {
    if (!keyAllows(job) || !wholeAllows(job)) faults.push(`${JSON.stringify(job)} started at ${performance.now()}`);
    const start = { ...job, at: performance.now() };
    starts.push(start);
    working.add(start);
    meanwhile?.();
    if (job.takes) await sleep(job.takes);
    working.delete(start);
  };
  return { work, keyAllows, wholeAllows, pauses, faults, starts };
}

async function expectAllOver(api, outcomes) {
  const report = vi.fn();
  // More may be started while these are awaited.
  (async () => {
    for (const outcome of outcomes) await outcome.catch(() => {});
    await api.idle();
  })().then(report);
  for (let i = 0; i < 5000 && !report.mock.calls.length; i++) await vi.advanceTimersByTimeAsync(5);
  expect([report.mock.calls.length, api.running, api.waiting]).toEqual([1, 0, 0]);
  // Timers of the scheduler's pauses are gone after a turn.
  await vi.advanceTimersByTimeAsync(1);
  expect(vi.getTimerCount()).toBe(0);
}

test("over random rules, aborts and retries, nothing starts too soon, and nothing waits when it could start", async () => {
  const call = fc.record({
    way: fc.constantFrom("run", "array", "pulled"),
    at: between(0, 10),
    abortAt: sometimes(between(0, 30)),
    concurrency: limit,
    jobs: fc.array(fc.record({ ...piece, retryAfter: sometimes(between(1, 9)) }), { minLength: 1, maxLength: 6 }),
  });
  const holds = async (rules, calls) => {
    const { concurrency, ...options } = rules;
    const api = limiter(concurrency, options);
    const books = auditor(rules);
    const outcomes = [];
    const begin = ({ way, jobs: given, concurrency: own, abortAt }) => {
      const controller = new AbortController();
      const jobs = given.map((job) => ({ ...job, tries: 0, readyAt: 0, state: "new" }));
      const attempt = async (job) => {
        job.state = "working";
        await books.work(job);
        job.state = job.tries++ < job.fails ? "resting" : "done";
        if (job.state === "done") return;
        job.readyAt = performance.now() + (job.retryAfter ?? 2);
        throw { job, headers: job.retryAfter && { "Retry-After": String(job.retryAfter / 1000) } };
      };
      const when = ({ job }) => !job.retryAfter || books.pauses.push({ key: job.key, until: job.readyAt });
      const f = retrying(attempt, { delay: 2, when });
      const { signal } = controller;
      if (way === "run")
        for (const job of jobs) outcomes.push(api.run((context) => f(job, context), { ...job, signal }));
      else
        outcomes.push(
          mapAsync(way === "array" ? jobs : jobs.values(), f, { limiter: api, concurrency: own, signal, ...measures }),
        );
      for (const outcome of outcomes) outcome.catch(() => {});
      return { jobs, controller, abortAt, lanes: way === "run" ? Infinity : own };
    };
    /** The jobs that only the limiter holds back. */
    const asking = ({ jobs, controller, lanes }) => {
      if (controller.signal.aborted) return [];
      const hasLane = jobs.filter(({ state }) => state === "working" || state === "resting").length < lanes;
      return jobs.filter(({ state, readyAt }) =>
        state === "new" ? hasLane : state === "resting" && readyAt <= performance.now(),
      );
    };
    const begun = [];
    for (let time = 0; time < 60; time++) {
      for (const one of calls) if (one.at === time) begun.push(begin(one));
      for (const { abortAt, controller } of begun) if (abortAt === time) controller.abort();
      await vi.advanceTimersByTimeAsync(0);
      // A job may rightly wait behind a larger one, so some job must start only if none is too large.
      const waiting = begun.flatMap(asking);
      const free = waiting.filter(({ key }) => waiting.every((job) => job.key !== key || books.keyAllows(job)));
      const unsure = waiting.filter((job) => books.keyAllows(job) && !books.wholeAllows(job));
      if (!unsure.length) expect(free, `waiting at ${time}`).toEqual([]);
      await vi.advanceTimersByTimeAsync(1);
    }
    await expectAllOver(api, outcomes);
    expect(books.faults).toEqual([]);
    for (const { jobs, controller } of begun)
      if (!controller.signal.aborted)
        expect(jobs.map(({ tries }) => tries)).toEqual(jobs.map(({ fails }) => fails + 1));
  };
  await fc.assert(fc.asyncProperty(quota, fc.array(call, { minLength: 1, maxLength: 4 }), holds), seeded(300));
});

test("over random nestings too, no window or count is exceeded, and everything settles", async () => {
  const ways = {
    map: (jobs, f, options) => mapAsync(jobs, f, { ...options, ...measures }),
    pull: (jobs, f, options) => forEachAsync(jobs.values(), f, { ...options, ...measures }),
    settle: (jobs, f, options) => mapSettled(jobs, f, { ...options, ...measures, stopAfter: 1, concurrency: 2 }),
    stream: (jobs, f, options) => stream(jobs, f, { ...options, ...measures, buffer: 9 }).next(),
    run: (jobs, f, { limiter: lent, signal }, waits) => {
      const runs = jobs.map((job, i) =>
        lent.run((context) => f(job, context), { ...job, signal: i % 2 ? signal : undefined }),
      );
      return waits ? Promise.all(runs) : Promise.resolve(runs.map((run) => run.catch(() => {})).length);
    },
    tasks: (jobs, f, options, waits) =>
      waits
        ? runTask(
            traverse(arrays, concurrentTasks({ ...options, ...measures }), jobs, (job) =>
              task((context) => f(job, context)),
            ),
          )
        : ways.map(jobs, f, options),
  };
  const { job } = fc.letrec((tie) => ({
    job: fc.record({
      ...piece,
      ending: fc.constantFrom("wait", "wait", "wait", "leave", "leave", "fail", "abort"),
      way: fc.constantFrom(...Object.keys(ways)),
      elsewhere: fc.boolean(),
      children: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie("job"), { minLength: 1, maxLength: 3 })),
    }),
  }));
  const holds = async (rules, jobs) => {
    const { concurrency, ...options } = rules;
    const api = limiter(concurrency, options);
    const other = limiter(Infinity);
    const books = auditor(rules);
    const controller = new AbortController();
    const tries = new Map();
    const attempt = async (one, ...rest) => {
      const context = rest.at(-1);
      const { ending, way, children, elsewhere } = one;
      const nested = (inner, waits) =>
        ways[way](children, visit, { ...inner, limiter: inner.own ?? context.limiter }, waits);
      // Work that is left behind is started while its parent is at work, and so must not get that one's slot.
      await books.work(
        { ...one, children: undefined },
        () => ending === "leave" && nested(context, false).catch(() => {}),
      );
      tries.set(one, (tries.get(one) ?? 0) + 1);
      if (tries.get(one) <= one.fails || ending === "fail") throw "again";
      if (ending === "abort") controller.abort();
      if (ending === "leave") return;
      if (!elsewhere || way === "run") await nested(context, true);
      else await other.run((inner) => nested({ ...inner, own: api }, true), context);
    };
    const visit = retrying(attempt, { delay: 3 });
    const outcomes = jobs.map((root, i) =>
      ways.map([root], visit, { limiter: api, signal: i % 2 ? controller.signal : undefined }),
    );
    for (const outcome of outcomes)
      outcome.catch((reason) => expect(["again", "AbortError"]).toContain(reason.name ?? reason));
    await expectAllOver(api, outcomes);
    expect(books.faults).toEqual([]);
  };
  await fc.assert(fc.asyncProperty(quota, fc.array(job, { minLength: 1, maxLength: 4 }), holds), seeded(300));
});
