import { hasProperty, type Slots } from "@wend/core/internal";
import { MismatchError, type Path } from "@wend/kernel";
import { locateError, setOwn } from "@wend/kernel/internal";
import type { KeyTable } from "../matching/key-table.js";
import { isError, isNoKey, Matcher, NO_ROW, standInFor } from "../matching/matcher.js";
import type { Matches } from "../matching/matches.js";
import { isColumns, keyOfColumns, type Selector } from "../matching/matching.js";
import type { Query, Wanted } from "../matching/queries.js";
import type { Spec } from "./check-look-up.js";
import { checkIsNoPath } from "./not-data.js";
import { pathOf, type Trail } from "./trail.js";

/** Stands for a row that is left out of its array. */
const DROPPED: unique symbol = /* @__PURE__ */ Symbol();

/** Stands for a row that is wanted, and has not been read from its answer. */
const UNREAD: unique symbol = /* @__PURE__ */ Symbol();

/** A field that waits for its rows. */
interface Hole {
  readonly holder: Slots;
  readonly trail: Trail;
  /** Its key, or each of its keys. It is `null` where there is no key. */
  readonly wanted: Wanted | null | (Wanted | null)[];
}

/** @internal Applies a plan to a loaded row, and gives the row's copy. */
export type Populating<P> = (row: unknown, plan: P, trail: Trail) => unknown;

/** @internal One lookUp at work: it notes each object that needs the field, and sets it when the rows have come. */
export class Field<P> {
  readonly name: PropertyKey;
  readonly from: Selector;
  readonly table: KeyTable;
  /** The lookUp in whose rows this one finds its keys, and how many such there are above it. */
  readonly parent: Field<P> | undefined;
  readonly depth: number;
  /** The plan for its rows. */
  inner: P | undefined;
  /** Its distinct keys. */
  readonly wanted: Wanted[] = [];
  isFilled = false;
  readonly #spec: Spec;
  readonly #matcher: Matcher;
  readonly #holes: Hole[] = [];
  /** How many of `wanted`, from the first on, are known to have been answered. */
  #answered = 0;
  /** What it has found, by the number of the key. Each row is matched, and populated, once. */
  readonly #found: unknown[] = [];

  constructor(name: PropertyKey, spec: Spec, table: KeyTable, parent: Field<P> | undefined) {
    this.name = name;
    this.from = spec.from ?? name;
    this.table = table;
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
    this.#spec = spec;
    this.#matcher = new Matcher(spec, table);
  }

  /** Whether no more keys can come to it. */
  get hasAllKeys(): boolean {
    return this.parent?.isFilled ?? true;
  }

  /**
   * Notes the key in `source`, so that its copy, `holder`, gets the field later. Returns whether the key is defined.
   */
  want(source: object, holder: Slots, trail: Trail): boolean {
    const key = this.#keyIn(source, trail);
    const isList = Array.isArray(key) && !isColumns(this.from);
    const wanted = isList ? Array.from(key, (one, i) => this.#wantOne(one, trail, i)) : this.#wantOne(key, trail);
    if (this.#spec.missing === "drop" && !isList && wanted) {
      const fix = 'missing: "drop" leaves a row out of an array, so for one key pass missing: () => null';
      throw new MismatchError("an array of keys", key, this.#keyPath(trail), fix);
    }
    this.#holes.push({ holder, trail, wanted });
    if (key === undefined) checkIsNoPath(source, this.name, trail);
    return key !== undefined;
  }

  /** Under `inOrder` a loader may give an Error in place of a row. It is thrown at once, to stop the other calls. */
  checkAnswer(query: Query): void {
    const [hole] = this.#holes;
    const rows = query.answer?.rows;
    if (!hole || !this.#spec.inOrder || !Array.isArray(rows)) return;
    this.#read(query, hole.trail);
    const error = rows.find(isError);
    if (error) throw error;
  }

  /** Sets the field on every object, if all its keys have come and have been answered. */
  fillIfAnswered(populating: Populating<P>): void {
    if (this.isFilled || !this.hasAllKeys) return;
    while (this.wanted[this.#answered]?.query?.answer) this.#answered++;
    if (this.#answered < this.wanted.length) return;
    const { name } = this;
    for (const hole of this.#holes) setOwn(hole.holder, name, this.#valueOf(hole, populating));
    this.isFilled = true;
  }

  #keyIn(source: object, trail: Trail): unknown {
    const { from } = this;
    if (typeof from === "function") return from(source);
    if (!isColumns(from)) return propertyIn(source, from, trail);
    return keyOfColumns(from.map((name) => propertyIn(source, name, trail)));
  }

  /** `position` is the key's own, if it is one of an array. */
  #wantOne(key: unknown, trail: Trail, position?: number): Wanted | null {
    try {
      if (isNoKey(key, this.#spec)) return null;
      const wanted = this.table.want(key);
      const found = this.#found;
      while (found.length <= wanted.number) found.push(undefined);
      if (found[wanted.number] === undefined) this.wanted.push(wanted);
      found[wanted.number] = UNREAD;
      return wanted;
    } catch (error) {
      throw locateError(error, this.#keyPath(trail, position));
    }
  }

  #valueOf({ wanted, trail }: Hole, populating: Populating<P>): unknown {
    if (!Array.isArray(wanted)) return this.#rowFor(wanted, trail, undefined, populating);
    return wanted.map((one, i) => this.#rowFor(one, trail, i, populating)).filter((row) => row !== DROPPED);
  }

  #rowFor(wanted: Wanted | null, trail: Trail, position: number | undefined, populating: Populating<P>): unknown {
    if (!wanted) return null;
    const { many, missing } = this.#spec;
    let row = this.#found[wanted.number];
    if (row === UNREAD) row = this.#found[wanted.number] = this.#find(wanted, trail, position, populating);
    if (row !== NO_ROW) return many ? (row as unknown[]).slice() : row;
    if (typeof missing !== "function") return DROPPED;
    return standInFor(wanted.key, missing, this.#keyPath.bind(this, trail, position));
  }

  #find(wanted: Wanted, trail: Trail, position: number | undefined, populating: Populating<P>): unknown {
    const matches = this.#read(wanted.query as Query, trail);
    const row = this.#matcher.rowFor(wanted, matches, () => this.#keyPath(trail, position));
    if (!this.inner || row === NO_ROW) return row;
    const own: Trail = { up: trail, key: this.name };
    return populating(row, this.inner, position === undefined ? own : { up: own, key: position });
  }

  #read(query: Query, trail: Trail): Matches {
    try {
      return this.#matcher.read(query);
    } catch (error) {
      throw locateError(error, pathOf(trail, this.name));
    }
  }

  #keyPath(trail: Trail, position?: number): Path {
    const { from } = this;
    const name = typeof from === "function" || isColumns(from) ? this.name : from;
    return pathOf(trail, name, ...(position === undefined ? [] : [position]));
  }
}

/** @internal What an object has under a name. It is `undefined` for a property that the object lacks. */
export function propertyIn(object: object, name: PropertyKey, trail: Trail): unknown {
  if (hasProperty(object, name)) return (object as Slots)[name];
  checkIsNoPath(object, name, trail);
  return undefined;
}
