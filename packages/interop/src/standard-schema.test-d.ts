import type { StandardSchemaV1 } from "@standard-schema/spec";
import { concurrently } from "@wend/async";
import { layer, traverse } from "@wend/core";
import type { Issues, Validation } from "@wend/kernel";
import { records } from "@wend/record";
import { allErrors } from "@wend/result";
import { type } from "arktype";
import type { Result } from "neverthrow";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import { allErrors as neverthrowErrors } from "./neverthrow.js";
import { fromSchema, fromSchemaAsync, type SchemaIssue } from "./standard-schema.js";

type Parsed = Validation<{ a: number }, SchemaIssue>;
const source = { a: "1" };

test("the value has the schema's output type", () => {
  expectTypeOf(traverse(records, allErrors, source, fromSchema(z.string().transform(Number)))).toEqualTypeOf<Parsed>();
  expectTypeOf(
    traverse(records, allErrors, source, fromSchema(v.pipe(v.string(), v.transform(Number)))),
  ).toEqualTypeOf<Parsed>();
  expectTypeOf(traverse(records, allErrors, source, fromSchema(type("string.numeric.parse")))).toEqualTypeOf<Parsed>();
  const standard = {} as StandardSchemaV1<string, number>;
  expectTypeOf(traverse(records, layer(concurrently(), allErrors), source, fromSchemaAsync(standard))).toEqualTypeOf<
    Promise<Parsed>
  >();
  expectTypeOf(traverse(records, neverthrowErrors, source, fromSchema(standard))).toEqualTypeOf<
    Result<{ a: number }, Issues<SchemaIssue>>
  >();
});
