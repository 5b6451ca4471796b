import { AbsentError, type Option } from "@wend/kernel";

/** Rules out a container whose elements are not of type `A`, and shows what they should be. */
export type Holding<Element, A> = NoInfer<[Element] extends [A] ? unknown : { "~elements must be": A }>;

/** @internal */
export function orThrow<A>(found: Option<A>, message: string): A {
  if (found.some) return found.value;
  throw new AbsentError(message);
}
