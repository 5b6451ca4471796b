import { likeMap, shallowCopy } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { locateError } from "@wend/kernel/internal";
import { checkHolder } from "../children.js";
import { type Change, GONE, isSelected, withWrites, writesAt } from "./change.js";
import { merge, mergeProperty, noPlaceIn } from "./merge.js";
import type { Spot, View } from "./spot.js";

/** Whether a View has elements that are not properties, as in a Set, so that only its shape can put them back. */
function hidesElements({ hidden }: View): boolean {
  return hidden.length > 0;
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
    for (const spot of spots.reverse()) this.#noteIfChanged(spot);
  }

  /** Tells whether a rebuild would differ from the source. */
  get isNeeded(): boolean {
    return this.#changes.size > 0;
  }

  /** Takes a result, or `GONE`, for each selected place. */
  rebuild(results: readonly unknown[]): unknown {
    for (const [i, spot] of this.#selected.entries()) (this.#changes.get(spot) as Change).built = results[i];
    let whole: unknown;
    for (const change of this.#changes.values()) {
      try {
        whole = isSelected(change) ? this.#fromResult(change) : this.#fromSource(change);
        change.built = whole;
      } catch (error) {
        throw locateError(error, change.spot.path);
      }
    }
    return whole;
  }

  #noteIfChanged(spot: Spot): void {
    const changes = this.#changes;
    const properties: Change[] = [];
    let writes = 0;
    for (const property of spot.properties?.values() ?? []) {
      const change = changes.get(property);
      if (!change) continue;
      properties.push(change);
      writes += writesAt(change);
    }
    const views = spot.views?.filter(({ taken, elements }) => taken || elements.some((at) => changes.has(at))) ?? [];
    if (!properties.length && !views.length && !spot.isList && spot.selectedAt < 0) return;
    const snapshot = properties.length || spot.isList ? shallowCopy(spot.value as object) : undefined;
    changes.set(spot, { spot, properties, views, writesInside: writes + views.length, snapshot, built: undefined });
  }

  /** Builds a selected place from what its callback gave. */
  #fromResult(change: Change): unknown {
    const { spot, views, built: result } = change;
    if (result === GONE) return result;
    // A shape can rebuild only the value that it opened. So if there are elements that only the shape can put back, the
    // callback must have returned that same value.
    if (views.length && Object.is(result, spot.value)) return this.#fromSource(change);
    if (views.some(hidesElements)) throw noPlaceIn(result);
    return merge(result, change, this.#areNodes);
  }

  /** Builds a place from the source's value: through a shape that has opened it, and the rest by its properties. */
  #fromSource({ spot, properties, views, snapshot }: Change): unknown {
    const [hiding, second] = views.filter(hidesElements);
    if (second) throw new MismatchError("one shape for each container", spot.value, [], "make a pass for each shape");
    // A shape that cannot filter is of no use once an element is gone.
    const view = hiding ?? views.find((one) => "filterable" in one.shape || !this.#valuesIn(one).includes(GONE));
    if (!view)
      return withWrites(
        shallowCopy(snapshot as object),
        properties.map((property) => [property, property.built]),
      );
    const rebuilt = this.#throughShape(view, spot);
    const rest = this.#missedBy(view, spot, properties);
    if (!rest.length) return rebuilt;
    const holder = checkHolder(rebuilt);
    // A shape that hides its elements may keep them in one of these properties, which it has then rebuilt.
    return withWrites(
      holder,
      rest.map((property) => [property, hiding ? mergeProperty(holder, property, this.#areNodes) : property.built]),
    );
  }

  #throughShape(view: View, container: Spot): unknown {
    const values = this.#valuesIn(view);
    const kept = values.includes(GONE) ? [...values.keys()].filter((i) => values[i] !== GONE) : undefined;
    const rebuilt = view.contents.rebuild(kept?.map((i) => values[i]) ?? values, kept);
    // If no step took the elements, this is a Map that `anywhere` passed through, and it keeps its class.
    return view.taken ? rebuilt : likeMap(container.value as object, rebuilt as Map<unknown, unknown>);
  }

  #valuesIn({ elements }: View): unknown[] {
    return elements.map((element) => (this.#changes.has(element) ? this.#changes.get(element)?.built : element.value));
  }

  /** The properties with changes that rebuilding through this View would miss, since they are outside its elements. */
  #missedBy({ elements }: View, container: Spot, properties: readonly Change[]): Change[] {
    const covered = new Map<Spot, number>();
    for (const element of elements) {
      let property = element;
      while (property.up !== container) property = property.up as Spot;
      const change = this.#changes.get(element);
      covered.set(property, (covered.get(property) ?? 0) + (change ? writesAt(change) : 0));
    }
    return properties.filter((property) => covered.get(property.spot) !== writesAt(property));
  }
}
