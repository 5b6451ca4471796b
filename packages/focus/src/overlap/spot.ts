import { type Contents, keyAt, pathAt, type Traversable } from "@wend/core";
import type { Slots } from "@wend/core/internal";
import type { Path } from "@wend/kernel";
import { isKey, nameOf } from "../key.js";

/** @internal A container as one shape sees it. */
export interface View {
  readonly shape: Traversable;
  readonly contents: Contents;
  readonly elements: readonly Spot[];
  /** The elements to which no own properties lead, such as those of a Set or a Map. */
  readonly hidden: readonly Spot[];
  /** Whether a step took the elements. If not, a search only looked through them. */
  taken: boolean;
}

/** @internal One place in the source. Every way that leads to a place gives the same Spot, so no work is done twice. */
export class Spot {
  readonly value: unknown;
  readonly up: Spot | undefined;
  /** Its property in `up`, or its key in the View that alone can reach it. */
  readonly key: unknown;
  properties: Map<unknown, Spot> | undefined;
  views: View[] | undefined;
  /** When it was last selected, counted in selections. */
  selectedAt = -1;
  /** Whether it is an array of children that `nodes` follows. */
  isList = false;
  readonly #steps: number[] = [];

  constructor(value: unknown, up: Spot | undefined, key: unknown) {
    this.value = value;
    this.up = up;
    this.key = key;
  }

  /** The way from the first Spot. */
  get path(): Path {
    const keys: unknown[] = [];
    for (let at: Spot = this; at.up; at = at.up) keys.push(at.key);
    return keys.reverse();
  }

  /** Notes that a step has come here, and tells whether that is the first time. */
  isNewTo(step: number): boolean {
    return !this.#steps.includes(step) && this.#steps.push(step) > 0;
  }

  /** The Spot of a property, whose value has been read. */
  property(key: PropertyKey, value: unknown): Spot {
    this.properties ??= new Map();
    const name = nameOf(key);
    let spot = this.properties.get(name);
    if (!spot) {
      spot = new Spot(value, this, key);
      this.properties.set(name, spot);
    }
    return spot;
  }

  /** Opens the value with a shape, once. */
  view(shape: Traversable): View {
    this.views ??= [];
    const known = this.views.find((view) => view.shape === shape);
    if (known) return known;
    const contents = shape.open(this.value);
    const located = Array.from(contents.elements, (element, i) => this.#locate(element, pathAt(contents, i)));
    const elements = located.map((spot, i) => spot ?? new Spot(contents.elements[i], this, keyAt(contents, i)));
    const hidden = elements.filter((_, i) => !located[i]);
    const view: View = { shape, contents, elements, hidden, taken: false };
    this.views.push(view);
    return view;
  }

  /** Finds a shape's element by its path, if that is a way through own properties. */
  #locate(element: unknown, path: Path): Spot | undefined {
    let at: Spot = this;
    for (const key of path) {
      const { value } = at;
      if (typeof value !== "object" || !value || !isKey(key) || !Object.hasOwn(value, key)) return undefined;
      at = at.property(key, (value as Slots)[key]);
    }
    return at !== this && Object.is(at.value, element) ? at : undefined;
  }
}
