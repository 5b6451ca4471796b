import { AbsentError } from "./errors.js";
import type { Option } from "./option.js";
import { describeValue } from "./path.js";

/** What an `OrThrow` twin does: gives an Option's value, or throws an AbsentError about `problem` and its subject. */
export function orThrow<A>(found: Option<A>, problem: string, ...subject: [unknown?]): A {
  if (found.some) return found.value;
  throw new AbsentError([problem, ...subject.map(describeValue)].join(" "));
}
