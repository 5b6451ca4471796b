import ts from "typescript";
import { hasConditionalParameter, isComparable } from "./comparable.js";
import { memberUses } from "./member-uses.js";
import {
  callThrough,
  type Generic,
  has,
  textOf,
  typeArguments,
  typeParameters,
  withoutDefaults,
} from "./signature-text.js";

/** The interfaces that only Wend implements, so that they can gain required members. */
const MAY_GROW: RegExp = /^Bound[A-Z]/;

/**
 * The declarations that the compiler cannot relate even to an unchanged copy, since they are written in conditional
 * types or classes that are not exported. The released type tests and examples hold them instead.
 */
const HELD_BY_PROGRAMS: RegExp = /^(batched|lookUp|populate|rewrite|rewriteAsync|Rule|Ticket)$/;

/** What the released declaration of `name` is called, beside the current one. */
export function released(name: string): string {
  return `Released_${name}`;
}

/** Statements that compile if `from` is assignable to `to`, with all type arguments and with only the required ones. */
function assignments(node: Generic, from: string, to: string, view = (type: string): string => type): string[] {
  const statements = [node, withoutDefaults(node)].map((generic) => {
    const given = typeArguments(generic);
    return `${typeParameters(generic)}(value: ${from}${given}): ${view(to + given)} => value;`;
  });
  return [...new Set(statements)];
}

/** The public members of a class or interface that an assignment can compare. */
function comparablePart({ members }: ts.ClassDeclaration | ts.InterfaceDeclaration): (type: string) => string {
  const names = [...members].flatMap((member) => (member.name && !isComparable(member) ? [textOf(member.name)] : []));
  const omitted = names.map((name) => JSON.stringify(name.replaceAll('"', ""))).join(" | ");
  return (type) => `Omit<${type}, ${omitted || "never"}>`;
}

function interfaceUses(node: ts.InterfaceDeclaration, name: string): string[] {
  const given = typeArguments(node);
  return [
    ...assignments(node, name, released(name), comparablePart(node)),
    // An assignment does not notice that an optional member is gone.
    `${typeParameters(node)}(key: keyof ${released(name)}${given}): keyof ${name}${given} => key;`,
    ...(MAY_GROW.test(name) ? [] : assignments(node, released(name), name, comparablePart(node))),
  ];
}

function classUses(node: ts.ClassDeclaration, name: string): string[] {
  const uses = [
    ...assignments(node, name, released(name), comparablePart(node)),
    `${name} satisfies Omit<${comparablePart(node)(`typeof ${released(name)}`)}, "prototype">;`,
  ];
  const abstract = node.members.filter((member) => has(member, ts.ModifierFlags.Abstract));
  if (!abstract.length) return uses;
  const members = abstract.map((member) => textOf(member).replace("abstract ", "")).join(" ");
  return [
    ...uses,
    `declare class Sub${name}${typeParameters(node)} extends ${name}${typeArguments(node)} { ${members} }`,
  ];
}

function aliasUses(node: ts.TypeAliasDeclaration, name: string): string[] {
  if (!isComparable(node)) return assignments(node, name, name);
  return [...assignments(node, name, released(name)), ...assignments(node, released(name), name)];
}

/** A statement that compiles if the value `name` is assignable to the released one, both at the `given` type arguments. */
function standsIn(name: string, given = ""): string {
  return `(${name}${given}) satisfies typeof ${released(name)}${given};`;
}

function functionUses(node: ts.FunctionDeclaration, name: string): string[] {
  const call = `${callThrough(node, () => name)};`;
  if (!isComparable(node)) return [call];
  if (!hasConditionalParameter(node)) return [call, standsIn(name)];
  return [call, `${typeParameters(node)}() => ${standsIn(name, typeArguments(node))}`];
}

function wholeUses(node: ts.Declaration, name: string): string[] {
  if (ts.isInterfaceDeclaration(node)) return interfaceUses(node, name);
  if (ts.isClassDeclaration(node)) return classUses(node, name);
  if (ts.isTypeAliasDeclaration(node)) return aliasUses(node, name);
  return ts.isFunctionDeclaration(node) ? functionUses(node, name) : [standsIn(name)];
}

/** Statements, one to a line, that use the current `name` in each way that its released declaration allowed. */
export function declarationUses(node: ts.Declaration, name: string): string[] {
  if (HELD_BY_PROGRAMS.test(name)) return [];
  const members = ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) ? memberUses(node, name) : [];
  return [...wholeUses(node, name).map((use) => `/* ${name} */ ${use}`), ...members];
}
