import { combinations, zipped } from "@wend/array";
import {
  concurrently,
  concurrentlyUntil,
  concurrentTasks,
  runTask,
  sequentially,
  sequentialTasks,
  task,
} from "@wend/async";
import { ask, makeState, runReader, runState, runWriter, tell, withReader, withState, withWriter } from "@wend/control";
import {
  backwards,
  constant,
  defineApplicative,
  force,
  identity,
  layer,
  lazily,
  together,
  withInput,
} from "@wend/core";
import { arrayMonoid, sumMonoid } from "@wend/kernel";
import { allPresent, none, some } from "@wend/option";
import { withLog } from "@wend/pair";
import { allErrors, err, firstError, ok } from "@wend/result";
import { foreignEffects } from "./foreign.fixture.js";
import { shapes } from "./shapes.fixture.js";

const thunks = defineApplicative({ of: (value) => () => value, map2: (a, b, f) => () => f(a(), b()) });

const halting = defineApplicative({
  of: ok,
  map2: (a, b, f) => (a.ok ? (b.ok ? ok(f(a.value, b.value)) : b) : a),
  halts: (result) => !result.ok,
});

const result = { succeed: ok, fail: err, run: (outcome) => outcome };
const list = { succeed: (value) => [value], fail: () => [], run: (all) => (all.length ? ok(all[0]) : err()) };
const promise = {
  succeed: async (value) => value,
  fail: (error) => Promise.reject(error),
  run: (pending) => pending.then(ok, err),
  async: true,
};
const tasks = {
  succeed: (value) => task(async () => value),
  fail: (error) => task(() => Promise.reject(error)),
  run: (pending) => runTask(pending).then(ok, err),
  async: true,
  deferred: true,
  reports: true,
  checked: true,
};
const program = { deferred: true, checked: true };
const stopping = { failFast: true, reports: true, checked: true };

/**
 * One entry for each effect. `succeed` and `fail` make what a callback returns, and `run` turns the traversal's
 * outcome into a Result. `reports` says that a failure carries the first error, `checked` that a callback's result
 * can be of the wrong kind, and `deferred` that the outcome can be run again.
 */
export const effects = Object.entries({
  identity: { effect: identity, succeed: (value) => value, run: ok },
  firstError: { effect: firstError, ...result, ...stopping },
  allErrors: { effect: allErrors, ...result, checked: true, lists: true },
  allPresent: {
    effect: allPresent,
    succeed: some,
    fail: () => none,
    run: (option) => (option.some ? ok(option.value) : err()),
    failFast: true,
    checked: true,
  },
  combinations: { effect: combinations, ...list, failFast: true, checked: true },
  zipped: { effect: zipped, ...list, failFast: true, checked: true },
  withLog: { effect: withLog(sumMonoid), succeed: (value) => [1, value], run: (pair) => ok(pair[1]), checked: true },
  withInput: { effect: withInput, succeed: (value) => () => value, run: (f) => ok(f()), deferred: true, checked: true },
  lazily: { effect: lazily, succeed: lazily.of, run: (lazy) => ok(force(lazy)), deferred: true, checked: true },
  "a deferred defineApplicative": { effect: thunks, succeed: thunks.of, run: (thunk) => ok(thunk()), deferred: true },
  "a halting defineApplicative": { effect: halting, ...result, failFast: true, reports: true },
  "backwards(backwards(firstError))": { effect: backwards(backwards(firstError)), ...result, ...stopping, eager: true },
  "layer(firstError, allPresent)": {
    effect: layer(firstError, allPresent),
    succeed: (value) => ok(some(value)),
    fail: err,
    run: (outer) => (outer.ok ? ok(outer.value.value) : outer),
    ...stopping,
  },
  "together(identity, constant)": {
    effect: together(identity, constant(arrayMonoid())),
    succeed: (value) => [value, [value]],
    run: (pair) => ok(pair[0]),
    checked: true,
  },
  withState: {
    effect: withState,
    succeed: (value) => makeState((n) => [n + 1, value]),
    run: (state) => ok(runState(state, 0)[1]),
    ...program,
  },
  withReader: {
    effect: withReader,
    succeed: (value) => ask(() => value),
    run: (reader) => ok(runReader(reader, 0)),
    ...program,
  },
  withWriter: {
    effect: withWriter,
    succeed: (value) => withWriter.map(tell(1), () => value),
    run: (writer) => ok(runWriter(sumMonoid, writer)[1]),
    ...program,
  },
  sequentially: { effect: sequentially, ...promise, failFast: true, reports: true, limit: 1 },
  "concurrently()": { effect: concurrently(), ...promise, reports: true, limit: Infinity },
  "concurrently({ concurrency: 2 })": { effect: concurrently({ concurrency: 2 }), ...promise, reports: true, limit: 2 },
  "concurrentlyUntil(firstError)": {
    effect: concurrentlyUntil(firstError, { concurrency: 1 }),
    succeed: async (value) => ok(value),
    fail: async (error) => err(error),
    run: (pending) => pending.catch(err),
    async: true,
    failFast: true,
    reports: true,
    limit: 1,
  },
  sequentialTasks: { effect: sequentialTasks, ...tasks, failFast: true, limit: 1 },
  concurrentTasks: { effect: concurrentTasks({ concurrency: 2 }), ...tasks, limit: 2 },
  "layer(concurrently, allErrors)": {
    effect: layer(concurrently({ concurrency: 2 }), allErrors),
    succeed: async (value) => ok(value),
    fail: async (error) => err(error),
    run: (pending) => pending.catch(err),
    async: true,
    lists: true,
  },
  ...foreignEffects,
}).map(([name, rest]) => ({ name, ...rest }));

/** Every pair of a shape and an effect that passes `wanted`, as rows for `test.each`. */
export const pairsWhere = (wanted = () => true) =>
  shapes.flatMap((s) => effects.filter((e) => wanted(s, e)).map((e) => [`${s.name} with ${e.name}`, s, e]));

/** What was thrown, or for an async effect what it rejected with. An async effect must not throw. */
export async function failureOf(e, start) {
  if (e.async) return (await e.run(start())).error;
  try {
    await e.run(start());
  } catch (error) {
    return error;
  }
}
