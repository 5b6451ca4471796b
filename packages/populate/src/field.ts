import { hasProperty, type Slots } from "@wend/core/internal";
import { MismatchError, type Path } from "@wend/kernel";
import { describeValue, isThenable, locateError, setOwn } from "@wend/kernel/internal";
import type { Spec } from "./check-look-up.js";
import { type Matches, matchRows, type Numbers, nearMiss } from "./match-rows.js";
import type { Queries, Query } from "./queries.js";
import { pathOf, type Trail } from "./trail.js";

/** Stands for the number of a key that is null, undefined or absent. */
const NO_KEY = -1;

/** Stands for a row that is left out of its array. */
const DROPPED: unique symbol = /* @__PURE__ */ Symbol();

/** A field that waits for its rows. */
interface Hole {
  readonly holder: Slots;
  readonly trail: Trail;
  /** The number of its key, or of each of its keys. */
  readonly wanted: number | readonly number[];
}

/** @internal Applies a plan to a loaded row, and gives the row's copy. */
export type Populating<P> = (row: unknown, plan: P, trail: Trail) => unknown;

/** @internal One lookUp at work: it notes each object that needs the field, and sets it when the rows have come. */
export class Field<P> {
  readonly name: PropertyKey;
  readonly #spec: Spec;
  readonly #queries: Queries;
  readonly #numbers: Numbers;
  /** The plan for its rows. */
  readonly #inner: P | undefined;
  #holes: Hole[] = [];
  /** What it has found, by the number of the key. Each row is matched, and populated, once. */
  readonly #found: unknown[] = [];
  readonly #matches = new Map<Query, Matches>();

  constructor(name: PropertyKey, spec: Spec, queries: Queries, inner: P | undefined) {
    this.name = name;
    this.#spec = spec;
    this.#queries = queries;
    this.#numbers = queries.tableFor(spec.dedupe);
    this.#inner = inner;
  }

  /** Reads the key of `source`, whose copy is `holder`. */
  want(source: object, holder: Slots, trail: Trail): void {
    const { from = this.name, missing } = this.#spec;
    const key = typeof from === "function" ? from(source) : hasProperty(source, from) ? (source as Slots)[from] : null;
    const isList = Array.isArray(key);
    const wanted = isList ? Array.from(key, (one) => this.#numberOf(one, trail)) : this.#numberOf(key, trail);
    if (missing === "drop" && !isList && wanted !== NO_KEY) {
      const fix = 'missing: "drop" leaves a row out of an array, so for one key pass missing: () => null';
      throw new MismatchError("an array of keys", key, this.#keyPath(trail), fix);
    }
    this.#holes.push({ holder, trail, wanted });
  }

  /** Takes the holes that are waiting now, and gives a function that fills them once their keys have been answered. */
  takeHoles(): ((populating: Populating<P>) => void) | undefined {
    const holes = this.#holes;
    if (!holes.length) return undefined;
    this.#holes = [];
    return (populating) => {
      const { name } = this;
      for (const hole of holes) setOwn(hole.holder, name, this.#valueOf(hole, populating));
    };
  }

  /** Reads an answer as soon as it has come, if it has a key for this lookUp, so that a failure in it stops the rest. */
  checker(): ((query: Query) => void) | undefined {
    const [hole] = this.#holes;
    if (!hole) return undefined;
    return (query) => {
      if (this.#spec.inOrder && this.#queries.byNumber[query.first] === query) this.#matchesOf(query, hole.trail);
    };
  }

  #numberOf(key: unknown, trail: Trail): number {
    if (key === null || key === undefined) return NO_KEY;
    if (typeof key === "object" && isThenable(key))
      throw new MismatchError("a key", key, this.#keyPath(trail), "it cannot be a promise, so await it first");
    const { dedupe } = this.#spec;
    return this.#numbers.get(dedupe ? dedupe(key) : key) ?? this.#queries.add(key);
  }

  #valueOf({ wanted, trail }: Hole, populating: Populating<P>): unknown {
    if (typeof wanted === "number") return this.#rowFor(wanted, trail, undefined, populating);
    return wanted.map((number, i) => this.#rowFor(number, trail, i, populating)).filter((row) => row !== DROPPED);
  }

  /** `position` is the key's own, if it is one of an array. */
  #rowFor(number: number, trail: Trail, position: number | undefined, populating: Populating<P>): unknown {
    if (number === NO_KEY) return null;
    const { many } = this.#spec;
    const known = this.#found[number];
    if (known !== undefined) return many ? (known as unknown[]).slice() : known;
    const query = this.#queries.byNumber[number] as Query;
    const at = number - query.first;
    const { rows, repeated } = this.#matchesOf(query, trail);
    if (!(at in rows))
      return many ? [] : this.#standIn(query, query.keys[at], this.#keyPath.bind(this, trail, position));
    const row = rows[at];
    if (repeated?.has(at) || (many && !Array.isArray(row))) {
      const key = describeValue(query.keys[at]);
      const path = this.#keyPath(trail, position);
      if (many) throw new MismatchError(`an array of rows for the key ${key}`, row, path, "or leave many out");
      throw new MismatchError(`one row for the key ${key}`, "several", path, "pass { many: true } to get them all");
    }
    const own: Trail = { up: trail, key: this.name };
    const inner = this.#inner;
    const value = inner ? populating(row, inner, position === undefined ? own : { up: own, key: position }) : row;
    while (this.#found.length < number) this.#found.push(undefined);
    this.#found[number] = value;
    return many ? (value as unknown[]).slice() : value;
  }

  #matchesOf(query: Query, trail: Trail): Matches {
    try {
      const matches = this.#matches.get(query) ?? matchRows(this.#spec, query, this.#numbers);
      this.#matches.set(query, matches);
      return matches;
    } catch (error) {
      // An Error among the rows is the loader's own, and comes out unchanged.
      const isRow = Array.isArray(query.answer?.rows) && query.answer.rows.includes(error);
      throw isRow ? error : locateError(error, pathOf(trail, this.name));
    }
  }

  #standIn(query: Query, key: unknown, path: () => Path): unknown {
    const { missing } = this.#spec;
    if (missing === "drop") return DROPPED;
    if (!missing) {
      const fix = nearMiss(this.#spec, query, key) ?? "pass missing: () => null if a row may be gone";
      throw new MismatchError(`a row for the key ${describeKey(key)}`, undefined, path(), fix);
    }
    const standIn = missing(key);
    if (isThenable(standIn)) throw new MismatchError("a stand-in from missing", standIn, path(), "it cannot be async");
    return standIn;
  }

  #keyPath(trail: Trail, position?: number): Path {
    const { from = this.name } = this.#spec;
    return pathOf(trail, typeof from === "function" ? this.name : from, ...(position === undefined ? [] : [position]));
  }
}

/** An id that is an object, such as an ObjectId, is known by its text. */
function describeKey(key: unknown): string {
  const name = describeValue(key);
  const hasText = Object(key) === key && ![undefined, Object.prototype.toString].includes(Object(key).toString);
  return hasText ? `${name}(${key})` : name;
}
