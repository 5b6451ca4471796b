// Rewrite a tree with includes
import { nodes, rewriteAsync, splice } from "wend";

interface Block {
  type: string;
  file?: string;
  children?: Block[];
}

const page: Block = {
  type: "root",
  children: [
    { type: "include", file: "intro" },
    { type: "quote", children: [{ type: "html" }] },
    { type: "include", file: "outro" },
  ],
};
const files: Record<string, Block[]> = {
  intro: [{ type: "title" }, { type: "include", file: "legal" }],
  legal: [{ type: "notice" }],
  outro: [{ type: "footer" }],
};

async function include(file: string): Promise<Block[]> {
  console.log(`read ${file}`);
  await new Promise((resolve) => setTimeout(resolve, 200));
  return files[file] ?? [];
}

const result = await rewriteAsync(nodes("children"), page, {
  // What an include brings in is entered too, so includes can nest.
  enter: async ({ file }) =>
    file ? splice(...(await include(file))) : undefined,
  // From the leaves up: the HTML goes, and then the quote that it left empty.
  leave: ({ type, children }) =>
    type === "html" || children?.length === 0 ? splice() : undefined,
});
