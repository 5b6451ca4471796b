import type { MismatchError } from "@wend/kernel";

/**
 * @internal Readies an error for a resolver. graphql-js takes any error whose `path` is an array for one of its own,
 * and sends it with no message. So an empty path is swapped for an object that only behaves as an empty array.
 */
export function unlocated(error: unknown): unknown {
  const { name, path } = Object(error) as Partial<MismatchError>;
  if (name === "MismatchError" && path?.length === 0) Reflect.set(Object(error), "path", Object.create([]));
  return error;
}
