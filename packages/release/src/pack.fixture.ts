// Before the tests: packs every package, and installs them all, with their peers, in a project outside the checkout.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { published, root } from "@wend/tooling/workspace";
import { project, run, tarballOf, tarballs } from "./project.fixture.js";

const { packageManager, devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

export default function setup({ provide }) {
  const scratch = mkdtempSync(join(tmpdir(), "wend-release-"));
  for (const { name, folder } of published)
    run(folder, "npx", "-y", packageManager, "pack", "--out", tarballOf(scratch, name));
  project(join(scratch, "main"), {
    dependencies: {
      ...tarballs(scratch),
      ...published.find(({ name }) => name === "@wend/interop").devDependencies,
      "fast-check": devDependencies["fast-check"],
      "oldest-typescript": "npm:typescript@5.4.2",
      "newest-typescript": "npm:typescript@7.1.2",
    },
    overrides: tarballs(scratch),
  });
  provide("scratch", scratch);
  return () => rmSync(scratch, { recursive: true });
}
