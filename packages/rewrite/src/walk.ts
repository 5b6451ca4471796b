import { CycleError, MismatchError, type Path } from "@wend/kernel";
import { isThenable, locateError } from "@wend/kernel/internal";
import { closingOfCycle } from "./cycles.js";
import { type NodePlace, VisitPlace } from "./place.js";
import { keyIn, keyOf, pathOf, Visit } from "./visit.js";

/** @internal Says what a tree's nodes are, and how they come apart and go back together. Its errors have no path yet. */
export interface Layout {
  /** The property that holds each node's children, if the tree has one. */
  readonly childrenKey: PropertyKey | undefined;
  readonly cycleFix?: (path: Path) => string;
  isNode(value: unknown, key: unknown): boolean;
  isListOfRoots?(root: unknown): boolean;
  /** Whether a value that is no node may have nodes inside. */
  isContainer(value: unknown): boolean;
  readonly isSkipped?: ((value: unknown, key: unknown) => boolean) | undefined;
  checkRoot?(root: unknown): void;
  /** Throws if the source may not have this value, which is no node, where a node could be. */
  checkItem?(value: unknown): void;
  /** Throws if this may not take the place of `node`. */
  checkAnswer?(answer: unknown, node: unknown): void;
  /** Sets a Visit's `items`, and its `keys` unless those are positions. */
  open(visit: Visit): void;
  /** A copy of a Visit's value, with the outcomes of its items in it. */
  rebuild(visit: Visit, outcomes: readonly unknown[]): unknown;
}

/**
 * @internal Goes through a tree depth first, with an explicit stack. `next` stops at each node whose callback is due.
 * The caller runs `call`, and passes the result to `answer`, at once or later. Meanwhile `next` can go on to nodes that
 * do not depend on that answer, which is how sync and async work share this class.
 */
export abstract class Walk {
  /** The root's outcome, once there is one. */
  result: unknown;
  protected readonly layout: Layout;
  protected readonly isListOfRoots: boolean;
  /** The Visits that have something to do. One that waits for an answer or for its items is not among them. */
  readonly #todo: Visit[] = [];
  readonly #firstPhase: Visit["phase"];

  constructor(layout: Layout, root: unknown, enters: boolean) {
    if (isThenable(root) && typeof Object(root).catch === "function")
      throw new MismatchError("a tree", root, [], "await it first");
    this.layout = layout;
    this.#firstPhase = enters ? "enter" : "open";
    this.result = root;
    layout.checkRoot?.(root);
    this.isListOfRoots = layout.isListOfRoots?.(root) ?? false;
    const isNode = !this.isListOfRoots && layout.isNode(root, undefined);
    if (!isNode) layout.checkItem?.(root);
    this.#todo.push(new Visit(root, undefined, 0, isNode, isNode ? this.#firstPhase : "open"));
  }

  /** Calls the callback that is due for a Visit. */
  abstract call(visit: Visit, context?: unknown): unknown;
  abstract answer(visit: Visit, answer: unknown): void;
  /** Called when all of a Visit's items are done. It tells whether a callback is due, and if not must `finish`. */
  protected abstract close(visit: Visit): boolean;

  /** The next Visit for which a callback is due, unless all that are left wait for answers. */
  next(): Visit | undefined {
    const todo = this.#todo;
    for (let visit = todo.pop(); visit; ) {
      if (visit.phase === "enter") return visit;
      if (visit.phase === "open") this.#open(visit);
      if (visit.items.length !== visit.count) throw this.changedMeanwhile(visit);
      if (visit.next < visit.count) visit = this.#nextInside(visit);
      else if (!visit.unfinished && this.close(visit)) return visit;
      else visit = todo.pop();
    }
    return undefined;
  }

  placeOf(visit: Visit): NodePlace {
    return new VisitPlace(visit, this.layout.childrenKey);
  }

  pathOf(visit: Visit): Path {
    return pathOf(visit, this.layout.childrenKey);
  }

  /**
   * For `Probe`. On the path where `enter` last replaced a node: how many nodes it has replaced, and how many of those
   * came from its own earlier answers.
   */
  get replaced(): number {
    return 0;
  }

  broughtIn(): number {
    return 0;
  }

  /** The error for an array that changed during the walk. Results are stored by index, so they would be misplaced. */
  protected changedMeanwhile(visit: Visit): MismatchError {
    const { childrenKey } = this.layout;
    const path = childrenKey !== undefined && visit.isNode ? [...this.pathOf(visit), childrenKey] : this.pathOf(visit);
    const fix =
      "it was changed while it was read, so answer with splice to add or remove nodes, and leave the source alone";
    return new MismatchError("an array that stays as it is", visit.items, path, fix);
  }

  protected cycleAt(path: Path): CycleError {
    return new CycleError(path, this.layout.cycleFix?.(path));
  }

  protected resume(visit: Visit, phase: Visit["phase"]): void {
    visit.phase = phase;
    this.#todo.push(visit);
  }

  /** Gives a Visit's outcome to the one above. */
  protected finish({ up, at }: Visit, hasOutcome: boolean, outcome?: unknown): void {
    if (!up) {
      if (hasOutcome) this.result = outcome;
      return;
    }
    if (hasOutcome) {
      up.outcomes ??= new Array(up.count);
      up.outcomes[at] = outcome;
    }
    if (!--up.unfinished && up.next === up.count) this.#todo.push(up);
  }

  #open(visit: Visit): void {
    visit.phase = "inside";
    try {
      this.layout.open(visit);
    } catch (error) {
      throw locateError(error, this.pathOf(visit));
    }
    visit.count = visit.items.length;
    const closing = visit.count ? closingOfCycle(visit) : undefined;
    if (closing) throw this.cycleAt(this.pathOf(closing));
  }

  /** Starts on a Visit's next item, and gives the Visit to go on with. */
  #nextInside(up: Visit): Visit {
    const { layout } = this;
    const at = up.next++;
    const value = up.items[at];
    const isSplice = up.phase === "splice";
    const key = isSplice ? keyOf(up) : keyIn(up, at);
    if (layout.isSkipped?.(value, key)) return up;
    const isNode = layout.isNode(value, key);
    if (!isNode && !layout.isContainer(value)) {
      if (!isSplice && layout.checkItem) this.#checkItem(value, up, at);
      return up;
    }
    const isEntered = isNode && !(isSplice && Object.is(value, up.value));
    up.unfinished++;
    // After its last item, `up` is not pushed here. `finish` pushes it when all its items are done.
    if (up.next < up.count) this.#todo.push(up);
    return new Visit(value, up, at, isNode, isEntered ? this.#firstPhase : "open");
  }

  #checkItem(value: unknown, up: Visit, at: number): void {
    try {
      this.layout.checkItem?.(value);
    } catch (error) {
      throw locateError(error, this.pathOf(new Visit(value, up, at, false, "open")));
    }
  }
}
