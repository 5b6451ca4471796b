import type { Visit } from "./visit.js";

/** How many ancestors are looked at one by one. */
const NEAR = 16;

function isAt(visit: Visit | undefined, value: unknown): boolean {
  return visit !== undefined && visit.value === value && visit.phase !== "splice";
}

/**
 * @internal If a Visit's value is its own ancestor, gives the Visit at which that cycle first closes. Async work has
 * many ways down open at once, so there is no one stack of ancestors. A short cycle is found among the near ones, and a
 * long one when it comes round to the landmark.
 */
export function closingOfCycle(visit: Visit): Visit | undefined {
  const { value } = visit;
  let found = isAt(visit.landmark, value);
  for (let at = visit.up, left = NEAR; at && left && !found; at = at.up, left--) found = isAt(at, value);
  if (!found) return undefined;
  const way: Visit[] = [];
  for (let at: Visit | undefined = visit; at; at = at.up) if (at.phase !== "splice") way.push(at);
  const seen = new Set<unknown>();
  return way.reverse().find((at) => seen.size === seen.add(at.value).size);
}
