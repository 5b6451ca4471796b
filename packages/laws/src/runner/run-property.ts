import type { IRawProperty, RunDetails } from "fast-check";
import * as fc from "fast-check";

/** @internal */
export type Outcome = Pick<RunDetails<unknown>, "failed" | "seed" | "counterexample">;

/** @internal */
export interface Settings {
  readonly seed?: number;
  readonly numRuns?: number;
}

/** `assert` as fast-check 5 has it. */
type Assert = (property: unknown, settings: object) => Promise<void>;

/** @internal Runs a property, with any version of fast-check. Only an async property gives a promise. */
export function runProperty<A>(property: IRawProperty<A>, settings: Settings): Outcome | Promise<Outcome> {
  // Read in this way because a bundler refuses `fc.check` if there is no such export.
  const check: typeof fc.check | undefined = Reflect.get(fc, "check");
  if (check) return check(property, settings);
  // Version 5 tells only its plugins the outcome. It runs a synchronous property at once, if no other plugin waits.
  let outcome: Outcome | undefined;
  const keepOutcome = (): object => ({
    onAllRunsComplete(details: Outcome): void {
      outcome = details;
    },
  });
  const ended = (fc.assert as Assert)(property, {
    ...settings,
    plugins: [keepOutcome],
    noDefaultPlugins: true,
    noGlobalPlugins: true,
  });
  return outcome ?? ended.then(() => outcome as Outcome);
}
