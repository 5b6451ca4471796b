import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { err, ok, type Result } from "@wend/result";
import type { Entry } from "./scan.js";

/** What a file holds. */
interface Digest {
  readonly bytes: number;
  readonly sha256: string;
}

/** An entry after reading it. Only a regular file, or a link to one, has a digest. */
export interface Measured {
  readonly entry: Entry;
  readonly outcome: Result<Digest | undefined, unknown>;
}

async function digest(location: Buffer, signal: AbortSignal): Promise<Digest> {
  const hash = createHash("sha256");
  let bytes = 0;
  for await (const chunk of createReadStream(location, { signal })) {
    hash.update(chunk);
    bytes += chunk.length;
  }
  return { bytes, sha256: hash.digest("hex") };
}

/** Hashes one entry. A failure is part of the answer, so that it does not stop the other entries. */
export async function measure(entry: Entry, signal: AbortSignal): Promise<Measured> {
  if (entry.error) return { entry, outcome: err(entry.error) };
  try {
    const isFile = entry.kind === "file" || (entry.kind === "link" && (await stat(entry.location)).isFile());
    return { entry, outcome: ok(isFile ? await digest(entry.location, signal) : undefined) };
  } catch (error) {
    return { entry, outcome: err(error) };
  }
}
