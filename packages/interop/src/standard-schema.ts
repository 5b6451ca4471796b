import { observe } from "@wend/core/internal";
import { type Issue, MismatchError, ok, type Validation } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";

/** One problem that a schema found. It is the library's own object, so it may have more fields. */
export interface SchemaIssue {
  readonly message: string;
  /** The way to the problem from the schema's input. */
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Outcome<A> = { readonly value: A; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** As much of version 1 of Standard Schema as Wend uses. Zod's, Valibot's and ArkType's schemas all fit. */
export interface Schema<A> {
  readonly "~standard": {
    readonly validate: (input: unknown) => Outcome<A> | Promise<Outcome<A>>;
  };
}

type ZodOutcome<A> =
  | { readonly success: true; readonly data: A }
  | { readonly success: false; readonly error: { readonly issues: readonly SchemaIssue[] } };

interface ZodSchema<A> extends Schema<A> {
  safeParse(input: unknown): ZodOutcome<A>;
  safeParseAsync(input: unknown): Promise<ZodOutcome<A>>;
}

/**
 * Zod's `validate` tries synchronously, and starts again if it meets a promise or an exception. That runs refinements
 * twice, and leaves the first promise unobserved. Its own methods run them once.
 */
function isZod<A>(schema: Schema<A>): schema is ZodSchema<A> {
  return (schema["~standard"] as { vendor?: string }).vendor === "zod" && "safeParseAsync" in schema;
}

function fromZod<A>(outcome: ZodOutcome<A>): Outcome<A> {
  return outcome.success ? { value: outcome.data } : outcome.error;
}

function notSynchronous(answer: unknown): MismatchError {
  return new MismatchError(
    "a synchronous answer, but the schema either is async or threw (use fromSchemaAsync, which awaits it or rejects with what it threw)",
    answer,
  );
}

function validateNow<A>(schema: Schema<A>, input: unknown): Outcome<A> {
  if (isZod(schema)) {
    try {
      return fromZod(schema.safeParse(input));
    } catch (error) {
      // Zod throws when it meets a promise, too.
      throw notSynchronous(error);
    }
  }
  const outcome = schema["~standard"].validate(input);
  if (!isThenable(outcome)) return outcome as Outcome<A>;
  observe(outcome);
  throw notSynchronous(outcome);
}

function checkSchema(schema: Schema<unknown>): void {
  if (typeof schema?.["~standard"]?.validate !== "function") throw new MismatchError("a Standard Schema", schema);
}

function toIssue(error: SchemaIssue): Issue<SchemaIssue> {
  return { path: Array.from(error.path ?? [], (step) => (typeof step === "object" && step ? step.key : step)), error };
}

function toValidation<A>(outcome: Outcome<A>): Validation<A, SchemaIssue> {
  if (!outcome.issues) return ok(outcome.value);
  const [first, ...rest] = Array.from(outcome.issues, toIssue);
  if (!first) throw new MismatchError("at least one issue from a schema that failed", 0);
  return { ok: false, issues: [first, ...rest] };
}

/**
 * Turns a schema into a callback for `allErrors`. The path of each of its issues is joined to the element's. A schema
 * that is async is an error: use {@link fromSchemaAsync}. So is a Zod schema whose transform or refinement throws.
 *
 * @example
 * import { fromSchema } from "@wend/interop/standard-schema";
 * import { z } from "zod";
 * const checked = traverse(
 *   records,
 *   allErrors,
 *   { ada: { age: "?" } },
 *   fromSchema(z.object({ age: z.number() })),
 * );
 * checked.ok || checked.issues[0].path; // => ["ada", "age"]
 */
export function fromSchema<A>(schema: Schema<A>): (input: unknown) => Validation<A, SchemaIssue> {
  checkSchema(schema);
  return (input) => toValidation(validateNow(schema, input));
}

/** {@link fromSchema} for any schema, async or not. It is a callback for `layer(concurrently(), allErrors)`. */
export function fromSchemaAsync<A>(schema: Schema<A>): (input: unknown) => Promise<Validation<A, SchemaIssue>> {
  checkSchema(schema);
  if (isZod(schema)) return async (input) => toValidation(fromZod(await schema.safeParseAsync(input)));
  return async (input) => toValidation(await schema["~standard"].validate(input));
}

// The types that the signatures of this entry point mention, so that a user's declaration files can name them.
export type { Invalid, Issue, Issues, Ok, Path, Validation } from "@wend/kernel";
