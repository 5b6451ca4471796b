import { limiter, mapAsync, type RollingRate, retrying } from "@wend/async";
import Bottleneck from "bottleneck";
import pLimit, { type LimitFunction } from "p-limit";
import PQueue from "p-queue";
import pRetry from "p-retry";
import pThrottle from "p-throttle";
import { contender, type Job, numbers } from "../job.js";
import { loads } from "./callbacks.js";

const LIMIT = 8;

/** A rate that no job reaches, so that only its bookkeeping is timed. */
const CALLS = 1e9;
const PER = 1000;
const rate: RollingRate = { calls: CALLS, per: PER };

/** The contenders that are given every call at once. */
const allAtOnce: Job["contenders"] = {
  Wend: contender(numbers, (list, v) => {
    const api = limiter(LIMIT, { rate });
    return Promise.all(list.map((n) => api.run(() => loads[v](n))));
  }),
  "p-queue": contender(numbers, (list, v) => {
    const queue = new PQueue({ concurrency: LIMIT, intervalCap: CALLS, interval: PER });
    return Promise.all(list.map((n) => queue.add(() => loads[v](n))));
  }),
};

export const rateJobs: readonly Job[] = [
  {
    name: "rate that never binds",
    // bottleneck waits for timers between its calls.
    sizes: [1000],
    warmUpSize: 20,
    contenders: {
      ...allAtOnce,
      bottleneck: contender(numbers, async (list, v) => {
        const reservoir = { reservoir: CALLS, reservoirRefreshAmount: CALLS, reservoirRefreshInterval: PER };
        const api = new Bottleneck({ maxConcurrent: LIMIT, ...reservoir });
        const results = await Promise.all(list.map((n) => api.schedule(() => loads[v](n))));
        await api.disconnect();
        return results;
      }),
    },
  },
  {
    name: "rate and retries, none needed",
    sizes: [10_000],
    contenders: {
      Wend: contender(numbers, (list, v) =>
        mapAsync(list, retrying(loads[v]), { limiter: limiter(Infinity, { rate }) }),
      ),
      "p-throttle with p-retry": contender(numbers, (list, v) => {
        const throttled = pThrottle({ limit: CALLS, interval: PER })(loads[v]);
        return Promise.all(list.map((n) => pRetry(() => throttled(n), { retries: 2 })));
      }),
    },
  },
  { name: "rate, all waiting", sizes: [10_000, 300_000], contenders: allAtOnce },
  {
    name: "perKey, a key for each call",
    sizes: [10_000, 300_000],
    contenders: {
      Wend: contender(numbers, (list, v) => {
        const api = limiter(LIMIT, { perKey: { concurrency: 1 } });
        return Promise.all(list.map((n) => api.run(() => loads[v](n), { key: n })));
      }),
      "p-limit": contender(numbers, (list, v) => {
        const whole = pLimit(LIMIT);
        const byKey = new Map<number, LimitFunction>();
        return Promise.all(
          list.map((n) => {
            const own = byKey.get(n) ?? pLimit(1);
            byKey.set(n, own);
            return own(() => whole(() => loads[v](n)));
          }),
        );
      }),
    },
  },
];
