import { err, ok, type Result } from "@wend/kernel";
import { Result as EffectResult } from "effect";
import * as Either from "fp-ts/lib/Either.js";
import * as neverthrow from "neverthrow";
import type { Variants } from "../job.js";

// The same three checks, in each library's own Result type. Every element passes, so every contender does all the work.

export type Check = (n: number) => Result<number, string>;

export const checks: Variants<Check> = [
  (n) => (n >= 0 ? ok(n * 2) : err("negative")),
  (n) => (n < 1e9 ? ok(n + 1) : err("large")),
  (n) => (n !== -1 ? ok(n % 7) : err("missing")),
];

export const eitherChecks: Variants<(n: number) => Either.Either<string[], number>> = [
  (n) => (n >= 0 ? Either.right(n * 2) : Either.left(["negative"])),
  (n) => (n < 1e9 ? Either.right(n + 1) : Either.left(["large"])),
  (n) => (n !== -1 ? Either.right(n % 7) : Either.left(["missing"])),
];

export const effectChecks: Variants<(n: number) => EffectResult.Result<number, string>> = [
  (n) => (n >= 0 ? EffectResult.succeed(n * 2) : EffectResult.fail("negative")),
  (n) => (n < 1e9 ? EffectResult.succeed(n + 1) : EffectResult.fail("large")),
  (n) => (n !== -1 ? EffectResult.succeed(n % 7) : EffectResult.fail("missing")),
];

export const neverthrowChecks: Variants<(n: number) => neverthrow.Result<number, string>> = [
  (n) => (n >= 0 ? neverthrow.ok(n * 2) : neverthrow.err("negative")),
  (n) => (n < 1e9 ? neverthrow.ok(n + 1) : neverthrow.err("large")),
  (n) => (n !== -1 ? neverthrow.ok(n % 7) : neverthrow.err("missing")),
];

export const plain: Variants<(n: number) => number> = [(n) => n * 2, (n) => n + 1, (n) => n % 7];

export type Load = (n: number) => Promise<number>;

export const loads: Variants<Load> = [async (n) => n * 2, async (n) => n + 1, async (n) => n % 7];

export function readOk(result: { ok: boolean; value?: unknown }): unknown {
  return result.ok && result.value;
}

export function readRight(result: Either.Either<unknown, unknown>): unknown {
  return Either.isRight(result) && result.right;
}
