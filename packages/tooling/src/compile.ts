import { basename, join } from "node:path";
import ts from "typescript";
import { root } from "./workspace.js";

/** Loads files with the options of the type tests, and any others given. */
export function programOf(files: readonly string[], overrides: ts.CompilerOptions = {}): ts.Program {
  const config = ts.getParsedCommandLineOfConfigFile(
    join(root, "packages/tooling/tsconfig.type-tests.json"),
    overrides,
    {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic({ messageText }): never {
        throw new Error(ts.flattenDiagnosticMessageText(messageText, "\n"));
      },
    },
  );
  return ts.createProgram(files, config?.options ?? {});
}

/** What the compiler reports about these files of a program, each with the start of the line at fault. */
export function problemsIn(program: ts.Program, files: readonly string[]): string[] {
  return files.flatMap((name) => {
    const file = program.getSourceFile(name);
    if (!file) throw new Error(`${name} is not in the program`);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start = 0, messageText }) => {
        const line = file.text.split("\n")[file.getLineAndCharacterOfPosition(start).line] ?? "";
        return `${basename(name)}: ${line.trim().slice(0, 80)}\n${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
      },
    );
  });
}
