import { bindShape } from "@wend/container";
import { AbsentError, DuplicateKeyError, err, ok, proceed, stop, tryResult } from "@wend/kernel";
import { matchResult, resultOr } from "@wend/result";
import { expect, vi } from "vitest";
import { base, named } from "./callbacks.fixture.js";

export const toOption = (option, encode = (value) => value) => (option.some ? { some: encode(option.value) } : null);

/** Base has an operation with an index and one without, where Wend has one. */
export const withIndexed = (operations, names) => ({
  ...operations,
  ...Object.fromEntries(Object.entries(names).map(([indexed, plain]) => [indexed, operations[plain]])),
});

/** The queries that every container shares, on `state.main`. `list` gives a container's contents as the vectors do. */
export function queries(shape, list) {
  const bound = bindShape(shape);
  const stopping = (stopAt, stopped, going) => (total, x) =>
    stopAt(x) ? stopped([total, x]) : going(base.mix(total, x));
  const plain = {
    length: ({ main }) => bound.size(main),
    is_empty: ({ main }) => bound.isEmpty(main),
    mem: ({ main }, { x }) => bound.includes(main, x),
    fold: ({ main }, { init, f }) => bound.foldLeft(main, init, f),
    fold_until: ({ main }, args) =>
      bound.foldUntil(
        main,
        args.init,
        stopping(args.stop, (stopped) => stop({ stopped }), proceed),
        (finished) => ({ finished }),
      ),
    fold_result: ({ main }, args) =>
      matchResult(
        bound.foldResult(main, args.init, stopping(args.stop, err, ok)),
        (value) => ({ ok: value }),
        (error) => ({ error }),
      ),
    exists: ({ main }, { f }) => bound.exists(main, f),
    for_all: ({ main }, { f }) => bound.every(main, f),
    count: ({ main }, { f }) => bound.count(main, f),
    sum: ({ main }, { f }) => bound.sum(main, f),
    find: ({ main }, { f }) => toOption(bound.find(main, f)),
    findi: ({ main }, { f }) => toOption(bound.findEntry(main, f)),
    find_map: ({ main }, { f }) => toOption(bound.findMap(main, f)),
    min_elt: ({ main }, { compare }) => toOption(bound.minimum(main, compare)),
    max_elt: ({ main }, { compare }) => toOption(bound.maximum(main, compare)),
    map: ({ main }, { f }) => list(bound.map(main, f)),
    filter: ({ main }, { f }) => list(bound.filter(main, f)),
    filter_map: ({ main }, { f }) => list(bound.filterMap(main, f)),
    concat_map: ({ main }, { f }) => list(bound.concatMap(main, (x, i) => bound.fromArray(f(x, i)))),
    partition_tf: ({ main }, { f }) => bound.partition(main, f).map(list),
    partition_map: ({ main }, { f }) => bound.partitionMap(main, f).map(list),
  };
  return withIndexed(plain, {
    foldi: "fold",
    existsi: "exists",
    for_alli: "for_all",
    counti: "count",
    find_mapi: "find_map",
    mapi: "map",
    filteri: "filter",
    filter_mapi: "filter_map",
    concat_mapi: "concat_map",
    partitioni_tf: "partition_tf",
    partition_mapi: "partition_map",
  });
}

/** Only an error that a vector can mean counts as raising, and not a mistake in the replay. */
const isRaise = (error) =>
  error instanceof AbsentError ||
  error instanceof RangeError ||
  error instanceof DuplicateKeyError ||
  error.message === "callback";

/** Replays one trace. A kind has `empty`, `list` and `operations`, each of which gets `{ main, other }` and its arguments. */
export function replayTrace({ empty, list, operations }, { steps, final, final_other }) {
  const state = { main: empty(), other: empty() };
  for (const [number, { op, args = {}, result, calls }] of steps.entries()) {
    const operation = named(operations, "operation", op);
    const given = { ...args };
    for (const role of ["f", "stop", "compare", "combine"])
      if (role in args) given[role] = vi.fn(named(base, "callback", args[role]));
    const outcome = tryResult(() => operation(state, given) ?? null);
    if (!outcome.ok && !isRaise(outcome.error)) throw outcome.error;
    const where = `step ${number}: ${op} ${JSON.stringify(args)}`;
    expect(resultOr(outcome, "raises"), where).toStrictEqual(result);
    if (calls !== undefined)
      expect(given.f ?? given.stop ?? given.combine ?? given.compare, where).toHaveBeenCalledTimes(calls);
    for (const structure of Object.values(state)) structure.checkInvariant?.();
  }
  expect(list(state.main)).toStrictEqual(final);
  if (final_other) expect(list(state.other)).toStrictEqual(final_other);
}

/** A step that replaces one of the two containers. */
export const assigning = (name, make) => (state, args) => {
  state[name] = make(state, args);
};
