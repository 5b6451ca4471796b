import {
  type CallOptions,
  checkOptions,
  checkResolvable,
  concurrencyOfBatches,
  schedule,
  watcherOf,
} from "@wend/async/internal";
import { pathAt, type Traversable } from "@wend/core";
import { overwrittenBy } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { gather } from "./gather.js";
import { type Plan, Planner } from "./plan.js";
import { rounds } from "./rounds.js";

/** Options that would be ignored here, and what they are called in a lookUp. */
const OF_LOOK_UP: Readonly<Record<string, string>> = {
  size: "size",
  batchSize: "size",
  maxWeight: "maxWeight",
  weightOf: "weightOf",
  dedupe: "dedupe",
  missing: "missing",
  by: "by",
};

function checkPopulateOptions(options: CallOptions): void {
  checkOptions(options, { concurrency: concurrencyOfBatches });
  for (const [name, right] of Object.entries(OF_LOOK_UP)) {
    if (Reflect.get(options, name) !== undefined)
      throw new MismatchError("a known option", name, [], `give ${right} to the lookUp that needs it`);
  }
}

function isShape(value: unknown): value is Traversable {
  return typeof Object(value).walk === "function" && typeof Object(value).open === "function";
}

/** Gathers the elements of a shape, and gives a function that puts their copies back. */
function gatherIn(shape: Traversable, source: unknown, plan: Plan): () => unknown {
  const lost = overwrittenBy(shape);
  const names = [...plan.fields.map(({ name }) => name), ...plan.parts.map(([name]) => name)];
  if (lost !== undefined && names.some((name) => String(name) === String(lost)))
    throw new MismatchError(
      "a description that leaves the children alone",
      lost,
      [],
      "nodes reaches each of them itself",
    );
  const contents = shape.open(source, true);
  const copies = Array.from(contents.elements, (element, i) => gather(element, plan, () => pathAt(contents, i)));
  return () => contents.rebuild(copies);
}

function gatherWhole(source: unknown, plan: Plan): () => unknown {
  const copy = gather(source, plan, () => []);
  return () => copy;
}

/** @internal Runs `populate`, whose first argument may be left out. */
export function runPopulate(given: readonly unknown[]): Promise<unknown> {
  const shape = given.length > 2 && isShape(given[0]) ? given[0] : undefined;
  const [source, description, options = {}] = (shape ? given.slice(1) : given) as [unknown, unknown, CallOptions?];
  return watcherOf(options)(async () => {
    const planner = new Planner();
    const plan = planner.plan(description, []);
    checkPopulateOptions(options);
    const finish = shape ? gatherIn(shape, source, plan) : gatherWhole(source, plan);
    await schedule(rounds(planner), options);
    return checkResolvable(finish());
  });
}
