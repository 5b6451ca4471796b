// `npm run test:release -- api-reports --update` accepts a change.
import { join } from "node:path";
import { publicEntryPoints, published } from "@wend/tooling/workspace";
import { expect, test } from "vitest";
import { apiReport } from "./api-report.js";

test.each(published)("the public API of $name is the one in its api-report.md, and has no any", async ({ folder }) => {
  const own = publicEntryPoints.filter((entry) => entry.folder === folder);
  const text = own.map((entry) => `## ${entry.specifier}\n\n\`\`\`ts\n${apiReport(entry)}\`\`\`\n`).join("\n");
  expect(text).not.toMatch(/\bany\b/);
  await expect(text).toMatchFileSnapshot(join(folder, "api-report.md"));
});
