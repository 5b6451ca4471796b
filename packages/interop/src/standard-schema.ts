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
 * that answers with a promise is an error: use {@link fromSchemaAsync}. Zod also does that when a transform throws.
 *
 * @example
 * import { fromSchema } from "@wend/interop/standard-schema";
 * import { z } from "zod";
 * const checked = traverse(records, allErrors, { ada: { age: "?" } }, fromSchema(z.object({ age: z.number() })));
 * checked.ok || checked.issues[0].path; // => ["ada", "age"]
 */
export function fromSchema<A>(schema: Schema<A>): (input: unknown) => Validation<A, SchemaIssue> {
  checkSchema(schema);
  return (input) => {
    const outcome = schema["~standard"].validate(input);
    if (!isThenable(outcome)) return toValidation(outcome as Outcome<A>);
    observe(outcome);
    // Zod answers with a promise in both cases: it catches an exception, and tries again asynchronously.
    throw new MismatchError(
      "a synchronous answer, but the schema either is async or threw (use fromSchemaAsync, which awaits it or rejects with what it threw)",
      outcome,
    );
  };
}

/** {@link fromSchema} for any schema, async or not. It is a callback for `layer(concurrently(), allErrors)`. */
export function fromSchemaAsync<A>(schema: Schema<A>): (input: unknown) => Promise<Validation<A, SchemaIssue>> {
  checkSchema(schema);
  return async (input) => toValidation(await schema["~standard"].validate(input));
}

// The types that the signatures of this entry point mention, so that a user's declaration files can name them.
export type { Invalid, Issue, Issues, Ok, Path, Validation } from "@wend/kernel";
