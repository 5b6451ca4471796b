import { copyFileSync, cpSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { publicEntryPoints, published, root } from "@wend/tooling/workspace";
import { expect, inject, test } from "vitest";
import { project, REFUSAL, run, SMOKE, typeCheck } from "./project.fixture.js";

const scratch = inject("scratch");

/** A repository of the working tree, so that changes are tested before they are committed. */
function snapshot(name) {
  const clone = join(scratch, name);
  cpSync(root, clone, {
    recursive: true,
    filter: (path) => !/^(node_modules|dist|\.git|\.turbo|\.generated)$/.test(basename(path)),
  });
  run(clone, "git", "init");
  run(clone, "git", "add", ".");
  run(clone, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "Snapshot");
  return clone;
}

test("npm start works in a fresh clone, and installs nothing in it", () => {
  const clone = snapshot("started");
  expect(run(clone, "npm", "start")).toMatch(/traverse\.ts[\s\S]*^Total: /m);
  expect(readdirSync(clone)).not.toContain("node_modules");
});

test("npm installs a clone as a working wend, with types and nothing else", () => {
  const user = project(join(scratch, "from-git"), {});
  run(user, "npm", "install", "--no-audit", `wend@git+${pathToFileURL(snapshot("clone"))}`);
  expect(readdirSync(join(user, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["wend"]);
  copyFileSync(join(user, "exact.ts"), join(user, "exact.cts"));
  for (const compiler of ["oldest-typescript", "newest-typescript"]) {
    expect(
      typeCheck(scratch, compiler, user, ["exact.ts", "exact.cts"], {
        declaration: true,
        noEmit: false,
        outDir: "out",
      }),
    ).toBe("");
  }

  const { devDependencies } = published.find(({ name }) => name === "@wend/interop");
  const peers = ["effect", "fp-ts", "immutable", "neverthrow", "rate-limiter-flexible"].map(
    (name) => `${name}@${devDependencies[name]}`,
  );
  run(user, "npm", "install", "--no-audit", ...peers, "fast-check");
  const subpaths = publicEntryPoints
    .map(({ specifier }) => specifier)
    .filter((specifier) => specifier.startsWith("wend"));
  for (const program of ["import.mjs", "require.cjs"])
    expect(JSON.parse(run(user, "node", program, ...subpaths))).toEqual(SMOKE);
  expect(run(user, "node", "--conditions=production", "refusal.mjs").trim()).toBe(REFUSAL);
  writeFileSync(
    join(user, "peers.ts"),
    `import { records, traverse } from "wend"; import { firstError } from "wend/interop/neverthrow"; import { ok } from "neverthrow";
    // @ts-expect-error The value is a record.
    export const wrong: string = traverse(records, firstError, { a: 1 }, (n) => ok(n))._unsafeUnwrap();`,
  );
  expect(typeCheck(scratch, "newest-typescript", user, ["peers.ts"], {})).toBe("");
});
