import ts from "typescript";
import { type EntryPoint, entryPoints } from "../../../packages/tooling/src/workspace.js";

/** The entry points that the playground has: all that load no other library, except the law kit. */
export const offered: readonly EntryPoint[] = entryPoints.filter(({ specifier }) =>
  /^wend(\/(?!laws$)[\w-]+|\/interop\/(standard-schema|rate-limiter-flexible))?$/.test(specifier),
);

/** Whether the playground has everything that this code imports. */
export function importsAreOffered(code: string): boolean {
  return ts
    .preProcessFile(code)
    .importedFiles.every(({ fileName }) => offered.some(({ specifier }) => specifier === fileName));
}
