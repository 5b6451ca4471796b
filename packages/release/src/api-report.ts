import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  CompilerState,
  Extractor,
  ExtractorConfig,
  ExtractorLogLevel,
  type ExtractorMessage,
} from "@microsoft/api-extractor";
import { type EntryPoint, entryPoints, root } from "@wend/tooling/workspace";

const reports: string = join(root, "packages/release/.generated");
const files: string[] = entryPoints.map(({ built }) => `${built}.d.ts`);

function configFor({ folder, built }: EntryPoint): ExtractorConfig {
  const compilerOptions = { strict: true, target: "es2022", module: "nodenext", skipLibCheck: true, types: [] };
  const silent = { default: { logLevel: ExtractorLogLevel.None } };
  return ExtractorConfig.prepare({
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: `${built}.d.ts`,
      compiler: { overrideTsconfig: { compilerOptions, files } },
      newlineKind: "lf",
      apiReport: {
        enabled: true,
        reportFileName: "report",
        reportFolder: reports,
        reportTempFolder: reports,
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, "package.json"),
  });
}

function messageCallback(message: ExtractorMessage): void {
  message.handled = message.logLevel !== ExtractorLogLevel.Error;
}

let compilerState: CompilerState | undefined;

/** The signatures of a built entry point, as one module of declarations. */
export function apiReport(entry: EntryPoint): string {
  mkdirSync(reports, { recursive: true });
  const config = configFor(entry);
  compilerState ??= CompilerState.create(config, { additionalEntryPoints: files });
  const { errorCount } = Extractor.invoke(config, { compilerState, localBuild: true, messageCallback });
  const code = /```ts\n([\s\S]*)```/.exec(readFileSync(join(reports, "report.api.md"), "utf8"))?.[1];
  if (errorCount || !code) throw new Error(`API Extractor failed on ${entry.specifier}`);
  // Whether a member has a comment is no part of the surface.
  return `${code.replace(/^\s*\/\/.*\n/gm, "").trim()}\n`;
}
