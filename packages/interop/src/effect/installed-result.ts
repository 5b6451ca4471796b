import { err, ok } from "@wend/kernel";
import * as Fx from "effect/Effect";
import { none } from "effect/Option";
import type { ForeignType } from "../foreign-type.js";
import type { ResultDefinition } from "../result-definition.js";

// Effect 3 has only `effect/Either` and Effect 4 only `effect/Result`, so neither can be imported. The root module has
// both, but choosing from it would put all of Effect in a bundle. `Effect.all` gives either type, under one name.

type Mode = typeof Fx extends { either: unknown } ? "either" : "result";

/** The Result of Effect 4, or the Either of Effect 3, whichever is installed. */
export type InstalledResult<A, E> =
  Fx.All.Return<[Fx.Effect<A, E>], { mode: Mode }> extends Fx.Effect<[infer R], infer _E, infer _S> ? R : never;

/** What one major version calls things. */
interface Names {
  readonly name: string;
  readonly mode: string;
  readonly success: readonly [tag: string, field: string];
  readonly failure: readonly [tag: string, field: string];
}

type Fields = Record<string, unknown>;

function installedNames(): Names {
  return Symbol.for("effect/Option") in none()
    ? { name: "an Effect Either", mode: "either", success: ["Right", "right"], failure: ["Left", "left"] }
    : { name: "an Effect Result", mode: "result", success: ["Success", "success"], failure: ["Failure", "failure"] };
}

/** Makes values like the one that `work` ends in. It is run once, since a fiber for each value would be slow. */
function makerLike(work: Fx.Effect<unknown, unknown>, mode: string, field: string): (content: unknown) => Fields {
  let prototype: object | undefined;
  return (content) => {
    prototype ??= Object.getPrototypeOf(Fx.runSync(Fx.all([work], { mode: mode as Mode }))[0]) as object;
    const made: Fields = Object.create(prototype);
    made[field] = content;
    return made;
  };
}

/** @internal */
export function installedResult(): ResultDefinition<ForeignType> {
  const { name, mode, success, failure } = installedNames();
  const succeed = makerLike(Fx.void, mode, success[1]);
  const fail = makerLike(Fx.fail(undefined), mode, failure[1]);
  const is = (value: Fields, side: Names["success"]): boolean => value._tag === side[0] && side[1] in value;
  return {
    name,
    // An Exit has the same tags and other fields. An Either of fp-ts has the same fields and no `pipe`.
    test: (value) =>
      Boolean((value as Fields | undefined)?.pipe) && (is(value as Fields, success) || is(value as Fields, failure)),
    toResult: (result: Fields) => (result._tag === success[0] ? ok(result[success[1]]) : err(result[failure[1]])),
    fromResult: (result) => (result.ok ? succeed(result.value) : fail(result.error)),
  };
}
