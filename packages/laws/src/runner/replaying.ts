import type { Arbitrary, Random, Value } from "fast-check";
import * as fc from "fast-check";

type Replay<A> = () => Value<A> | undefined;

/** A `Stream` up to fast-check 4, and a native iterator from 5. Both have `map`, `drop` and `next`. */
type Shrinks<A> = ReturnType<Arbitrary<A>["shrink"]>;

/** No way to make an empty one is in every version, but in each a constant has no shrinks. */
function noShrinks<A>(): Shrinks<A> {
  return fc.constant(null).shrink(null, undefined) as Shrinks<A>;
}

/**
 * @internal The same arbitrary, but it shrinks a fresh copy of each value, made by replaying its generation. A broken
 * instance may change its input, and shrinking a changed value gives nonsense or never ends.
 */
export function replaying<A>(inner: Arbitrary<A>): Arbitrary<A> {
  const shrinksOf = (replay: Replay<A>): Shrinks<A> => {
    const fresh = replay();
    return fresh ? inner.shrink(fresh.value, fresh.context) : noShrinks();
  };
  class Replaying extends fc.Arbitrary<A> {
    generate(random: Random, bias: number | undefined): Value<A> {
      const start = random.clone();
      return new fc.Value(inner.generate(random, bias).value, () => inner.generate(start.clone(), bias));
    }

    canShrinkWithoutContext(_: unknown): _ is A {
      return false;
    }

    shrink(_: A, context: unknown): Shrinks<A> {
      const replay = context as Replay<A>;
      let count = 0;
      return shrinksOf(replay).map((candidate) => {
        const index = count++;
        return new fc.Value(candidate.value, () => shrinksOf(replay).drop(index).next().value);
      });
    }
  }
  return new Replaying();
}
