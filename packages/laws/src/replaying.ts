import fc, { type Arbitrary, type Random, type Stream, type Value } from "fast-check";

type Replay<A> = () => Value<A> | null;

/**
 * @internal The same arbitrary, but it shrinks a fresh copy of each value, made by replaying its generation. A broken
 * instance may change its input, and shrinking a changed value gives nonsense or never ends.
 */
export function replaying<A>(inner: Arbitrary<A>): Arbitrary<A> {
  const shrinksOf = (replay: Replay<A>): Stream<Value<A>> => {
    const fresh = replay();
    return fresh ? inner.shrink(fresh.value, fresh.context) : fc.Stream.nil();
  };
  class Replaying extends fc.Arbitrary<A> {
    generate(random: Random, bias: number | undefined): Value<A> {
      const start = random.clone();
      return new fc.Value(inner.generate(random, bias).value, () => inner.generate(start.clone(), bias));
    }

    canShrinkWithoutContext(_: unknown): _ is A {
      return false;
    }

    shrink(_: A, context: unknown): Stream<Value<A>> {
      const replay = context as Replay<A>;
      let count = 0;
      return shrinksOf(replay).map((candidate) => {
        const index = count++;
        return new fc.Value(candidate.value, () => shrinksOf(replay).getNthOrLast(index));
      });
    }
  }
  return new Replaying();
}
