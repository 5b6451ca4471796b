import type { Dirent } from "node:fs";
import { readdir } from "node:fs/promises";
import { sep } from "node:path";
import { crawl, type Expansion } from "@wend/async";
import type { Tree } from "@wend/tree";

/** One name in a directory. */
export interface Entry {
  readonly name: string;
  /** Bytes, because a file's name need not be valid UTF-8. */
  readonly location: Buffer;
  /** "other" is a pipe, socket or device, which is listed but never opened: reading one may not end. */
  readonly kind: "directory" | "file" | "link" | "other";
  /** Why a directory could not be listed. */
  readonly error?: unknown;
}

function entryOf(parent: Buffer, found: Dirent<Buffer>): Entry {
  const kind = found.isDirectory() ? "directory" : found.isFile() ? "file" : found.isSymbolicLink() ? "link" : "other";
  return { name: found.name.toString(), location: Buffer.concat([parent, Buffer.from(sep), found.name]), kind };
}

async function list(entry: Entry, skip: ReadonlySet<string>): Promise<Expansion<Entry, Entry>> {
  if (entry.kind !== "directory") return { value: entry, children: [] };
  let found: Dirent<Buffer>[];
  try {
    found = await readdir(entry.location, { withFileTypes: true, encoding: "buffer" });
  } catch (error) {
    return { value: { ...entry, error }, children: [] };
  }
  const children = found
    .sort((a, b) => Buffer.compare(a.name, b.name))
    .map((child) => entryOf(entry.location, child))
    .filter((child) => !skip.has(child.name));
  return { value: entry, children };
}

/** Reads a directory as a tree, sorted by name. It does not go into linked directories, so it cannot loop. */
export function scan(root: Entry, skip: ReadonlySet<string>, signal: AbortSignal): Promise<Tree<Entry>> {
  return crawl(root, (entry) => list(entry, skip), { concurrency: 8, signal });
}
