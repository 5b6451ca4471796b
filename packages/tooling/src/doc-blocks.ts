/** A `ts` block of a Markdown page. */
export interface CodeBlock {
  /** The line of its opening fence, from 1. */
  readonly line: number;
  /** The `##` heading that it is under. */
  readonly section: string | undefined;
  readonly code: string;
  /** The code that it goes on from. That is empty unless it is marked `ts continued`. */
  readonly before: string;
}

/** The `ts` blocks of a page, in order. */
export function codeBlocks(markdown: string): CodeBlock[] {
  const blocks: CodeBlock[] = [];
  for (const { 1: mark, 2: code = "", index } of markdown.matchAll(/^```ts(.*)\n([\s\S]*?)^```/gm)) {
    const above = markdown.slice(0, index).split("\n");
    const previous = mark?.startsWith(" continued") ? blocks.at(-1) : undefined;
    blocks.push({
      line: above.length,
      section: above.findLast((line) => line.startsWith("## "))?.slice(3),
      code,
      before: previous ? previous.before + previous.code : "",
    });
  }
  return blocks;
}

/** The text of a page's `#` heading. */
export function titleOf(markdown: string): string | undefined {
  return /^# (.+)/m.exec(markdown)?.[1];
}
