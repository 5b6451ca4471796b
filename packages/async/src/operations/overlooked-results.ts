import type { Foldable } from "@wend/core";
import { MismatchError, type Path } from "@wend/kernel";
import { isMapLike, isSetLike } from "@wend/kernel/internal";

/** What a focus tells of its steps. */
interface Stepped {
  readonly "~steps"?: readonly { readonly test?: unknown; readonly query?: unknown }[];
}

interface Part {
  readonly value: unknown;
  readonly key?: unknown;
  readonly parent?: Part;
}

/** Exactly the properties of a settled result, since a user's own data may well have a `status`. */
function isExactlySettled(value: object): boolean {
  const { status } = value as { status?: unknown };
  const count = Object.keys(value).length;
  if (status === "skipped") return count === 1;
  return count === 2 && ((status === "fulfilled" && "value" in value) || (status === "rejected" && "reason" in value));
}

function entriesOf(value: object): Iterable<readonly [unknown, unknown]> {
  if (isMapLike(value)) return value.entries();
  if (Array.isArray(value)) return value.entries();
  if (isSetLike(value)) return [...value].entries();
  // Descriptors, so that no getter runs.
  return Reflect.ownKeys(value).map((key) => [key, Object.getOwnPropertyDescriptor(value, key)?.value]);
}

function pathOf(part: Part): Path {
  const steps: unknown[] = [];
  for (let at = part; at.parent; at = at.parent) steps.push(at.key);
  return steps.reverse();
}

/**
 * @internal A shape that selects by value may pass over the settled results that replaced its elements, and their
 * failures would be lost. This throws if it has. Only a focus says how it selects, so another shape is doubted only
 * when it has found nothing.
 */
export function refuseOverlooked(shape: Foldable, settled: unknown, found: readonly unknown[]): void {
  const steps = (shape as Stepped)["~steps"];
  if (steps ? !steps.some((step) => step.test || step.query) : found.length) return;
  const seen = new Set(found);
  const parts: Part[] = [{ value: settled }];
  for (const part of parts) {
    const { value } = part;
    if (typeof value !== "object" || !value || seen.has(value) || ArrayBuffer.isView(value)) continue;
    seen.add(value);
    if (isExactlySettled(value)) {
      const fix = "where and anywhere test what was there before, so pass a shape that selects the results themselves";
      throw new MismatchError("a shape that selects every settled result", value, pathOf(part), fix);
    }
    for (const [key, child] of entriesOf(value)) parts.push({ value: child, key, parent: part });
  }
}
