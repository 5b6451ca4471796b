import { addWritableCopy, Level, type Slots } from "@wend/core/internal";
import { checkKey, nameOf } from "./key.js";
import { checkObject, checkPresence } from "./property.js";
import { type Follow, linkSteps, type Step } from "./step.js";

/** @internal The step that selects several properties, each once. */
export function propertiesStep(given: readonly PropertyKey[]): Step {
  const keys = [...new Map(Array.from(given, (key) => [nameOf(checkKey(key)), key])).values()];
  return {
    keys,
    link(later: readonly Step[]): Follow {
      const next = linkSteps(later);
      return (value, up, slot, _key, pass) => {
        const level = new Level(checkObject(value, up, slot), up, slot);
        if (pass.draft && keys.length) addWritableCopy(pass.draft, level, keys);
        return keys.some(
          (key) => checkPresence(level, key, false) && next((value as Slots)[key], level, key, key, pass),
        );
      };
    },
  };
}
