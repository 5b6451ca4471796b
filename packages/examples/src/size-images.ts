// A remark plugin that gives each local image its width and height, reading four files at a time.
// The program runs it on the Markdown file that it is given, and lists the sizes.
import { readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { concurrently } from "@wend/async";
import { toArray, traverse } from "@wend/core";
import { type AnywhereStep, anywhere, type Focus } from "@wend/focus";
import { imageSize } from "image-size";
import type { Image, Root } from "mdast";
import { remark } from "remark";
import { decodeText } from "./decode-text.js";

const images: Focus<[AnywhereStep<Image>]> = anywhere<Image>({ type: "image" });

async function withSize(image: Image, base: URL, signal: AbortSignal): Promise<Image> {
  const location = new URL(image.url, base);
  if (location.protocol !== "file:") return image;
  const { width, height } = imageSize(await readFile(location, { signal }));
  return { ...image, data: { ...image.data, ...{ hProperties: { width, height } } } };
}

function remarkImageSizes({ base }: { base: URL }): (tree: Root) => Promise<Root> {
  return (tree) =>
    traverse(images, concurrently({ concurrency: 4 }), tree, (image, _, { signal }) => withSize(image, base, signal));
}

const [file] = process.argv.slice(2);
try {
  if (!file) throw new Error("Usage: size-images FILE");
  const processor = remark().use(remarkImageSizes, { base: pathToFileURL(file) });
  const tree = await processor.run(processor.parse(decodeText(await readFile(file))));
  for (const { url, data } of toArray(images, tree)) console.log(url, JSON.stringify(data ?? {}));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
