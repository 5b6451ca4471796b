import { nodes } from "@wend/focus";
import { rewrite, rewriteAsync } from "@wend/rewrite";
import { visit } from "unist-util-visit";
import { contender, type Job } from "../job.js";

interface Node {
  type: string;
  children?: Node[];
  value?: string;
  url?: string;
  alt?: string;
  depth?: number;
  ordered?: boolean;
}

/** A Markdown tree of about `size` nodes, of which one in a hundred is an image. */
function markdownOf(size: number): Node {
  const text = (value: string): Node => ({ type: "text", value });
  const paragraph = (first: Node): Node => ({
    type: "paragraph",
    children: [
      first,
      { type: "emphasis", children: [text("b")] },
      { type: "link", url: "/", children: [text("c")] },
      { type: "inlineCode", value: "d" },
    ],
  });
  const item = (): Node => ({ type: "listItem", children: [paragraph(text("a"))] });
  const section = (n: number): Node[] => [
    { type: "heading", depth: 2, children: [text(`Part ${n}`)] },
    paragraph({ type: "image", url: `${n}.png`, alt: "" }),
    ...Array.from({ length: 7 }, () => paragraph(text("a"))),
    { type: "list", ordered: false, children: Array.from({ length: 5 }, item) },
    { type: "thematicBreak" },
  ];
  return { type: "root", children: Array.from({ length: size / 100 }, (_, n) => section(n)).flat() };
}

const tree = nodes("children");
const moved = (image: Node): Node => ({ ...image, url: `/cdn/${image.url}` });

function copyByHand(node: Node): Node {
  if (node.type === "image") return moved(node);
  return node.children ? { ...node, children: node.children.map(copyByHand) } : node;
}

async function copyWithPromises(node: Node): Promise<Node> {
  if (node.type === "image") return moved(await node);
  return node.children ? { ...node, children: await Promise.all(node.children.map(copyWithPromises)) } : node;
}

export const rewriteJobs: readonly Job[] = [
  {
    name: "rewrite, 1% of a Markdown tree",
    sizes: [100_000],
    limit: 2,
    contenders: {
      hand: contender(markdownOf, copyByHand),
      Wend: contender(markdownOf, (root) =>
        rewrite(tree, root, (node) => (node.type === "image" ? moved(node) : undefined)),
      ),
      "structuredClone with unist-util-visit": contender(markdownOf, (root) => {
        const copy = structuredClone(root);
        visit(copy, "image", (image: Node) => void Object.assign(image, moved(image)));
        return copy;
      }),
    },
  },
  {
    name: "rewriteAsync, 1% of a Markdown tree",
    sizes: [100_000],
    contenders: {
      Wend: contender(markdownOf, (root) =>
        rewriteAsync(tree, root, (node) => (node.type === "image" ? Promise.resolve(node).then(moved) : undefined)),
      ),
      "Promise.all": contender(markdownOf, copyWithPromises),
    },
  },
];
