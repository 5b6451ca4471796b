import { MismatchError } from "./errors.js";
import { ARGUMENT_ORDER } from "./wrong-container.js";

/** Gives `f` back, or names the mistake. `order` says where it belongs among the arguments. */
export function checkCallback<F>(f: F, order: string = ARGUMENT_ORDER): F {
  if (typeof f === "function") return f;
  throw new MismatchError("a callback", f, [], order);
}
