// Wend's main job and a little of the rest, for any runtime. `load` is that runtime's `import` or `require`.
// It is a plain script that sets a global, so that a module of either kind, and a page, can all load it.
globalThis.smoke = async (load) => {
  const wend = await load("wend");
  const { traverse, nest, maps, arrays, records, concurrently, allErrors, err, ok } = wend;
  const { Dictionary, dictionaries } = await load("wend/dictionary");
  const { MismatchError } = await load("wend/kernel");

  let running = 0;
  let mostAtOnce = 0;
  const idsByRole = new Map([
    ["admin", [1, 2]],
    ["guest", [3]],
  ]);
  const users = await traverse(nest(maps, arrays), concurrently({ concurrency: 2 }), idsByRole, async (id) => {
    mostAtOnce = Math.max(mostAtOnce, ++running);
    await new Promise((done) => setTimeout(done, 1));
    running--;
    return `user ${id}`;
  });

  const parse = (text) => (/^\d+$/.test(text) ? ok(Number(text)) : err("not a number"));
  const { issues } = traverse(records, allErrors, { PORT: "http", TTL: "9" }, parse);

  let cancelled;
  const failing = wend.mapAsync(
    [true, false],
    async (waits, _, { signal }) => {
      if (!waits) throw "stop";
      cancelled = await new Promise((done) => signal.addEventListener("abort", () => done(signal.reason)));
    },
    { drain: true },
  );
  await failing.catch(() => {});

  const streamed = [];
  for await (const n of wend.stream([1, 2, 3], async (n) => n * 2)) if (streamed.push(n) === 2) break;

  // The second call comes after many microtasks, and still shares the first one's query.
  const batchOf = wend.batched((ids) => ids.map(() => ids), { inOrder: true });
  const late = async () => {
    for (let count = 0; count < 500; count++) await undefined;
    return batchOf(2);
  };
  const [batch] = await Promise.all([batchOf(1), late()]);

  const letters = Dictionary.empty(wend.naturalOrdering).set(2, "b").set(1, "a");
  return {
    users: [...users],
    mostAtOnce,
    issues: wend.formatIssues(issues),
    cancelled,
    streamed,
    batch,
    dictionary: [...wend.map(dictionaries, letters, (letter) => letter.toUpperCase())],
    oneErrorClass: wend.tryResult(() => wend.map(maps, [], String)).error instanceof MismatchError,
  };
};
