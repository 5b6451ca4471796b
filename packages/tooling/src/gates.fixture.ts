/** A callback whose calls wait until the test settles them. */
export function gated() {
  const calls = [];
  const f = (item, key, { signal }) =>
    new Promise((resolve, reject) => calls.push({ item, key, signal, resolve, reject }));
  return { calls, f };
}

/** The natural numbers below `limit`, from a sync or an async generator, with counts of pulls and of `finally`. */
export function counted(kind, limit = Infinity) {
  const counts = { pulled: 0, closed: 0 };
  function* numbers() {
    try {
      while (counts.pulled < limit) yield counts.pulled++;
    } finally {
      counts.closed++;
    }
  }
  async function* later() {
    yield* numbers();
  }
  return { counts, source: kind === "async" ? later() : numbers() };
}

export const never = () => new Promise(() => {});

/** Work that counts how much of it runs at once. */
export function counting(wait = () => new Promise(setImmediate)) {
  const count = { now: 0, most: 0, calls: 0 };
  const work = async () => {
    count.calls++;
    count.most = Math.max(count.most, ++count.now);
    try {
      await wait();
    } finally {
      count.now--;
    }
    return true;
  };
  return { count, work };
}
