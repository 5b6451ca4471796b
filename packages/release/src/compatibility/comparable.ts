// The compiler cannot always tell that two copies of a declaration agree. Calls and type tests check those instead.
import ts from "typescript";
import { has } from "./signature-text.js";

function contains(node: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return test(node) || (ts.forEachChild(node, (child) => contains(child, test)) ?? false);
}

function isComputation(node: ts.Node): boolean {
  return ts.isConditionalTypeNode(node) || ts.isMappedTypeNode(node);
}

function namesPrivateComputation(node: ts.Node): boolean {
  if (!ts.isTypeReferenceNode(node)) return false;
  const aliases = node.getSourceFile().statements.filter(ts.isTypeAliasDeclaration);
  const alias = aliases.find(({ name }) => name.text === node.typeName.getText());
  return alias !== undefined && !has(alias, ts.ModifierFlags.Export) && contains(alias, isComputation);
}

/**
 * Whether an assignment can compare a declaration with its current form. It cannot for a conditional or mapped type,
 * or for a signature whose type parameter has a default, which the assignment would take in place of the released one.
 */
export function isComparable(node: ts.Node): boolean {
  if (ts.isFunctionLike(node)) return !node.typeParameters?.some((parameter) => parameter.default);
  return !contains(node, (part) => isComputation(part) || namesPrivateComputation(part));
}

/** Whether a parameter's type holds a conditional type, from which an assignment cannot infer the type arguments. */
export function hasConditionalParameter({ parameters }: ts.SignatureDeclaration): boolean {
  return parameters.some((parameter) => contains(parameter, ts.isConditionalTypeNode));
}
