import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Every line of every .jsonl file in a folder, with where it is. Having nothing to replay is a failure. */
export function readVectors(folder) {
  const files = readdirSync(folder).filter((name) => name.endsWith(".jsonl"));
  if (!files.length) throw new Error(`No .jsonl file in ${folder}`);
  return files.map((file) => {
    const bytes = readFileSync(join(folder, file));
    const encoding = { 255: "utf-16le", 254: "utf-16be" }[bytes[0]];
    const lines = new TextDecoder(encoding).decode(bytes).split(/\r\n?|\n/);
    const vectors = lines.flatMap((line, i) => {
      try {
        return line.trim() ? [JSON.parse(line)] : [];
      } catch (cause) {
        throw new Error(`${file}:${i + 1} is not JSON`, { cause });
      }
    });
    if (!vectors.length) throw new Error(`${file} is empty`);
    return { file, vectors };
  });
}
