import ts from "typescript";

/** One overload without its shape, as a member of an interface. */
export interface Method {
  readonly text: string;
  /** The types that it names, apart from type parameters. */
  readonly types: readonly ts.Symbol[];
}

function typesIn(checker: ts.TypeChecker, node: ts.Node): ts.Symbol[] {
  const own = ts.isTypeReferenceNode(node) ? checker.getSymbolAtLocation(node.typeName) : undefined;
  const found: ts.Symbol[] = own ? [own] : [];
  node.forEachChild((child) => void found.push(...typesIn(checker, child)));
  return found;
}

function isTypeParameter({ flags }: ts.Symbol): boolean {
  return !!(flags & ts.SymbolFlags.TypeParameter);
}

/** Drops an overload's first parameter and the type parameters that it fixes, which the interface declares instead. */
export function methodOf(checker: ts.TypeChecker, name: string, overload: ts.Signature): Method {
  const { typeParameters = [], parameters, type: result } = overload.getDeclaration();
  const [shape, ...rest] = parameters as readonly ts.ParameterDeclaration[] as [
    ts.ParameterDeclaration,
    ...ts.ParameterDeclaration[],
  ];
  const fixed = [...new Set(typesIn(checker, shape).filter(isTypeParameter))].map((symbol) => symbol.name);
  if (!result || !["T", "T,H"].includes(fixed.join()))
    throw new Error(`To be bound, ${name} must state its return type, and call its shape's type arguments T and H.`);
  const free = [...typeParameters].filter((parameter) => !fixed.includes(parameter.name.text));
  const generics = free.length ? `<${free.map((parameter) => parameter.getText()).join(", ")}>` : "";
  const list = rest.map((parameter) => {
    const optional = checker.isOptionalParameter(parameter) ? "?" : "";
    return `${parameter.dotDotDotToken ? "..." : ""}${parameter.name.getText()}${optional}: ${parameter.type?.getText()}`;
  });
  return {
    text: `${name}${generics}(${list.join(", ")}): ${result.getText()};`,
    types: [...free, ...rest, result]
      .flatMap((node) => typesIn(checker, node))
      .filter((type) => !isTypeParameter(type)),
  };
}
