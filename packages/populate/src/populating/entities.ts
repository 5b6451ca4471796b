// An entity, such as a Mongoose document or a Sequelize model, keeps its data behind getters. Its `toJSON` reads that
// store and not the object's properties, so it would leave out what `populate` adds.

import { hasOwn, hasProperty, isPlainObject, type Slots } from "@wend/core/internal";
import { setOwn } from "@wend/kernel/internal";

/** Marks the prototype of an entity's copy. It is the same in every copy of Wend. */
const POPULATED: symbol = /* @__PURE__ */ Symbol.for("wend.populated");

/** The source of each copy that cannot read its own data, since its class keeps that in private fields. */
const sources: WeakMap<object, Slots> = /* @__PURE__ */ new WeakMap();

type ToJSON = (this: object, ...parameters: unknown[]) => unknown;

function gettersOf(object: object): string[] {
  const names: string[] = [];
  for (let at = Object.getPrototypeOf(object); at; at = Object.getPrototypeOf(at))
    names.push(...Object.getOwnPropertyNames(at));
  return [...new Set(names)].filter((name) => !hasOwn(object, name) && hasProperty(object, name));
}

/**
 * Whether a property holds a primitive directly, as in an ordinary class. An entity's own properties are objects: its
 * data store, and the entities that it links to.
 */
function isOwnValue(object: Slots, name: PropertyKey): boolean {
  return hasOwn(object, name) && typeof object[name] !== "object" && object[name] !== undefined;
}

function namesInJSON(object: Slots): string[] {
  try {
    return Object.keys((object.toJSON as ToJSON)() as object);
  } catch {
    return [];
  }
}

function readsAlike(copy: Slots, source: Slots, name: PropertyKey): boolean {
  try {
    return typeof copy[name] === typeof source[name];
  } catch {
    return false;
  }
}

/** @internal Makes the `toJSON` of a copied entity include the fields that one plan adds to it. */
export class Entities {
  readonly #fields: readonly PropertyKey[];
  readonly #parts: readonly PropertyKey[];
  readonly #keys: readonly PropertyKey[];
  /** For the prototype of each class that has a `toJSON`: what to do with a copy, if it is a class of entities. */
  readonly #adapters = new Map<object, ((copy: Slots, source: Slots) => void) | undefined>();

  /** `keys` are the properties that the plan's lookUps read. */
  constructor(fields: readonly PropertyKey[], parts: readonly PropertyKey[], keys: readonly PropertyKey[]) {
    this.#fields = fields;
    this.#parts = parts;
    this.#keys = keys;
  }

  adapt(copy: Slots, source: Slots): void {
    if (typeof source.toJSON !== "function" || hasOwn(source, "toJSON")) return;
    const prototype: object = Object.getPrototypeOf(source);
    if (!this.#adapters.has(prototype)) this.#adapters.set(prototype, this.#adapterFor(copy, source));
    this.#adapters.get(prototype)?.(copy, source);
  }

  /**
   * Gives the function that adapts a copy, or `undefined` if the class is not an entity. It is one if, of the names in
   * its JSON and the keys that the plan reads, some are getters and none is an own primitive property.
   */
  #adapterFor(sample: Slots, source: Slots): ((copy: Slots, source: Slots) => void) | undefined {
    const getters = gettersOf(source);
    if (!getters.length) return undefined;
    const names = [...namesInJSON(source), ...this.#keys];
    const stored = getters.filter((name) => names.includes(name));
    if (!stored.length || (!(POPULATED in source) && names.some((name) => isOwnValue(source, name)))) return undefined;
    const isPrivate = !stored.every((name) => readsAlike(sample, source, name));
    const prototype = this.#prototypeOver(Object.getPrototypeOf(source), isPrivate ? getters : []);
    return (copy, original) => {
      Object.setPrototypeOf(copy, prototype);
      if (isPrivate) sources.set(copy, original);
    };
  }

  /**
   * Makes a prototype with the new `toJSON`, to go between a copy and its class. Unlike a hidden own property, a
   * prototype survives when the copy is copied again.
   */
  #prototypeOver(inherited: Slots, forwarded: readonly string[]): object {
    const [fields, parts] = [this.#fields, this.#parts];
    function toJSON(this: Slots, ...parameters: unknown[]): unknown {
      const json = (inherited.toJSON as ToJSON).apply(sources.get(this) ?? this, parameters);
      if (typeof json !== "object" || !json || !isPlainObject(json)) return json;
      const whole = { ...json };
      for (const name of [...fields, ...parts.filter((part) => hasOwn(json, part) && hasOwn(this, part))])
        setOwn(whole, name, this[name]);
      return whole;
    }
    const prototype = Object.create(inherited, { toJSON: { value: toJSON, writable: true }, [POPULATED]: {} });
    for (const name of forwarded)
      Object.defineProperty(prototype, name, {
        get(this: Slots): unknown {
          return Reflect.get(inherited, name, sources.get(this) ?? this);
        },
      });
    return prototype;
  }
}
