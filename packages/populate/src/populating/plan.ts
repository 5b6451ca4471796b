import type { Loader } from "@wend/async/internal";
import { copierFor, copyToExtend, isPlainObject, type Slots } from "@wend/core/internal";
import { MismatchError, type Path } from "@wend/kernel";
import { ownKeys } from "@wend/kernel/internal";
import { KeyTable } from "../matching/key-table.js";
import { isColumns } from "../matching/matching.js";
import { Queries, wantedFor } from "../matching/queries.js";
import { type Spec, specOf } from "./check-look-up.js";
import { Entities } from "./entities.js";
import { Field } from "./field.js";

/** @internal A checked description, with the state of one call of `populate`. */
export interface Plan {
  readonly fields: readonly Field<Plan>[];
  readonly parts: readonly (readonly [name: PropertyKey, plan: Plan])[];
  /** Copies a plain object that the plan applies to. */
  readonly copy: (object: object) => Slots;
  readonly entities: Entities;
}

/** @internal The lookUps that have one loader, and what they ask of it. */
export interface Sharing {
  readonly queries: Queries;
  readonly fields: Field<Plan>[];
}

/** `on && entry` and `on ? entry : undefined` leave an entry out. */
function isSkipped(entry: unknown): boolean {
  return entry === false || entry === undefined;
}

/** @internal Reads a description, and keeps its lookUps and their loaders. */
export class Planner {
  /** Each comes before those that populate its rows. */
  readonly fields: Field<Plan>[] = [];
  readonly loaders: Map<Loader, Sharing> = new Map();
  readonly #open = new Set<unknown>();

  /** `parent` is the lookUp to whose rows the description applies. */
  plan(description: unknown, path: Path, parent?: Field<Plan>): Plan {
    this.#check(description, path);
    this.#open.add(description);
    const fields: Field<Plan>[] = [];
    const parts: [PropertyKey, Plan][] = [];
    const names = ownKeys(description as Slots);
    for (const name of names) {
      const entry = (description as Slots)[name];
      const spec = specOf(entry);
      if (spec) fields.push(this.#field(name, spec, path, parent));
      else if (!isSkipped(entry)) parts.push([name, this.plan(entry, [...path, name], parent)]);
    }
    this.#open.delete(description);
    const entities = new Entities(
      fields.map(({ name }) => name),
      parts.map(([name]) => name),
      fields.flatMap(({ from }) => (typeof from === "function" ? [] : from)),
    );
    return { fields, parts, copy: fields.length ? copyToExtend : copierFor(names[0] ?? ""), entities };
  }

  #field(name: PropertyKey, spec: Spec, path: Path, parent: Field<Plan> | undefined): Field<Plan> {
    const { loader, dedupe } = spec;
    const sharing = this.loaders.get(loader) ?? { queries: new Queries(loader, wantedFor), fields: [] };
    this.loaders.set(loader, sharing);
    const { queries, fields } = sharing;
    queries.packer.limitBy(spec);
    // Without `by`, the loader may answer with a Map keyed by the very objects that it got, so equal objects must not
    // be merged. Tuples that Wend built from columns can be.
    const byValue = spec.by !== undefined || isColumns(spec.from);
    const shared = fields.find(({ table }) => table.dedupe === dedupe && table.byValue === byValue)?.table;
    const field = new Field(name, spec, shared ?? new KeyTable(queries, dedupe, byValue), parent);
    fields.push(field);
    this.fields.push(field);
    if (spec.populate) field.inner = this.plan(spec.populate, [...path, name, "populate"], field);
    return field;
  }

  #check(description: unknown, path: Path): void {
    if (specOf(description))
      throw new MismatchError("a description", description, path, "name the field, as in { customer: lookUp(...) }");
    if (this.#open.has(description))
      throw new MismatchError(
        "a description that does not hold itself",
        description,
        path,
        "for a tree, put nodes(key) first",
      );
    if (typeof description === "object" && description && isPlainObject(description)) return;
    const expected = path.length ? "a lookUp or a plain object in the description" : "a description";
    if (Array.isArray(description))
      throw new MismatchError(expected, description, path, "leave the brackets out, since arrays are passed through");
    throw new MismatchError(
      expected,
      description,
      path,
      'write it as in { customer: lookUp("customerId", loader, { by: "id" }) }',
    );
  }
}
