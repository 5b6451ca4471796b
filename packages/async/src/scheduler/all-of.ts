/** V8's `Promise.all` stalls or throws from about twice this many. */
const MOST = 2 ** 20;

/** @internal `Promise.all` for any number of values. */
export function allOf(values: readonly unknown[]): Promise<unknown[]> {
  if (values.length <= MOST) return Promise.all(values);
  const parts = [values.slice(0, MOST), values.slice(MOST)].map(allOf);
  return Promise.all(parts).then((both) => ([] as unknown[]).concat(...both));
}
