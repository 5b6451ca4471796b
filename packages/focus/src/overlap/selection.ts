import { arrays } from "@wend/array";
import { keyAt, pathAt, type Traversable } from "@wend/core";
import { Level, pathTo, type Slot, type Slots } from "@wend/core/internal";
import { CycleError, type Path } from "@wend/kernel";
import { Ancestors, locateError, ownKeys } from "@wend/kernel/internal";
import { maps } from "@wend/map";
import { childrenOf, isListOfRoots } from "../children.js";
import type { Test } from "../matcher.js";
import { checkObject, checkPresence } from "../property.js";
import { checkNothingIsHidden, checkStart, kindOf, type Query, skipTheLink } from "../query.js";
import { shapeOfSteps } from "../shape-of-steps.js";
import { linkSteps, type Pass, type Step } from "../step.js";
import type { Spot, View } from "./spot.js";

/** @internal A Spot, with the way by which a step came to it. */
export interface Reached {
  readonly spot: Spot;
  readonly level: Level;
  readonly slot: Slot;
  readonly key: unknown;
}

/** A place, and the step to take there. */
interface Move {
  readonly to: Reached;
  readonly step: number;
  /**
   * A time on `#clock`, which counts selections. A place selected at or after it is not entered, since a search does
   * not look inside what it has selected. `nodes` resets it at each node, since nodes do lie inside one another.
   */
  readonly since: number;
  /** Set when `nodes` or `anywhere` has come here by its own recursion, and not from the step before. */
  readonly isUnderWay?: boolean;
  /** Set for an element of a list of roots, which is a node even if it is an array. */
  readonly isRoot?: boolean;
}

const NEVER: number = Infinity;

type Moves = Generator<Move, void>;

function propertyOf(spot: Spot, level: Level, key: PropertyKey, value: unknown): Reached {
  return { spot: spot.property(key, value), level, slot: key, key };
}

function elementOf({ contents, elements }: View, level: Level, position: number): Reached {
  return { spot: elements[position] as Spot, level, slot: position, key: keyAt(contents, position) };
}

function viewOf({ spot, level, slot }: Reached, shape: Traversable): View {
  try {
    return spot.view(shape);
  } catch (error) {
    throw locateError(error, pathTo(level, slot));
  }
}

/**
 * @internal Follows steps that may come to one place by several ways, and selects it the first time. Each step yields
 * the moves that come after it, and `run` makes them depth first from a stack of its own, so any depth is safe.
 */
export class Selection {
  readonly #steps: readonly Step[];
  readonly #pass: Pass;
  /** For each step that recurses, the values that it is inside. */
  readonly #ancestors: Ancestors[] = [];
  /**
   * For each `nodes` under way, the span of `#clock` in which an earlier search made its selections. Those places stay
   * closed, though `nodes` resets `since`.
   */
  readonly #closed: (readonly [from: number, to: number])[] = [];
  #clock = 0;
  #stopped = false;

  constructor(steps: readonly Step[], pass: Pass) {
    this.#steps = steps;
    this.#pass = pass;
  }

  /** Gives `found` each selected place until it returns `true`. Tells whether the pass has stopped. */
  run(start: Reached, found: (reached: Reached) => boolean | void): boolean {
    const stack: Iterator<Move, void>[] = [[{ to: start, step: 0, since: 0 }].values()];
    while (stack.length && !this.#stopped) {
      const move = stack.at(-1)?.next().value;
      if (!move) stack.pop();
      else if (this.#isClosed(move.to.spot, move.since)) continue;
      else if (move.step === this.#steps.length) this.#select(move.to, found);
      else if (move.to.spot.isNewTo(move.step)) stack.push(this.#after(move));
    }
    return this.#stopped;
  }

  #isClosed({ selectedAt }: Spot, since: number): boolean {
    if (selectedAt < 0) return false;
    return selectedAt >= since || this.#closed.some(([from, to]) => from <= selectedAt && selectedAt < to);
  }

  #select(reached: Reached, found: (reached: Reached) => boolean | void): void {
    const isNew = reached.spot.selectedAt < 0;
    reached.spot.selectedAt = this.#clock++;
    if (isNew && found(reached)) this.#stopped = true;
  }

  #after(move: Move): Moves {
    const step = this.#steps[move.step] as Step;
    if (step.query) return this.#anywhere(move, step.query);
    if (step.childrenKey !== undefined) {
      const isList = !move.isUnderWay && !move.isRoot && isListOfRoots(move.to.spot.value, step.childrenKey);
      return isList ? this.#roots(move) : this.#nodes(move, step.childrenKey);
    }
    if (step.property) return this.#property(move, step.property.key, step.property.optional);
    if (step.keys) return this.#properties(move, step.keys);
    if (step.test) return this.#where(move, step.test);
    // A step from an older copy of Wend may not say what it does, but it is a shape too.
    return this.#elements(move, step.shape ?? shapeOfSteps([step]));
  }

  *#where({ to, step, since }: Move, test: Test): Moves {
    if (test(to.spot.value, to.key, to.level, to.slot)) yield { to, step: step + 1, since };
  }

  *#property({ to, step, since }: Move, key: PropertyKey, optional: boolean): Moves {
    const object = checkObject(to.spot.value, to.level, to.slot) as Slots;
    const level = new Level(object, to.level, to.slot);
    const value = checkPresence(level, key, optional) ? object[key] : undefined;
    if (optional && (value === undefined || value === null)) return;
    yield { to: propertyOf(to.spot, level, key, value), step: step + 1, since };
  }

  *#properties(move: Move, keys: readonly PropertyKey[]): Moves {
    checkObject(move.to.spot.value, move.to.level, move.to.slot);
    for (const key of keys) yield* this.#property(move, key, false);
  }

  *#elements({ to, step, since }: Move, shape: Traversable): Moves {
    const { spot } = to;
    const { value } = spot;
    if (shape === arrays && Array.isArray(value)) {
      const level = new Level(value, to.level, to.slot);
      for (let i = 0, count = value.length; i < count; i++)
        yield { to: propertyOf(spot, level, i, value[i]), step: step + 1, since };
    } else if (this.#mayBeEndless(to, shape)) {
      // A source that may be endless cannot be opened. No other step enters it, so the ordinary lazy steps can read it.
      this.#stopped = Boolean(linkSteps(this.#steps.slice(step))(value, to.level, to.slot, to.key, this.#pass));
    } else {
      const view = viewOf(to, shape);
      const { contents, elements } = view;
      const level = new Level(value, to.level, to.slot, contents);
      // A shape such as `nullables` has the container itself as its element, so the next step stays at this Spot.
      const isOwnElement = elements.length === 1 && Object.is(elements[0]?.value, value) && !pathAt(contents, 0).length;
      const mayDrop = step + 1 === this.#steps.length && "filterable" in shape;
      if (isOwnElement && !mayDrop) {
        spot.views = spot.views?.filter((other) => other !== view || view.taken);
        yield { to: { ...elementOf(view, level, 0), spot }, step: step + 1, since };
        return;
      }
      view.taken = true;
      for (let i = 0; i < elements.length; i++) yield { to: elementOf(view, level, i), step: step + 1, since };
    }
  }

  #mayBeEndless({ spot, level, slot }: Reached, shape: Traversable): boolean {
    try {
      return !this.#pass.draft && !Array.isArray(spot.value) && shape.pull?.(spot.value) !== undefined;
    } catch (error) {
      throw locateError(error, pathTo(level, slot));
    }
  }

  *#roots({ to, step, since }: Move): Moves {
    const roots = to.spot.value as unknown[];
    const level = new Level(roots, to.level, to.slot);
    for (let i = 0, count = roots.length; i < count; i++)
      yield { to: propertyOf(to.spot, level, i, roots[i]), step, since, isRoot: true };
  }

  *#nodes({ to, step, since, isUnderWay }: Move, key: PropertyKey): Moves {
    if (!isUnderWay) this.#closed.push([since, this.#clock]);
    yield* this.#nodeAndChildren(to, step, key);
    if (!isUnderWay) this.#closed.pop();
  }

  *#nodeAndChildren(to: Reached, step: number, key: PropertyKey): Moves {
    const node = checkObject(to.spot.value, to.level, to.slot);
    const children = childrenOf(node, key, to.level, to.slot);
    yield { to, step: step + 1, since: this.#clock };
    if (!children) return;
    const list = to.spot.property(key, children);
    if (this.#isClosed(list, NEVER)) return;
    list.isList = true;
    const level = new Level(children, new Level(node, to.level, to.slot), key);
    const ancestors = this.#enter(to, step);
    for (let i = 0, count = children.length; i < count; i++)
      yield { to: propertyOf(list, level, i, children[i]), step, since: NEVER, isUnderWay: true };
    ancestors.leave();
  }

  *#anywhere({ to, step, since, isUnderWay }: Move, query: Query): Moves {
    const { spot } = to;
    const { value } = spot;
    if (!isUnderWay) checkStart(value, query, to.level, to.slot);
    if (!isUnderWay && !to.level.up && step + 1 < this.#steps.length) checkNothingIsHidden(value, query);
    if (query.test(value, to.key, to.level, to.slot)) yield { to, step: step + 1, since };
    if (typeof value !== "object" || !value || spot.selectedAt >= since) return;
    const kind = kindOf(value, query);
    if (!kind) return;
    const ancestors = this.#enter(to, step, skipTheLink);
    // If a shape has opened this value and its elements are not properties, search through that same View. Otherwise
    // they would get second Spots, and be selected twice.
    const view = spot.views?.find(({ hidden }) => hidden.length) ?? (kind === "map" ? viewOf(to, maps) : undefined);
    const level = new Level(value, to.level, to.slot, view?.contents);
    const slots = view?.elements.keys() ?? (Array.isArray(value) ? value.keys() : ownKeys(value));
    for (const slot of slots) {
      const child = view ? view.elements[slot as number]?.value : (value as Slots)[slot];
      const key = view ? keyAt(view.contents, slot as number) : slot;
      if (query.skip?.(child, key)) continue;
      // Most values are primitives that do not match, and those need no Spot.
      const isLeaf = typeof child !== "object" || !child;
      if (isLeaf && !query.test(child, key, level, slot)) continue;
      const reached = view ? elementOf(view, level, slot as number) : propertyOf(spot, level, slot, child);
      yield { to: reached, step: isLeaf ? step + 1 : step, since, isUnderWay: !isLeaf };
    }
    ancestors.leave();
  }

  #enter({ spot, level, slot }: Reached, step: number, fix?: (path: Path) => string): Ancestors {
    this.#ancestors[step] ??= new Ancestors();
    const ancestors = this.#ancestors[step];
    if (ancestors.enter(spot.value)) return ancestors;
    const path = pathTo(level, slot);
    throw new CycleError(path, fix?.(path));
  }
}
