/** The natural numbers, with counts of how often they were pulled and closed. */
export function endless() {
  const source = {
    pulled: 0,
    closed: 0,
    [Symbol.iterator]: () => ({
      next: () => ({ done: false, value: source.pulled++ }),
      return: () => ({ done: true, value: source.closed++ }),
    }),
  };
  return source;
}
