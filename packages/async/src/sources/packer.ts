import { MismatchError } from "@wend/kernel";
import { describeValue } from "@wend/kernel/internal";
import { functionRule, type OptionRules } from "@wend/quota/internal";

/** @internal The options that say how much goes into one batch. */
export interface BatchLimits {
  readonly size?: number | undefined;
  readonly maxWeight?: number | undefined;
  readonly weightOf?: ((item: never) => number) | undefined;
}

/** One limit on weight, and how much of it the open batch has. */
interface Scale {
  readonly maxWeight: number;
  readonly weightOf: (item: unknown) => unknown;
  load: number;
}

/** @internal */
export const weightRules: OptionRules = {
  maxWeight: ["a number above 0", (value) => typeof value === "number" && value > 0],
  weightOf: functionRule,
};

const NO_WEIGHTS: readonly number[] = [];

/** @internal Refuses one of `maxWeight` and `weightOf` without the other. */
export function checkWeightOptions({ maxWeight, weightOf }: BatchLimits): void {
  if ((maxWeight === undefined) === (weightOf === undefined)) return;
  const absent = weightOf ? "maxWeight" : "weightOf";
  const [expected] = weightRules[absent] as OptionRules[string];
  throw new MismatchError(expected, undefined, [absent], "pass both maxWeight and weightOf, or neither");
}

function weightOn({ weightOf }: Scale, item: unknown): number {
  const weight = weightOf(item);
  if (typeof weight === "number" && weight >= 0) return weight;
  throw new MismatchError(`a weight of 0 or more from weightOf for ${describeValue(item)}`, weight);
}

/**
 * @internal Decides where batches begin. An item joins the open batch if both its count and its weight still fit, and
 * otherwise begins the next. So an item that is too heavy goes alone.
 */
export class Packer {
  #size = Infinity;
  readonly #scales: Scale[] = [];
  #count = 0;

  /** Adds limits, which have been checked, to those that hold already. */
  limitBy({ size = Infinity, maxWeight, weightOf }: BatchLimits): Packer {
    this.#size = Math.min(this.#size, size);
    if (weightOf) this.#scales.push({ maxWeight, weightOf, load: 0 } as Scale);
    return this;
  }

  /** Whether no item could join the open batch. At exactly `maxWeight` it is not full, since an item may weigh 0. */
  get isFull(): boolean {
    return this.#count >= this.#size || this.#scales.some(({ load, maxWeight }) => load > maxWeight);
  }

  get hasReachedLimit(): boolean {
    return this.isFull || this.#scales.some(({ load, maxWeight }) => load === maxWeight);
  }

  /** An item's weight under each limit. It throws if `weightOf` does, or gives no weight. */
  weigh(item: unknown): readonly number[] {
    return this.#scales.length ? this.#scales.map((scale) => weightOn(scale, item)) : NO_WEIGHTS;
  }

  /** Counts an item in, and tells whether it begins a batch. */
  add(weights: readonly number[]): boolean {
    if (this.#count === this.#size || (weights.length && this.#isTooHeavy(weights))) this.close();
    for (let i = 0; i < weights.length; i++) (this.#scales[i] as Scale).load += weights[i] as number;
    return ++this.#count === 1;
  }

  /** Ends the open batch, so that the next item begins a new one. */
  close(): void {
    this.#count = 0;
    for (const scale of this.#scales) scale.load = 0;
  }

  #isTooHeavy(weights: readonly number[]): boolean {
    return this.#scales.some(({ load, maxWeight }, i) => load + (weights[i] as number) > maxWeight);
  }
}
