import ts from "typescript";
import { callThrough, has, textOf, typeArguments, typeParameters, withThisAs } from "./signature-text.js";

type Owner = ts.ClassDeclaration | ts.InterfaceDeclaration;
type Member = ts.ClassElement | ts.TypeElement;

/** `.name`, or `[name]` for a string or a symbol. */
function access(name: ts.PropertyName): string {
  if (ts.isIdentifier(name)) return `.${name.text}`;
  return ts.isComputedPropertyName(name) ? textOf(name) : `[${textOf(name)}]`;
}

function useOf(member: Member, owner: Owner, name: string): string | undefined {
  const instance = name + typeArguments(owner);
  const onInstance = (use: string): string => {
    const onSubtype = withThisAs("Self", use);
    const body =
      onSubtype === use
        ? `(self: ${instance}) => ${use}`
        : `() => <Self extends ${instance}>(self: Self) => ${onSubtype}`;
    return `${typeParameters(owner)}${body};`;
  };
  if (ts.isConstructorDeclaration(member)) {
    if (has(owner, ts.ModifierFlags.Abstract)) return undefined;
    return onInstance(callThrough(member, () => `new ${instance}`));
  }
  if (!member.name) return undefined;
  const key = access(member.name);
  if (ts.isPropertySignature(member) || ts.isPropertyDeclaration(member)) {
    const isWritable = !has(member, ts.ModifierFlags.Readonly | ts.ModifierFlags.NonPublicAccessibilityModifier);
    const target = has(member, ts.ModifierFlags.Static) ? name : "self";
    return isWritable ? onInstance(`(${target}${key} = ${target}${key})`) : undefined;
  }
  if (!ts.isMethodSignature(member) && !ts.isMethodDeclaration(member)) return undefined;
  const present = member.questionToken ? "!" : "";
  const call = (target: string): string => callThrough(member, (receiver = target) => `${receiver}${key}${present}`);
  if (has(member, ts.ModifierFlags.Static)) return `${call(name)};`;
  if (!has(member, ts.ModifierFlags.Protected)) return onInstance(call("self"));
  return `{ abstract class Subclass${typeParameters(owner)} extends ${instance} { use = ${call("this")}; } }`;
}

/** Statements that call each released method and constructor of a class or interface, and set each writable property. */
export function memberUses(owner: Owner, name: string): string[] {
  const members: readonly Member[] = owner.members;
  return members.flatMap((member) => {
    const use = useOf(member, owner, name);
    return use ? [`/* ${name}${member.name ? access(member.name) : " constructor"} */ ${use}`] : [];
  });
}
