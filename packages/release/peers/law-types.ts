// Compiles only if the law kit's declarations fit the installed fast-check.
import * as fc from "fast-check";
import { arrays } from "wend";
import { monoidLaws, traversableLaws } from "wend/laws";

const addition = { empty: 0, combine: (a: number, b: number): number => a + b };

traversableLaws(arrays, { container: (element) => fc.array(element) });
monoidLaws(addition, { value: fc.nat() });
// @ts-expect-error Strings are not numbers.
monoidLaws(addition, { value: fc.string() });
