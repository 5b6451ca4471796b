import type { Callback } from "@wend/core";
import { type IteratorSupply, observeAll, supplyFrom } from "@wend/core/internal";
import { tryResult } from "@wend/kernel";
import { checkVisitor } from "../sources/check-call.js";
import { iteratorOf, watchUnread } from "../sources/iterator-of.js";
import { supplyReading, toVisit } from "../sources/read-shape.js";
import type { Call } from "../sources/shape-first.js";

/**
 * @internal Takes a stream's source into its care, since what is in it may fail before the first read. That read calls
 * the function that this gives, which throws for any mistake.
 */
export function holdSource([shape, source, f]: Call): () => IteratorSupply {
  watchUnread(source);
  const reading = shape && tryResult(() => toVisit(shape, source));
  if (reading?.ok && reading.value.contents) observeAll(reading.value.contents.elements);
  return () => {
    checkVisitor(f, shape);
    if (!reading) return supplyFrom(iteratorOf(source), f as Callback);
    if (!reading.ok) throw reading.error;
    return supplyReading(reading.value, f as Callback);
  };
}
