import ts from "typescript";
import { type BoundClass, weakestClasses } from "./bound-classes.js";
import { unbound } from "./bound-exceptions.js";
import type { Sources } from "./bound-sources.js";

/** A public function that `bindShape` binds. */
export interface Operation {
  readonly name: string;
  readonly symbol: ts.Symbol;
  readonly overloads: readonly ts.Signature[];
  readonly classes: readonly BoundClass[];
}

/** The members that each kind of shape needs to be the first argument. It is empty if that is not a shape. */
function shapesTaken(checker: ts.TypeChecker, overload: ts.Signature): string[][] {
  const first = overload.getTypeParameterAtPosition(0);
  const type = checker.getBaseConstraintOfType(first) ?? first;
  const isShape = (candidate: ts.Type): boolean => {
    const types = candidate.getProperty("~types");
    return !!types && !!checker.getTypeOfSymbol(types).getNonNullableType().getProperty("shape");
  };
  return (type.isUnion() ? type.types : [type]).filter(isShape).map((shape) =>
    shape
      .getProperties()
      .filter(({ flags }) => !(flags & ts.SymbolFlags.Optional))
      .map(({ name }) => name),
  );
}

function classesOf(checker: ts.TypeChecker, name: string, overloads: readonly ts.Signature[]): BoundClass[] {
  const [classes = [], ...others] = overloads.map((overload) => weakestClasses(shapesTaken(checker, overload)));
  const names = (list: BoundClass[]): string => list.map((entry) => entry.name).join();
  if (classes.length && others.every((other) => names(other) === names(classes))) return classes;
  throw new Error(
    `No class of shapes suits every overload of ${name}. Add one to bound-classes.ts, or list ${name} in bound-exceptions.ts.`,
  );
}

/** Every public function of `@wend/core` and `@wend/container` that takes a shape first and is no exception, by name. */
export function findOperations({ checker, exportsOf }: Sources): Operation[] {
  const found = [...exportsOf("@wend/core"), ...exportsOf("@wend/container")]
    .map(([name, symbol]) => ({ name, symbol, overloads: checker.getTypeOfSymbol(symbol).getCallSignatures() }))
    .filter(({ overloads }) => overloads.some((overload) => shapesTaken(checker, overload).length));
  const needless = Object.keys(unbound).filter((name) => !found.some((entry) => entry.name === name));
  if (needless.length)
    throw new Error(`Remove ${needless.join(", ")} from bound-exceptions.ts: no such export takes a shape first.`);
  return found
    .filter(({ name }) => !Object.hasOwn(unbound, name))
    .sort((a, b) => a.name.localeCompare(b.name, "en"))
    .map((entry) => ({ ...entry, classes: classesOf(checker, entry.name, entry.overloads) }));
}
