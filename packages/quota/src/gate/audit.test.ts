import { arrays } from "@wend/array";
import {
  all,
  concurrentTasks,
  forEachAsync,
  limiter,
  mapAsync,
  mapSettled,
  reportUsage,
  retrying,
  runTask,
  stream,
  task,
  timeLimited,
} from "@wend/async";
import { traverse } from "@wend/core";
import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { seeded } from "../../../tooling/src/seeded.fixture.js";

// Under mutants a test has little time, and these would pass for a kill by being slow.
vi.setConfig({ testTimeout: 120_000 });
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
const stated = fc.record({ remaining: between(0, 6), limit: between(3, 7), reset: between(1, 12) });
/** What a service says of a call. */
const usage = {
  realCost: sometimes(between(0, 5)),
  quotas: sometimes(fc.record({ requests: stated, tokens: stated })),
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
  const hasCostRule = [...rate, ...(perKey?.rate ?? [])].some(({ cost }) => cost);
  /** The newest reply of each key, or with no keys of the whole limiter. */
  const replies = new Map();
  const overrun = new Set();
  const scopeOf = ({ key }) => perKey && key;
  const serverAllows = (job) => {
    const { start, heardAt, overtaken, quotas = {} } = replies.get(scopeOf(job)) ?? {};
    const since = starts.slice(starts.indexOf(start) + 1).filter((other) => scopeOf(other) === scopeOf(job));
    return Object.entries(quotas).every(([unit, { remaining, limit, reset }]) => {
      const amountOf = ({ cost }) => (unit === "requests" ? 1 : hasCostRule ? cost : 0);
      const sinceReset = performance.now() - heardAt - reset;
      const counted = sinceReset < 0 ? since : since.filter(({ at }) => at >= heardAt + reset);
      const left = counted.reduce((rest, one) => rest - amountOf(one), sinceReset < 0 ? remaining : limit);
      // A reply that may have overtaken earlier calls need not be believed in full.
      const isUnsure = unit === "requests" && !job.isStarting && sinceReset < 0 && left <= overtaken;
      // Nor need a limit, once calls have gone past what remained.
      const isDoubted = unit === "requests" && sinceReset >= 0 && overrun.has(scopeOf(job));
      if (isDoubted) return job.isStarting;
      if (isUnsure) return false;
      // With no news, a second after the reset is taken for another window.
      if (sinceReset >= 1000) return true;
      // A call that costs nothing may have been let through before one that has just spent the rest.
      const isJustSpent = job.isStarting && counted.some((one) => one.at === performance.now() && amountOf(one));
      return left >= amountOf(job) && (left > 0 || isJustSpent);
    });
  };
  const report = (start, context) => {
    const { realCost, quotas } = start;
    const headers = Object.entries(quotas ?? {}).flatMap(([unit, values]) =>
      Object.entries({ ...values, reset: `${values.reset}ms` }).map(([part, value]) => [
        `x-ratelimit-${part}-${unit}`,
        value,
      ]),
    );
    start.cost = realCost ?? start.cost;
    start.isHeard = Boolean(quotas);
    if (quotas?.requests.remaining < starts.length - starts.indexOf(start) - 1) overrun.add(scopeOf(start));
    const overtaken = starts
      .slice(0, starts.indexOf(start))
      .filter((one) => !one.isHeard && scopeOf(one) === scopeOf(start)).length;
    if (quotas && starts.indexOf(start) > starts.indexOf(replies.get(scopeOf(start))?.start))
      replies.set(scopeOf(start), { start, heardAt: performance.now(), overtaken, quotas });
    reportUsage(context, { cost: realCost, headers });
  };
  const keyAllows = (job) =>
    !perKey || (!isPaused(job) && serverAllows(job) && allows(perKey, job, ({ key }) => key === job.key));
  const wholeAllows = (job) =>
    !isPaused(job) && (perKey || serverAllows(job)) && allows({ concurrency, rate }, job, () => true);
  const blame = (job, what) => faults.push(`${JSON.stringify(job)} ${what} at ${performance.now()}`);
  /** Work that is no start, such as what a callback does after its children. */
  const goOn = async (job, takes, meanwhile) => {
    const others = [...working];
    if (
      others.length >= concurrency ||
      (perKey && others.filter(({ key }) => key === job.key).length >= perKey.concurrency)
    )
      blame(job, "worked");
    const one = { key: job.key };
    working.add(one);
    meanwhile?.();
    if (takes) await sleep(takes);
    working.delete(one);
  };
  const work = async (job, context, meanwhile) => {
    const starting = { ...job, isStarting: true };
    if (!keyAllows(starting) || !wholeAllows(starting)) blame(job, "started");
    const start = { ...job, at: performance.now() };
    starts.push(start);
    await goOn(job, job.takes, meanwhile);
    if (context) report(start, context);
  };
  return { work, goOn, blame, keyAllows, wholeAllows, pauses, faults, starts };
}

async function expectAllOver(api, outcomes) {
  const report = vi.fn();
  // More may be started while these are awaited.
  (async () => {
    for (const outcome of outcomes) await outcome.catch(() => {});
    await api.idle();
  })().then(report);
  for (let i = 0; i < 5000 && !report.mock.calls.length; i++) await vi.advanceTimersByTimeAsync(i < 50 ? 5 : 200);
  expect([report.mock.calls.length, api.running, api.waiting]).toEqual([1, 0, 0]);
  // Timers of the scheduler's pauses are gone after a turn.
  await vi.advanceTimersByTimeAsync(1);
  expect(vi.getTimerCount()).toBe(0);
}

test("over random rules, reports, aborts and retries, nothing starts too soon or out of turn, and nothing waits when it could start", async () => {
  const call = fc.record({
    way: fc.constantFrom("run", "array", "pulled"),
    at: between(0, 10),
    abortAt: sometimes(between(0, 30)),
    concurrency: limit,
    jobs: fc.array(fc.record({ ...piece, ...usage, retryAfter: sometimes(between(1, 9)) }), {
      minLength: 1,
      maxLength: 6,
    }),
  });
  const holds = async (rules, calls) => {
    const { concurrency, ...options } = rules;
    const api = limiter(concurrency, options);
    const books = auditor(rules);
    const outcomes = [];
    /** Calls that are let through at one moment may start in any order, so these are looked at when it is over. */
    const overtaken = [];
    const begin = ({ way, jobs: given, concurrency: own, abortAt }) => {
      const controller = new AbortController();
      const jobs = given.map((job) => ({ ...job, tries: 0, readyAt: performance.now(), state: "new" }));
      const attempt = async (job, ...rest) => {
        // A traversal asks for one element at a time, so it is known only of runs and retries when they asked.
        const isAhead = (other, call) =>
          (call.way === "run" || other.state === "resting") && other.readyAt < job.readyAt
            ? true
            : call.jobs === jobs &&
              other.state === "new" &&
              job.state === "new" &&
              jobs.indexOf(other) < jobs.indexOf(job);
        for (const call of begun)
          for (const other of asking({ ...call, lanes: Infinity }))
            if ((!rules.perKey || other.key === job.key) && isAhead(other, call)) overtaken.push([other, other.tries]);
        job.state = "working";
        await books.work(job, rest.at(-1));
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
      return { way, jobs, controller, abortAt, lanes: way === "run" ? Infinity : own };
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
      // One that starts and reports at once can stop another that was let through with it.
      const isExcused = books.starts.some(
        ({ at, takes, quotas, realCost }) => at === performance.now() && !takes && (quotas || realCost),
      );
      for (const [job, tries] of overtaken.splice(0))
        if (!isExcused && waiting.includes(job) && job.tries === tries) books.blame(job, "was overtaken");
      // One whose traversal has since filled its lanes keeps its turn.
      const inLine = begun.flatMap((call) => asking({ ...call, lanes: Infinity }));
      const free = waiting.filter(({ key }) => inLine.every((job) => job.key !== key || books.keyAllows(job)));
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
      ...usage,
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
        context,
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

test("callbacks that work after their children and their retries keep the rules of two limiters, and all end", async () => {
  const settle = (pending) => pending.catch(() => {});
  const ways = {
    map: (jobs, f, context) => mapAsync(jobs, f, { ...context, ...measures }),
    pull: (jobs, f, context) => mapSettled(jobs.values(), f, { ...context, ...measures, concurrency: 2 }),
    runs: (jobs, f, context) => Promise.all(jobs.map((job) => context.limiter.run((own) => f(job, own), job))),
    all: (jobs, f, context) =>
      all(
        jobs.map((job) => mapAsync([job], f, { ...context, ...measures })),
        context,
      ),
    async inTurn(jobs, f, context, between) {
      for (const job of jobs) await context.limiter.run((own) => f(job, own), job).then(between);
    },
    async stream(jobs, f, context, between) {
      for await (const _ of stream(jobs, f, { ...context, ...measures, concurrency: 1, buffer: 0 })) await between();
    },
  };
  const { job } = fc.letrec((tie) => ({
    job: fc.record({
      ...piece,
      after: between(0, 3),
      way: fc.constantFrom(...Object.keys(ways)),
      pages: fc.array(fc.record({ fails: piece.fails, timeLimit: sometimes(between(1, 6)) }), { maxLength: 2 }),
      queries: fc.boolean(),
      children: fc.oneof(
        { maxDepth: 3 },
        fc.constant([]),
        fc.array(tie("job"), { minLength: 1, maxLength: 3 }),
        fc.array(tie("job"), { maxLength: 2 }),
      ),
    }),
  }));
  const holds = async (rules, dbRules, jobs) => {
    const [api, db] = [rules, dbRules].map(({ concurrency, ...options }) => limiter(concurrency, options));
    const [books, dbBooks] = [auditor(rules), auditor(dbRules)];
    let done = 0;
    const visit = async (one, ...rest) => {
      const context = rest.at(-1);
      const own = { key: one.key, cost: one.cost, takes: one.takes };
      const goOn = () => books.goOn(own, one.after);
      await books.work(own);
      let isPaid = true;
      for (const { fails, timeLimit = Infinity } of one.pages) {
        let tries = 0;
        const get = async () => {
          const wasPaid = isPaid;
          isPaid = false;
          await (wasPaid ? books.goOn(own, 0) : books.work({ ...own, takes: 0 }));
          if (tries++ < fails) throw "again";
        };
        await settle(timeLimited(retrying(get, { delay: 3 }), timeLimit)(context));
        await goOn();
      }
      if (one.queries) await db.run(() => dbBooks.work(own), { ...context, ...own });
      await ways[one.way](one.children, visit, context, goOn);
      await goOn();
      done++;
    };
    const underBoth = ({ key, cost, takes, fails }) => {
      let tries = 0;
      const attempt = async () => {
        await Promise.all([books, dbBooks].map((each) => each.work({ key, cost, takes })));
        if (tries++ < fails) throw "again";
      };
      return db.run(retrying(attempt, { delay: 3 }), { limiter: api, key, cost });
    };
    const outcomes = [...jobs.map((root) => ways.map([root], visit, { limiter: api })), ...jobs.map(underBoth)];
    await expectAllOver(api, outcomes);
    await expectAllOver(db, []);
    await Promise.all(outcomes);
    const count = (list) => list.reduce((sum, { children }) => sum + count(children), list.length);
    expect([books.faults, dbBooks.faults, done]).toEqual([[], [], count(jobs)]);
  };
  await fc.assert(fc.asyncProperty(quota, quota, fc.array(job, { minLength: 1, maxLength: 4 }), holds), seeded(300));
});
