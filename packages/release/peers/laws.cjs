// Runs the law kit against whichever version of fast-check is installed. `load` is `require` or `import`.
const { strictEqual: equal, rejects, throws } = require("node:assert");

module.exports = async (load) => {
  const fc = await load("fast-check");
  const { arrays, defineTraversable, sequentially } = await load("wend");
  const { LawError, applicativeLaws, monoidLaws, traversableLaws } = await load("wend/laws");
  const settings = { seed: 1, numRuns: 20 };
  const checkAll = (laws) => laws.map((law) => law.check());

  const lists = { ...settings, container: (element) => fc.array(element) };
  for (const law of traversableLaws(arrays, lists)) await law.check();

  // A synchronous law throws at once, with a shrunk counterexample and its seed.
  const subtraction = monoidLaws({ empty: 0, combine: (a, b) => a - b }, { ...settings, value: fc.nat() });
  throws(() => checkAll(subtraction), LawError);
  throws(() => checkAll(subtraction), /= 1\n.*Replay with \{ seed: 1 \}/s);
  const addition = monoidLaws({ empty: 0, combine: (a, b) => a + b }, { ...settings, value: fc.nat() });
  for (const outcome of checkAll(addition)) equal(outcome, undefined);

  const reversing = defineTraversable({
    open: (list) => ({ elements: list, rebuild: (values) => [...values].reverse() }),
  });
  await rejects(async () => {
    for (const law of traversableLaws(reversing, lists)) await law.check();
  }, LawError);

  const promises = { ...settings, result: (value) => value.map(async (n) => n) };
  for (const law of applicativeLaws(sequentially(), promises)) await law.check();
  const [unequal] = applicativeLaws(sequentially(), { ...promises, equals: () => false });
  await rejects(async () => unequal.check(), LawError);
};
