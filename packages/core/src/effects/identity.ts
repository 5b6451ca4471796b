import type { Monad } from "../classes/applicative.js";
import type { Effect } from "../classes/effect.js";
import { defineFailFast } from "../define/define-fail-fast.js";
import { rebuildingOnce } from "../engine/rebuilding-once.js";
import { itself, mapContents } from "../engine/run-callbacks.js";

/** The types of {@link identity}. */
export interface IdentityEffect extends Effect {
  Accepts: this["Item"];
  Context: undefined;
  Value: this["Source"];
  Wrapped: this["Item"];
}

/**
 * No effect at all: traversing with it is mapping.
 *
 * @example
 * traverse(arrays, identity, [1, 2], (n) => n + 1); // => [2, 3]
 */
export const identity: Monad<IdentityEffect> = /* @__PURE__ */ defineFailFast<IdentityEffect>({
  collect: /* @__PURE__ */ rebuildingOnce(mapContents),
  of: itself,
  unwrap: itself,
  halts: () => false,
});
