// `npm run test:release -- api-reports --update` accepts a change.
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { publicEntryPoints, published, root } from "@wend/tooling/workspace";
import { expect, test } from "vitest";

const reports = join(root, "packages/release/.generated");
mkdirSync(reports, { recursive: true });
const files = publicEntryPoints.map(({ built }) => `${built}.d.ts`);

function configFor(folder, built) {
  const compilerOptions = { strict: true, target: "es2022", module: "nodenext", skipLibCheck: true, types: [] };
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
      messages: {
        extractorMessageReporting: { default: { logLevel: "none" } },
        tsdocMessageReporting: { default: { logLevel: "none" } },
      },
    },
    packageJsonFullPath: join(folder, "package.json"),
  });
}

let compilerState;

function report(folder, { specifier, built }) {
  const config = configFor(folder, built);
  compilerState ??= CompilerState.create(config, { additionalEntryPoints: files });
  const messageCallback = (message) => Object.assign(message, { handled: message.logLevel !== "error" });
  expect(Extractor.invoke(config, { compilerState, localBuild: true, messageCallback }).errorCount).toBe(0);
  const [, code] = /```ts\n([\s\S]*)```/.exec(readFileSync(join(reports, "report.api.md"), "utf8"));
  // Only signatures: whether a member has a comment is no part of the surface.
  return `## ${specifier}\n\n\`\`\`ts\n${code.replace(/^\s*\/\/.*\n/gm, "").trim()}\n\`\`\`\n`;
}

test.each(published)("the public API of $name is the one in its api-report.md, and has no any", async ({ folder }) => {
  const own = publicEntryPoints.filter(({ built }) => built.startsWith(join(folder, "dist")));
  const text = own.map((entry) => report(folder, entry)).join("\n");
  expect(text).not.toMatch(/\bany\b/);
  await expect(text).toMatchFileSnapshot(join(folder, "api-report.md"));
});
