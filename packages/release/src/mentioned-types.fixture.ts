import ts from "typescript";

const isWends = (declaration) => /\/(@wend|packages)\/[^/]+\/dist\//.test(declaration.getSourceFile().fileName);
const folderOf = (declaration) => declaration.getSourceFile().fileName.replace(/\/dist\/[^/]+$/, "");

/**
 * The types of Wend's that an entry point's signatures mention and that it does not export. The search goes through
 * aliases and properties, since a user's value can have those types too. An alias that is private to its file needs no
 * name: the compiler writes it out.
 */
export function unexportedTypes(program, file) {
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exportsOf = (source) => checker.getExportsOfModule(checker.getSymbolAtLocation(source)).map(resolve);
  const source = program.getSourceFile(file);
  const exported = new Set(exportsOf(source));
  const mentioned = new Set(exported);

  function visit(node, inOtherPackage) {
    // Another package's methods are that package's signatures.
    if (inOtherPackage && (ts.isMethodSignature(node) || ts.isMethodDeclaration(node))) return;
    const name = ts.isTypeReferenceNode(node) ? node.typeName : ts.isImportTypeNode(node) && node.qualifier;
    const symbol = name && resolve(checker.getSymbolAtLocation(name));
    if (symbol?.declarations?.some(isWends) && !(symbol.flags & ts.SymbolFlags.TypeParameter)) mentioned.add(symbol);
    ts.forEachChild(node, (child) => void visit(child, inOtherPackage));
  }
  for (const { declarations } of mentioned)
    for (const declaration of declarations) visit(declaration, folderOf(declaration) !== folderOf(source));

  const isPrivateAlias = (symbol) =>
    symbol.flags & ts.SymbolFlags.TypeAlias && !exportsOf(symbol.declarations[0].getSourceFile()).includes(symbol);
  return [...mentioned]
    .filter((symbol) => !exported.has(symbol) && !isPrivateAlias(symbol))
    .map(({ name, declarations }) => `${name} from @wend/${folderOf(declarations[0]).split("/").at(-1)}`)
    .sort();
}
