import type { Line } from "@wend/kernel/internal";
import type { Rule, Section, Slots, Ticket } from "./parts.js";
import { Pause } from "./pause.js";

/** @internal Makes a section, for a whole limiter or one key. The caller sets its `rates`, then calls `arrange`. */
export function sectionFor(
  key: unknown,
  whole: Section | undefined,
  counts: readonly Slots[],
  line: Line<Ticket>,
  wake: () => void,
): Section {
  const pause = new Pause();
  // A new rule belongs in this list.
  const brakes: Rule[] = [pause];
  return { key, whole, counts, brakes, rates: [], timing: [], rules: [], calls: 0, cost: 0, line, pause, wake };
}

/** @internal Lists a section's rules in the order in which they are asked. A key's come before the whole limiter's. */
export function arrange(section: Section): void {
  section.timing = [...section.brakes, ...section.rates, ...(section.whole?.timing ?? [])];
  section.rules = [...section.counts, ...section.timing];
}

/** @internal */
export function rulesFor({ holder: { section }, needs, ownRule }: Ticket): readonly Rule[] {
  const rules = needs === "rules" ? section.rules : section[needs];
  return ownRule ? [ownRule, ...rules] : rules;
}
