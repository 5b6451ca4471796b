import { join } from "node:path";
import type { Section } from "./navigation.js";
import { type Pages, write } from "./pages.js";

/** Writes `llms.txt`, and the Markdown files that it lists. */
export function writeLlmsText(folder: string, description: string, sections: readonly Section[], pages: Pages): void {
  for (const [path, markdown] of pages) write(join(folder, path), markdown);
  const lists = sections.map(({ title, entries }) => {
    const items = entries.map(({ title, path, summary }) => `- [${title}](${path})${summary && `: ${summary}`}\n`);
    return `\n## ${title}\n\n${items.join("")}`;
  });
  write(
    join(folder, "llms.txt"),
    `# Wend\n\n> ${description}\n\nStart with the [README](README.md).\n${lists.join("")}`,
  );
}
