import { MismatchError, type Path } from "@wend/kernel";

/** @internal */
export function isCost(cost: unknown): cost is number {
  return typeof cost === "number" && cost >= 0;
}

/** @internal Returns `cost`, or throws if it is no valid cost or is more than the rate allows in a whole window. */
export function checkCostFits(cost: unknown, mostCost: number, path?: () => Path): number {
  if (!isCost(cost)) throw new MismatchError("a cost of 0 or more", cost, path?.());
  if (cost <= mostCost) return cost;
  const fix = "no window of the limiter's rate can hold it, so split the work or raise the rate";
  throw new MismatchError(`a cost of at most ${mostCost}`, cost, path?.(), fix);
}
