import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The browser that tests drive: the one named by `CHROMIUM`, or else `chromium` on the PATH. */
export function chromiumPath(): string {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  const path = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!path) throw new Error("This test needs chromium on the PATH, or a browser's path in CHROMIUM");
  return path;
}
