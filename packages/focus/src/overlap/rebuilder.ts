import { hasProperty, type Slots, shallowCopy, writableCopy } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { locateError } from "@wend/kernel/internal";
import { checkHolder } from "../children.js";
import type { Spot, View } from "./spot.js";

/** @internal The result for an element that has been filtered out. */
export const GONE: unique symbol = /* @__PURE__ */ Symbol();

/** A Spot that is new in the result. */
interface Change {
  readonly spot: Spot;
  /** The changes of its properties, and the Views that hold a change. */
  readonly properties: Change[];
  readonly views: View[];
  /** How many selected places and Views are below it. */
  below: number;
  /** The value as it was when the traversal started. */
  snapshot: object | undefined;
  /** Its value in the rebuild that is under way. */
  built: unknown;
}

type Write = readonly [Change, value: unknown];

const isSelected = ({ spot }: Change): boolean => spot.selectedAt >= 0;
const weightOf = (change: Change): number => change.below + Number(isSelected(change));
const keyOf = ({ spot }: Change): PropertyKey => spot.key as PropertyKey;

function collision(result: unknown): MismatchError {
  const fix = "keep those parts as they are, select only what holds no other selected value, or make two passes";
  return new MismatchError("a result that still holds the selected parts inside it", result, [], fix);
}

function written(base: object, writes: readonly Write[]): unknown {
  if (!writes.length) return base;
  const copy = writableCopy(
    base,
    writes.map(([change]) => keyOf(change)),
  );
  for (const [change, value] of writes) {
    if (value === GONE && !Array.isArray(copy)) delete copy[keyOf(change)];
    else copy[keyOf(change)] = value;
  }
  return Array.isArray(copy) && copy.includes(GONE) ? Array.from(copy).filter((value) => value !== GONE) : copy;
}

/**
 * Carries the changes in an array over to a callback's result for it. That may drop, move or add elements. If it has
 * both lost an element that changed and gained another, there is no telling whether one stands for the other.
 */
function mergeArray(result: unknown, { properties, below, snapshot }: Change): unknown {
  if (!below) return result;
  if (!Array.isArray(result)) throw collision(result);
  const waiting = new Map<unknown, Change[]>((snapshot as unknown[]).map((value) => [value, []]));
  const inOrder = [...properties].sort((a, b) => Number(keyOf(b)) - Number(keyOf(a)));
  for (const change of inOrder) waiting.get(change.spot.value)?.push(change);
  const last = new Map<unknown, Change>();
  const merged = Array.from(result, (value: unknown) => {
    const change = waiting.get(value)?.pop() ?? last.get(value);
    if (change) last.set(value, change);
    return change ? change.built : value;
  });
  const lost = [...waiting.values()].some((changes) => changes.some(weightOf));
  if (lost && result.some((value) => !waiting.has(value))) throw collision(result);
  return merged.filter((value) => value !== GONE);
}

/** @internal Writes results back to the places that a Selection found, some of which may be inside others. */
export class Rebuilder {
  /** Each comes after those inside it, so the root is last. */
  readonly #changes = new Map<Spot, Change>();
  readonly #selected: readonly Spot[];
  /** Whether the elements are the nodes of `nodes`, whose results get the rebuilt children whatever they hold. */
  readonly #areNodes: boolean;

  constructor(root: Spot, selected: readonly Spot[], areNodes: boolean) {
    this.#selected = selected;
    this.#areNodes = areNodes;
    const spots = [root];
    for (const spot of spots) {
      for (const property of spot.properties?.values() ?? []) spots.push(property);
      for (const { hidden } of spot.views ?? []) for (const element of hidden) spots.push(element);
    }
    for (const spot of spots.reverse()) this.#note(spot);
  }

  #note(spot: Spot): void {
    const changes = this.#changes;
    const properties: Change[] = [];
    let below = 0;
    for (const property of spot.properties?.values() ?? []) {
      const change = changes.get(property);
      if (!change) continue;
      properties.push(change);
      below += weightOf(change);
    }
    const views = spot.views?.filter(({ taken, elements }) => taken || elements.some((at) => changes.has(at))) ?? [];
    if (!properties.length && !views.length && !spot.isList && spot.selectedAt < 0) return;
    const snapshot = properties.length || spot.isList ? shallowCopy(spot.value as object) : undefined;
    changes.set(spot, { spot, properties, views, below: below + views.length, snapshot, built: undefined });
  }

  /** Takes a result, or `GONE`, for each selected place. */
  rebuild(results: readonly unknown[]): unknown {
    for (const [i, spot] of this.#selected.entries()) (this.#changes.get(spot) as Change).built = results[i];
    let whole: unknown;
    for (const change of this.#changes.values()) {
      try {
        whole = isSelected(change) ? this.#merge(change.built, change) : this.#fromInside(change);
        change.built = whole;
      } catch (error) {
        throw locateError(error, change.spot.path);
      }
    }
    return whole;
  }

  /** Tells whether a rebuild would differ from the source. */
  get isNeeded(): boolean {
    return this.#changes.size > 0;
  }

  /** Carries the changes inside a value over to what a callback made of it. */
  #merge(result: unknown, change: Change): unknown {
    const { spot, properties, views, below } = change;
    if (result === GONE) return result;
    if (views.length && Object.is(result, spot.value)) return this.#fromInside(change);
    if (views.some(({ hidden }) => hidden.length)) throw collision(result);
    if (!properties.length) return result;
    if (Array.isArray(spot.value) && !this.#areNodes) return mergeArray(result, change);
    if (!below && !this.#areNodes && Object(result) !== result) return result;
    const holder = checkHolder(result);
    return written(
      holder,
      properties.map((property) => [property, this.#mergeProperty(holder, property)]),
    );
  }

  #mergeProperty(holder: object, change: Change): unknown {
    const key = keyOf(change);
    const isThere = hasProperty(holder, key);
    if (change.spot.isList && (this.#areNodes || !isThere)) return change.built;
    const given = isThere ? (holder as Slots)[key] : undefined;
    if (Object.is(given, change.spot.value)) return change.built;
    if (!weightOf(change)) return isThere ? given : GONE;
    if (change.spot.isList && !isSelected(change) && !change.views.length) return mergeArray(given, change);
    throw collision(holder);
  }

  /** Rebuilds a value from the changes inside it: through its shape if it has one, and the rest by its properties. */
  #fromInside({ spot, properties, views, snapshot }: Change): unknown {
    const [hiding, second] = views.filter(({ hidden }) => hidden.length);
    if (second) throw new MismatchError("one shape for each container", spot.value, [], "make a pass for each shape");
    const view = hiding ?? views.find((one) => "filterable" in one.shape || !this.#valuesIn(one).includes(GONE));
    if (!view)
      return written(
        shallowCopy(snapshot as object),
        properties.map((change) => [change, change.built]),
      );
    const values = this.#valuesIn(view);
    const kept = values.includes(GONE) ? [...values.keys()].filter((i) => values[i] !== GONE) : undefined;
    const rebuilt = view.contents.rebuild(kept?.map((i) => values[i]) ?? values, kept);
    const rest = this.#missedBy(view, spot, properties);
    if (!rest.length) return rebuilt;
    const holder = checkHolder(rebuilt);
    return written(
      holder,
      rest.map((change) => [change, hiding ? this.#mergeProperty(holder, change) : change.built]),
    );
  }

  #valuesIn({ elements }: View): unknown[] {
    return elements.map((element) => (this.#changes.has(element) ? this.#changes.get(element)?.built : element.value));
  }

  /** The properties that hold a change which is in none of a View's elements. */
  #missedBy({ elements }: View, container: Spot, properties: readonly Change[]): Change[] {
    const covered = new Map<Spot, number>();
    for (const element of elements) {
      let property = element;
      while (property.up !== container) property = property.up as Spot;
      const change = this.#changes.get(element);
      covered.set(property, (covered.get(property) ?? 0) + (change ? weightOf(change) : 0));
    }
    return properties.filter((change) => covered.get(change.spot) !== weightOf(change));
  }
}
