import { dirname, join, relative, sep } from "node:path";
import ts from "typescript";
import { entryPoints, root } from "./workspace.js";

/** The folder that the generated files are in. */
export const boundFolder: string = join(root, "packages/container/src");

/** What the compiler knows of `@wend/container` and the packages that it may import. */
export interface Sources {
  readonly checker: ts.TypeChecker;
  /** An entry point's exports, by their public names. */
  exportsOf(specifier: string): ReadonlyMap<string, ts.Symbol>;
  /** Where a file in {@link boundFolder} imports `symbol` from. Gives `undefined` for a global such as `NoInfer`. */
  specifierOf(symbol: ts.Symbol): string | undefined;
}

const dependencies: readonly string[] = ["@wend/kernel", "@wend/core", "@wend/core/internal"];

/** Compiles the sources. `read` gives each file's text. */
export function loadSources(read: (path: string) => string | undefined = ts.sys.readFile): Sources {
  const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, root);
  const entries = entryPoints.filter(({ specifier }) => [...dependencies, "@wend/container"].includes(specifier));
  const host = ts.createCompilerHost(options);
  host.readFile = read;
  const program = ts.createProgram(
    entries.map(({ source }) => source),
    options,
    host,
  );
  const checker = program.getTypeChecker();
  const original = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const modules = new Map(
    entries.map(({ specifier, source }) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(source) as ts.SourceFile) as ts.Symbol;
      return [specifier, new Map(checker.getExportsOfModule(module).map((symbol) => [symbol.name, original(symbol)]))];
    }),
  );
  const exportsOf = (specifier: string): ReadonlyMap<string, ts.Symbol> => modules.get(specifier) ?? new Map();

  function specifierOf(alias: ts.Symbol): string | undefined {
    const symbol = original(alias);
    const dependency = dependencies.find((specifier) => exportsOf(specifier).get(alias.name) === symbol);
    if (dependency) return dependency;
    const file = (symbol.declarations as [ts.Declaration])[0].getSourceFile();
    if (program.isSourceFileDefaultLibrary(file)) return undefined;
    if (relative(boundFolder, dirname(file.fileName)).startsWith(".."))
      throw new Error(`A bound signature uses ${alias.name}. Export it from one of ${dependencies.join(", ")}.`);
    return `./${relative(boundFolder, file.fileName).replaceAll(sep, "/").replace(/\.ts$/, ".js")}`;
  }

  return { checker, exportsOf, specifierOf };
}
