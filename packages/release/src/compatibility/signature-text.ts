// Pieces of a released declaration, as source text on one line.
import ts from "typescript";

/** Any declaration that can be generic. */
export interface Generic {
  readonly typeParameters?: readonly ts.TypeParameterDeclaration[] | undefined;
}

/** A node's source. */
export function textOf(node: ts.Node): string {
  return node.getText().replace(/\s*\n\s*/g, " ");
}

/** Whether a declaration has a modifier, such as `ts.ModifierFlags.Static`. */
export function has(node: ts.Declaration, modifier: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & modifier) !== 0;
}

function angled(items: readonly string[]): string {
  return items.length ? `<${items.join(", ")}>` : "";
}

/** `<A extends B, C>`, for a function that stands in for the declaration's user. */
export function typeParameters({ typeParameters: list = [] }: Generic): string {
  return angled(list.map((parameter) => textOf(parameter).replace(/^(in |out )+/, "")));
}

/** `<A, C>`. */
export function typeArguments({ typeParameters: list = [] }: Generic): string {
  return angled(list.map(({ name }) => name.text));
}

/** Source text with `type` wherever `this` is a type argument, as in `Part<this>`. */
export function withThisAs(type: string, text: string): string {
  return text.replace(/(?<=<|, )this(?=>|, )/g, type);
}

/** The declaration as a user sees it who leaves out each type argument that has a default. */
export function withoutDefaults({ typeParameters: list = [] }: Generic): Generic {
  return { typeParameters: list.filter((parameter) => !parameter.default) };
}

/**
 * A function with a released signature, which passes its arguments on to `callee`: all of them, and then only the
 * required ones. A call is stricter than an assignment, which compares a method's parameters in both directions and
 * ignores the type parameters of overloads.
 */
export function callThrough(signature: ts.SignatureDeclaration, callee: (receiver?: string) => string): string {
  const [first] = signature.parameters;
  const receiver = first?.name.getText() === "this" ? first : undefined;
  const own = signature.parameters.filter((parameter) => parameter !== receiver);
  const named = (parameter: ts.ParameterDeclaration): string =>
    `${parameter.dotDotDotToken ? "..." : ""}p${own.indexOf(parameter)}`;
  const typed = (name: string, { questionToken, type }: ts.ParameterDeclaration): string =>
    `${name}${questionToken ? "?" : ""}: ${type ? textOf(type) : "unknown"}`;
  const parameters = signature.parameters.map((each) => typed(each === receiver ? "receiver" : named(each), each));
  const calls = [own, own.filter(({ questionToken }) => !questionToken)].map(
    (given) => `${callee(receiver && "receiver")}${typeArguments(signature)}(${given.map(named).join(", ")})`,
  );
  const { type } = signature;
  const result = type && !ts.isTypePredicateNode(type) ? textOf(type) : "unknown";
  return `${typeParameters(signature)}(${parameters.join(", ")}): (${result})[] => [${[...new Set(calls)].join(", ")}]`;
}
