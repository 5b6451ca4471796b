import { arrays, combinations } from "@wend/array";
import { ask, makeState, runReader, runState, runWriter, tell, withReader, withState, withWriter } from "@wend/control";
import {
  backwards,
  foldLeft,
  foldRight,
  layer,
  mapAccumLeft,
  mapAccumRight,
  nest,
  toArray,
  traverse,
  withInput,
} from "@wend/core";
import { derive, each, element, fields, optional } from "@wend/derive";
import { Dictionary, dictionaries } from "@wend/dictionary";
import { HashQueue, hashQueues } from "@wend/hash-queue";
import { iterables } from "@wend/iterable";
import { arrayMonoid, err, naturalOrdering, none, ok, some } from "@wend/kernel";
import { maps } from "@wend/map";
import { allPresent, fromNullable, nullables, options } from "@wend/option";
import { associationLists, pairs, withLog } from "@wend/pair";
import { LinkedQueue, queues } from "@wend/queue";
import { allErrors, firstError, results } from "@wend/result";
import { binaryTrees, trees } from "@wend/tree";
import { Zipper, zippers } from "@wend/zipper";
import { expect } from "vitest";
import { haskell, named } from "./callbacks.fixture.js";

const same = (value) => value;
const plain = (shape) => [{ shape, decode: same, encode: same }];
const inMap = (shape) => ({ shape, decode: (entries) => new Map(entries), encode: (map) => [...map] });
const toMaybe = (option, encode = same) => (option.some ? { just: encode(option.value) } : null);
const toEither = (result, encode = same) => (result.ok ? { right: encode(result.value) } : { left: result.error });

/** For each Haskell container, every Wend shape that stands for it. */
const containers = {
  list: [
    ...plain(arrays),
    { shape: queues, decode: LinkedQueue.from, encode: Array.from },
    { shape: zippers, decode: Zipper.from, encode: Array.from },
    { shape: iterables, decode: (list) => list.values(), encode: same },
  ],
  map: [
    inMap(maps),
    { shape: dictionaries, decode: (entries) => Dictionary.from(naturalOrdering, entries), encode: Array.from },
    { shape: hashQueues, decode: HashQueue.from, encode: Array.from },
    ...plain(associationLists),
  ],
  maybe: [
    { shape: options, decode: (maybe) => (maybe ? some(maybe.just) : none), encode: (option) => toMaybe(option) },
    { shape: nullables, decode: (maybe) => maybe?.just ?? null, encode: (value) => toMaybe(fromNullable(value)) },
  ],
  either: [
    {
      shape: results,
      decode: (either) => ("left" in either ? err(either.left) : ok(either.right)),
      encode: (result) => toEither(result),
    },
  ],
  pair: plain(pairs),
  rose: [...plain(trees), ...plain(derive((self) => fields({ value: element, children: each(arrays, self) })))],
  binary: [
    ...plain(binaryTrees),
    ...plain(derive((self) => optional(fields({ left: self, value: element, right: self })))),
  ],
  compose: [inMap(nest(maps, arrays)), ...plain(nest(associationLists, arrays))],
};

const writer = withLog(arrayMonoid());
const accumulating =
  (run) =>
  ({ shape, source, encode, f, init }) => {
    const [state, value] = run(shape, source, init, f);
    return { state, value: encode(value) };
  };
const logging =
  (effect, inner = (value, encode) => encode(value)) =>
  ({ shape, source, encode, f }) => {
    const [log, value] = traverse(shape, effect, source, f);
    return { value: inner(value, encode), log };
  };

const operations = {
  toList: ({ shape, source }) => toArray(shape, source),
  foldl: ({ shape, source, f, init }) => foldLeft(shape, source, init, f),
  foldr: ({ shape, source, f, init }) => foldRight(shape, source, init, (total, x) => f(x, total)),
  mapAccumL: accumulating(mapAccumLeft),
  mapAccumR: accumulating(mapAccumRight),
  traverseMaybe: ({ shape, source, encode, f }) => toMaybe(traverse(shape, allPresent, source, f), encode),
  traverseEither: ({ shape, source, encode, f }) => toEither(traverse(shape, firstError, source, f), encode),
  traverseValidation({ shape, source, encode, f }) {
    const outcome = traverse(shape, allErrors, source, f);
    return outcome.ok ? { success: encode(outcome.value) } : { failure: outcome.issues.map(({ error }) => error) };
  },
  traverseWriter(context) {
    const { shape, again, encode, f } = context;
    const told = (x) => withWriter.map(tell(f(x)[0]), () => f(x)[1]);
    const [log, value] = runWriter(arrayMonoid(), traverse(shape, withWriter, again(), told));
    expect(logging(writer)(context)).toStrictEqual({ value: encode(value), log });
    return { value: encode(value), log };
  },
  traverseBackwardsWriter: logging(backwards(writer)),
  traverseComposeWriterMaybe: logging(layer(writer, allPresent), toMaybe),
  traverseState: accumulating((shape, source, init, f) =>
    runState(
      traverse(shape, withState, source, (x) => makeState(f(x))),
      init,
    ),
  ),
  traverseReader({ shape, source, again, encode, f, env }) {
    const read = encode(
      runReader(
        traverse(shape, withReader, source, (x) => ask(f(x))),
        env,
      ),
    );
    expect(encode(traverse(shape, withInput, again(), f)(env))).toStrictEqual(read);
    return read;
  },
  traverseList: ({ shape, source, encode, f }) =>
    traverse(shape, combinations, source, f).map((value) => encode(value)),
};

/** Replays one line of traverse.jsonl. */
export function replayTraversals({ container, input, cases }) {
  expect(cases.length).toBeGreaterThan(0);
  for (const { shape, decode, encode } of named(containers, "container", container)) {
    for (const { op, args = {}, result } of cases) {
      const callback = args.f && named(haskell, "callback", args.f);
      const f = args.ok ? callback(named(haskell, "callback", args.ok)) : callback;
      const actual = named(
        operations,
        "operation",
        op,
      )({ ...args, shape, source: decode(input), again: () => decode(input), encode, f });
      expect(actual, `${op} ${JSON.stringify(args)}`).toStrictEqual(result);
    }
  }
}
