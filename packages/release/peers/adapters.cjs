// Runs each adapter against whichever version of its library is installed. `load` is `require` or `import`.
const { deepStrictEqual: equal, rejects, throws } = require("node:assert");

function* countdown(from) {
  for (let n = from; ; n--) yield n;
}

function* upTo(end) {
  for (let n = 0; n < end; n++) yield n;
}

function burn(milliseconds) {
  for (const end = performance.now() + milliseconds; performance.now() < end; );
}

module.exports = async (load) => {
  const { arrays, filter, foldM, iterables, layer, map, records, traverse, traverseVoid } = await load("wend");
  const issues = [{ path: ["b"], error: "low" }];
  const source = { a: 1, b: 0 };

  {
    const adapter = await load("wend/interop/effect");
    const { Effect, Either, Fiber, Option, Result } = await load("effect");
    const [succeed, fail] = Result ? [Result.succeed, Result.fail] : [Either.right, Either.left];
    const check = (n) => (n ? succeed(n) : fail("low"));
    const work = (n) => (n ? Effect.succeed(n) : Effect.fail("low"));
    equal(traverse(arrays, adapter.firstError, [1], check), succeed([1]));
    equal(traverse(records, adapter.firstError, source, check), fail("low"));
    equal(traverse(records, adapter.allErrors, source, check), fail(issues));
    equal(map(adapter.results, succeed(1), String), succeed("1"));
    equal(traverse(adapter.options, adapter.allPresent, Option.some(1), Option.some), Option.some(Option.some(1)));
    throws(() => traverse(arrays, adapter.firstError, [1], work), Result ? /an Effect Result/ : /an Effect Either/);
    const settled = (n) => (Effect.result ?? Effect.either)(work(n));
    const both = layer(adapter.concurrentEffects({ concurrency: 2 }), adapter.allErrors);
    equal(await Effect.runPromise(traverse(records, both, source, settled)), fail(issues));
    equal(Effect.runSync(foldM(arrays, adapter.sequentialEffects, [1, 2], 0, (a, b) => work(a + b))), 3);
    for (const concurrency of [1, 3, Infinity]) {
      const effects = adapter.concurrentEffects({ concurrency });
      let calls = 0;
      const slow = (milliseconds) => () => Effect.sync(() => burn(milliseconds) ?? calls++);
      Effect.runSync(traverseVoid(iterables, effects, upTo(5000), slow(0.03)));
      equal(calls, 5000);
      const endless = () => traverseVoid(iterables, effects, upTo(Infinity), slow(1));
      await rejects(Effect.runPromise(Effect.timeout(endless(), 20)), (error) => /Timeout/.test(error));
      const fiber = Effect.runFork(endless());
      await new Promise((done) => setTimeout(done, 20));
      equal(
        (await Effect.runPromise(Effect.flatMap(Fiber.interrupt(fiber), () => Fiber.await(fiber))))._tag,
        "Failure",
      );
    }
    for (const concurrency of [2, Infinity]) {
      const effects = adapter.concurrentEffects({ concurrency });
      const later = (n) => Effect.flatMap(Effect.sleep(1), () => work(n));
      equal(await Effect.runPromise(traverse(arrays, effects, [1, 2, 3], later)), [1, 2, 3]);
      await rejects(Effect.runPromise(traverseVoid(iterables, effects, [1, 2, 0].values(), later)), /low/);
      let [running, most] = [0, 0];
      const counted = () =>
        Effect.promise(async () => {
          most = Math.max(most, ++running);
          // It is long enough for all to start on a busy machine.
          await new Promise((done) => setTimeout(done, 200));
          running--;
        });
      await Effect.runPromise(traverseVoid(iterables, effects, [1, 2, 3, 4, 5].values(), counted));
      equal(most, Math.min(concurrency, 5));
      await rejects(Effect.runPromise(traverseVoid(iterables, effects, countdown(50), later)), /low/);
    }
  }

  {
    const adapter = await load("wend/interop/neverthrow");
    const { err, ok, okAsync } = await load("neverthrow");
    const check = (n) => (n ? ok(n) : err("low"));
    equal(traverse(arrays, adapter.firstError, [1], check), ok([1]));
    equal(traverse(records, adapter.allErrors, source, check), err(issues));
    equal(map(adapter.results, ok(1), String), ok("1"));
    equal(await traverse(arrays, adapter.firstErrorAsync(), [1], okAsync).map(String), ok("1"));
    equal(await traverse(records, adapter.allErrorsAsync(), source, check), err(issues));
    equal(await foldM(arrays, adapter.firstErrorSequentially, [1, 2], 0, (a, b) => okAsync(a + b)), ok(3));
  }

  {
    const adapter = await load("wend/interop/fp-ts");
    const [A, E] = [await load("fp-ts/lib/Array.js"), await load("fp-ts/lib/Either.js")];
    const [lists, eithers] = [adapter.fromTraversable(A.Traversable), adapter.fromApplicative(E.Applicative)];
    equal(traverse(lists, eithers, [1], E.right), E.right([1]));
    equal(adapter.toTraversable(records).traverse(E.Applicative)(source, E.right), E.right(source));

    const { traversableLaws } = await load("wend/laws");
    const fc = await load("fast-check");
    const options = { container: (element) => fc.array(element), seed: 1, numRuns: 10 };
    for (const law of traversableLaws(lists, options)) await law.check();
    const dropping = { ...A.Traversable, traverse: (F) => () => F.of([]) };
    const laws = traversableLaws(adapter.fromTraversable(dropping), options);
    throws(laws.find(({ name }) => name.includes("own traverse")).check, /source = \[0\]/);
  }

  {
    const adapter = await load("wend/interop/immutable");
    const immutable = await load("immutable");
    const { List, Map: HashMap, OrderedMap } = immutable.default ?? immutable;
    equal(map(adapter.immutableLists, List([1]), String).equals(List(["1"])), true);
    equal(filter(adapter.immutableMaps, HashMap(source), (n) => n > 0).equals(HashMap({ a: 1 })), true);
    const ordered = map(adapter.immutableOrderedMaps, OrderedMap({ b: 1, a: 2 }), String);
    equal(ordered.equals(OrderedMap({ b: "1", a: "2" })), true);
    throws(() => map(adapter.immutableMaps, List([1]), String), /an Immutable.js Map/);
  }

  {
    const { fromRateLimiter } = await load("wend/interop/rate-limiter-flexible");
    const { limiter, mapAsync } = await load("wend");
    const library = await load("rate-limiter-flexible");
    const { RateLimiterMemory } = library.default ?? library;
    const under = (store) => ({ limiter: limiter(2, { rate: fromRateLimiter(store) }) });
    const refilling = new RateLimiterMemory({ points: 2, duration: 0.05 });
    await refilling.consume("wend", 2);
    equal(await mapAsync([1, 2, 3], async (n) => -n, under(refilling)), [-1, -2, -3]);
    const once = new RateLimiterMemory({ points: 2, duration: 0 });
    await rejects(
      mapAsync([1, 2, 3], async (n) => -n, under(once)),
      /never refills/,
    );
  }
};
