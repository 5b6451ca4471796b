import { tryResult } from "@wend/kernel";
import fc from "fast-check";
import { expect } from "vitest";
import { seeded } from "./seeded.fixture.js";

/**
 * Runs random commands on a structure and on a naive model. Each step is `[arguments, onModel, onReal]`; the two must
 * give the same answer or both throw, and then `check` compares their states.
 */
export function checkAgainstModel(setUp, steps, check, { numRuns = 200, maxCommands = 60 } = {}) {
  const commands = Object.entries(steps).map(([name, [parameters, onModel, onReal]]) =>
    fc.tuple(...parameters).map((values) => ({
      check: () => true,
      toString: () => `${name}${fc.stringify(values)}`,
      run(model, real) {
        const expected = tryResult(() => onModel(model, ...values));
        const actual = tryResult(() => onReal(real, ...values));
        if (expected.ok) expect(actual).toStrictEqual(expected);
        else expect(actual.error?.name).toBe(expected.error.message);
        check(model, real);
      },
    })),
  );
  fc.assert(
    fc.property(fc.commands(commands, { maxCommands, size: "max" }), (list) => fc.modelRun(setUp, list)),
    seeded(numRuns),
  );
}

/** For a model: says that the structure must throw the error with this name. */
export function raise(name) {
  throw new Error(name);
}
