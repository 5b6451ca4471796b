// Each way that Wend cancels or pauses work, for runtimes whose signals, timers or clocks differ from Node's.
// It is a plain script that sets a global, as smoke.cjs is.
globalThis.cancelling = async (wend) => {
  const { arrays, concurrentlyUntil, err, findAsync, firstError, forEachAsync, limiter, mapAsync } = wend;
  const { concurrentTasks, runTask, sequentialTasks, stream, task, timeLimited, traverse } = wend;
  const nameOf = (work) => work.then(String, (error) => error?.name);
  const never = () => new Promise(() => {});
  const sleep = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));

  function* endless() {
    for (let n = 0; n < 50_000_000; n++) yield n;
    throw new RangeError("The work was never stopped");
  }

  /** A signal that aborts with no reason. */
  function abortedAfter(milliseconds) {
    const controller = new AbortController();
    if (milliseconds) setTimeout(() => controller.abort(), milliseconds);
    else controller.abort();
    return { signal: controller.signal };
  }

  /** Says whether the callback for element 1 is aborted, when that for element 0 gives `answer` and so ends the work. */
  async function abortsTheRest(answer, run) {
    let rest;
    await run([0, 1], async (n, _, { signal }) => {
      if (n) rest = signal;
      return n ? never() : sleep(1).then(answer);
    });
    return rest.aborted;
  }

  let closed = false;
  async function* closing() {
    try {
      for (;;) yield 1;
    } finally {
      await undefined;
      closed = true;
    }
  }

  const fail = () => Promise.reject(new SyntaxError("failed"));
  const tasks = (effect) => traverse(arrays, effect, [1, 2], () => task(never));
  const nested = (_, __, context) => mapAsync([1], never, context);
  return {
    timeLimit: await nameOf(mapAsync([1], timeLimited(never, 1))),
    abortedBefore: await nameOf(mapAsync([1], never, abortedAfter(0))),
    abortedDuring: await nameOf(mapAsync([1], never, abortedAfter(1))),
    abortedNested: await nameOf(mapAsync([1, 2], nested, { limiter: limiter(1), ...abortedAfter(1) })),
    abortedWaiter: await nameOf(limiter(1).run(never, abortedAfter(0))),
    abortedTimeLimit: await nameOf(mapAsync([1], timeLimited(never, 500), abortedAfter(1))),
    abortedStream: await nameOf(stream([1], never, abortedAfter(1)).next()),
    abortedTaskBefore: await nameOf(runTask(tasks(sequentialTasks), abortedAfter(0))),
    abortedTasks: await nameOf(runTask(tasks(concurrentTasks()), abortedAfter(1))),
    task: await runTask(
      task(async () => 1),
      { signal: new AbortController().signal },
    ),
    deadline: await nameOf(forEachAsync(endless(), async () => {}, { concurrency: 2, ...abortedAfter(20) })),
    lateFailure: await nameOf(forEachAsync(endless(), (n) => n || sleep(20).then(fail), { concurrency: 2 })),
    closedOnFailure: await mapAsync(closing(), fail, { concurrency: 1 }).catch(() => closed),
    unreadStream: (await stream([1], never).return()).done,
    search: await abortsTheRest(() => true, findAsync),
    firstError: await abortsTheRest(
      () => err("no"),
      (list, f) => traverse(arrays, concurrentlyUntil(firstError), list, f),
    ),
    streamBreak: await abortsTheRest(String, async (list, f) => {
      for await (const _ of stream(list, f)) break;
    }),
  };
};
