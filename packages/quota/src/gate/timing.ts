import type { Rule } from "./parts.js";
import type { Pause } from "./pause.js";
import type { Limits } from "./quota.js";

/**
 * @internal The rules that go by the time, for a whole limiter or for one boxed `key`. A new rule belongs in this list,
 * before the rates, since asking a shared rate spends its points. `wake` has the gate ask again.
 */
export function timingRules(limits: Limits, pause: Pause, wake: () => void, key?: [unknown]): Rule[] {
  return [pause, ...limits.rates.map((rate) => rate.rule(wake, key))];
}
