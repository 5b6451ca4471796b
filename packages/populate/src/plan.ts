import type { Loader } from "@wend/async/internal";
import { copierFor, isPlainObject, type Slots } from "@wend/core/internal";
import { MismatchError, type Path } from "@wend/kernel";
import { ownKeys } from "@wend/kernel/internal";
import { specOf } from "./check-look-up.js";
import { Field } from "./field.js";
import { Queries } from "./queries.js";

/** @internal A checked description, with the state of one call of `populate`. */
export interface Plan {
  readonly fields: readonly Field<Plan>[];
  readonly parts: readonly (readonly [name: PropertyKey, plan: Plan])[];
  /** Copies an object that the plan applies to. */
  readonly copy: (object: object) => Slots;
}

/** @internal Reads a description, and keeps its lookUps and their loaders. */
export class Planner {
  readonly fields: Field<Plan>[] = [];
  readonly loaders: Map<Loader, Queries> = new Map();
  readonly #open = new Set<unknown>();

  plan(description: unknown, path: Path): Plan {
    this.#check(description, path);
    this.#open.add(description);
    const fields: Field<Plan>[] = [];
    const parts: [PropertyKey, Plan][] = [];
    const names = ownKeys(description as Slots);
    for (const name of names) {
      const entry = (description as Slots)[name];
      const spec = specOf(entry);
      if (!spec) {
        parts.push([name, this.plan(entry, [...path, name])]);
        continue;
      }
      const queries = this.loaders.get(spec.loader) ?? new Queries(spec.loader);
      this.loaders.set(spec.loader, queries);
      queries.size = Math.min(queries.size, spec.size ?? Infinity);
      const inner = spec.populate === undefined ? undefined : this.plan(spec.populate, [...path, name, "populate"]);
      fields.push(new Field(name, spec, queries, inner));
    }
    this.#open.delete(description);
    this.fields.push(...fields);
    return { fields, parts, copy: copierFor(names[0] ?? "") };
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
