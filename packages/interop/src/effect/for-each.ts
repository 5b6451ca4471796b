import * as Context from "effect/Context";
import * as Fx from "effect/Effect";
import * as Fibers from "effect/Fiber";
import * as Schedulers from "effect/Scheduler";

/** @internal */
export type AnyEffect = Fx.Effect<unknown, unknown, unknown>;

/**
 * @internal Effect's `forEach`, made safe for `runSync`. In Effect 4 that resumes only the first fiber, so it fails when
 * a forked one works for long enough to yield. Here the forked fibers wait in the queue of the one that forked them.
 */
export function forEach<A>(
  items: readonly A[],
  f: (item: A) => AnyEffect,
  concurrency: number,
): Fx.Effect<unknown[], unknown, unknown> {
  // Effect 3 has neither export, and a bundler refuses a plain use of one that is missing. `Effect.withFiber` is not
  // used, since reading it in this way would put all of that module in a bundle.
  const currentFiber = Reflect.get(Fibers, "getCurrent") as (() => Fibers.Fiber<unknown, unknown>) | undefined;
  const key: typeof Schedulers.Scheduler = Reflect.get(Schedulers, "Scheduler");
  if (!currentFiber || concurrency === 1) return Fx.forEach(items, f, { concurrency });
  return Fx.suspend(() => {
    const parent = currentFiber();
    const scheduler = parent.getRef(key);
    if (scheduler.executionMode !== "sync") return Fx.forEach(items, f, { concurrency });
    const queue = parent.currentDispatcher;
    const sharing: Schedulers.Scheduler = {
      executionMode: "sync",
      shouldYield: (fiber) => scheduler.shouldYield(fiber),
      makeDispatcher: () => queue,
    };
    const context = Context.add(parent.context, key, sharing);
    const inSameQueue = (item: A): AnyEffect =>
      Fx.suspend(() => {
        const fiber = currentFiber();
        // `provideService` would put the old scheduler back for the fiber's last steps, and it may yield in those.
        if (fiber !== parent) fiber.setContext(context);
        return f(item);
      });
    return Fx.forEach(items, inSameQueue, { concurrency });
  });
}
