import { checkFields } from "@wend/async/internal";
import { observeAll } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { isThenable, locateError } from "@wend/kernel/internal";
import { nodesIn, skip, spliceOf } from "./answers.js";
import { flattened, Nested } from "./changes.js";
import type { NodePlace } from "./place.js";
import { type Answers, MOST_BROUGHT_IN, Runaway } from "./runaway.js";
import { keyOf, Visit } from "./visit.js";
import { type Layout, Walk } from "./walk.js";

type Handler = (node: unknown, place: NodePlace, context?: unknown) => unknown;

interface Handlers {
  readonly enter?: Handler | undefined;
  readonly leave?: Handler | undefined;
}

/** The whole path of a rewrite that does not end is thousands of keys long, so an error shows its start. */
const SHOWN_KEYS = 40;

function checkHandlers(given: unknown): Handlers {
  if (typeof given === "function") return { leave: given as Handler };
  const fix = "pass one function, or { enter, leave }";
  const { enter, leave } = checkFields(given, "a callback", ["enter", "leave"], [], fix);
  for (const [name, handler] of Object.entries({ enter, leave }))
    if (handler !== undefined && typeof handler !== "function") throw new MismatchError("a function", handler, [name]);
  if (!enter && !leave) throw new MismatchError("a callback", given, [], fix);
  return { enter, leave } as Handlers;
}

/** @internal The Walk of `rewrite`. A Visit has an outcome only if it differs from what was there. */
export class Rewriting extends Walk {
  readonly #enter: Handler | undefined;
  readonly #leave: Handler | undefined;
  readonly #runaway = new Runaway((node) => this.#itemsOf(node));
  #latest: Answers | undefined;

  constructor(layout: Layout, root: unknown, given: unknown) {
    const { enter, leave } = checkHandlers(given);
    super(layout, root, enter !== undefined);
    this.#enter = enter;
    this.#leave = leave;
  }

  call(visit: Visit, context?: unknown): unknown {
    const handler = (visit.phase === "enter" ? this.#enter : this.#leave) as Handler;
    const node = visit.phase === "enter" ? visit.value : visit.rebuilt;
    return context ? handler(node, this.placeOf(visit), context) : handler(node, this.placeOf(visit));
  }

  answer(visit: Visit, answer: unknown): void {
    if (visit.phase === "enter") {
      if (answer === undefined) this.resume(visit, "open");
      else this.#entered(visit, answer);
    } else if (answer === undefined) this.#settle(visit, visit.rebuilt);
    else this.#settle(visit, this.#checked(visit, answer));
  }

  override get replaced(): number {
    return this.#latest?.count ?? 0;
  }

  override broughtIn(): number {
    return this.#latest ? this.#runaway.broughtIn(this.#latest) : 0;
  }

  protected close(visit: Visit): boolean {
    const { outcomes, items, value } = visit;
    if (visit.phase === "splice") {
      const nested = new Nested(items, outcomes ?? []);
      if (visit.holder === visit) this.#settle(visit, spliceOf(flattened(nested)));
      else this.finish(visit, true, nested);
      return false;
    }
    visit.rebuilt = outcomes ? this.#rebuild(visit, outcomes) : value;
    visit.phase = "leave";
    if (visit.isNode && this.#leave) return true;
    this.#settle(visit, visit.rebuilt);
    return false;
  }

  #entered(visit: Visit, answer: unknown): void {
    if (answer === skip) {
      this.finish(visit, false);
      return;
    }
    const nodes = nodesIn(this.#checked(visit, answer));
    if (nodes || !Object.is(answer, visit.value)) this.#count(visit);
    if (nodes) {
      visit.items = nodes;
      visit.count = nodes.length;
      visit.isNode = false;
    } else {
      visit.value = answer;
      visit.isNode = this.layout.isNode(answer, keyOf(visit));
    }
    this.resume(visit, nodes ? "splice" : "open");
  }

  #checked(visit: Visit, answer: unknown): unknown {
    try {
      const nodes = nodesIn(answer);
      if (nodes) this.#checkAwaited(nodes, visit);
      for (const node of nodes ?? [answer]) {
        if (node === skip) throw new MismatchError("a node", node, [], "skip is an answer of enter, by itself");
        if (node === undefined || nodesIn(node)) throw new MismatchError("nodes in a splice", node);
        this.layout.checkAnswer?.(node, visit.value);
      }
      return answer;
    } catch (error) {
      throw locateError(error, this.pathOf(visit));
    }
  }

  /** Refuses a promise in a splice, as a forgotten `await`, unless `anywhere` is searching for promises. */
  #checkAwaited(nodes: readonly unknown[], visit: Visit): void {
    const isMatch = (node: unknown): boolean =>
      this.layout.childrenKey === undefined && this.layout.isNode(node, keyOf(visit));
    const promise = nodes.find((node) => isThenable(node) && !isMatch(node));
    if (!promise) return;
    observeAll(nodes);
    throw new MismatchError(
      "nodes in a splice",
      promise,
      [],
      "in rewriteAsync, write splice(...(await Promise.all(promises)))",
    );
  }

  #rebuild(visit: Visit, outcomes: readonly unknown[]): unknown {
    try {
      return this.layout.rebuild(visit, outcomes);
    } catch (error) {
      throw locateError(error, this.pathOf(visit));
    }
  }

  #settle(visit: Visit, outcome: unknown): void {
    const { up, original: before } = visit;
    if (up && !Object.is(up.items[visit.at], before)) throw this.changedMeanwhile(up);
    if (Object.is(outcome, before)) {
      this.finish(visit, false);
      return;
    }
    const nodes = nodesIn(outcome);
    if (nodes && nodes.length !== 1) this.#checkRoomFor(nodes.length, visit);
    const only = nodes?.length === 1 ? nodes[0] : outcome;
    this.finish(visit, !Object.is(only, before), only);
  }

  #checkRoomFor(count: number, visit: Visit): void {
    const { up } = visit;
    if (!up)
      throw new MismatchError(
        "one node for the root",
        count,
        [],
        "a splice needs a parent, so return a node, or under nodes pass [root] as a list of roots",
      );
    if (count > 1 && up.keys)
      throw new MismatchError("at most one node outside an array", count, this.pathOf(visit), "put them into one node");
  }

  /** Notes that `enter` has replaced a node, and refuses to go on for ever. */
  #count(visit: Visit): void {
    const before = visit.answers;
    visit.answers = { node: visit.value, before, count: (before?.count ?? 0) + 1 };
    this.#latest = visit.answers;
    const isEndless = this.#runaway.isEndless(visit.answers);
    if (!isEndless && !this.#runaway.hasCycle) return;
    const path = this.pathOf(visit).slice(0, SHOWN_KEYS);
    if (this.#runaway.hasCycle) throw this.cycleAt(path);
    const fix = `${MOST_BROUGHT_IN} of its answers in a row each brought in the next node to replace, so wrap nodes in leave, or look for something that includes itself`;
    throw new MismatchError("an enter that comes to an end", visit.value, path, fix);
  }

  #itemsOf(node: unknown): readonly unknown[] {
    const probe = new Visit(node, undefined, 0, true, "inside");
    this.layout.open(probe);
    const { items, keys } = probe;
    return items.filter((item, at) => !this.layout.isSkipped?.(item, keys ? keys[at] : at));
  }
}
