import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { published, root } from "@wend/tooling/workspace";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { project, run, tarballs, typeCheck } from "./project.fixture.js";

const scratch = inject("scratch");
const wend = tarballs(scratch);

// What the workspace's own tests use.
const newest = Object.fromEntries(
  published.flatMap(({ peerDependencies = {}, devDependencies }) =>
    Object.keys(peerDependencies)
      .filter((name) => !(name in wend))
      .map((name) => [name, devDependencies[name]]),
  ),
);

const loaders = [
  ["import", "(name) => import(name)"],
  ["require", "require"],
];

function runPeerProgram(folder, node, file, load) {
  const program = `require("./${file}")(${load}).then(() => console.log("done"))`;
  return run(folder, ...node, "--max-old-space-size=512", "--input-type=commonjs", "--eval", program);
}

test.each(["0.0.1", "999.0.0", "4.0.0-rc.1"])(
  "npm installs every package beside version %s of each peer",
  (version) => {
    const stubs = Object.keys(newest).map((name) => {
      const stub = join(scratch, `stub-${name}-${version}`);
      mkdirSync(stub);
      writeFileSync(join(stub, "package.json"), JSON.stringify({ name, version }));
      return [name, `file:${stub}`];
    });
    const manifest = { dependencies: { ...wend, ...Object.fromEntries(stubs) } };
    const folder = project(join(scratch, `beside-${version}`), manifest, "--offline", "--strict-peer-deps");
    // This fails if npm installed a peer that it takes for invalid.
    expect(run(folder, "npm", "ls", "--all")).toContain(`effect@${version}`);
  },
);

describe.each([
  [
    "oldest",
    {
      effect: "3.0.0",
      neverthrow: "6.0.0",
      "fp-ts": "2.8.1",
      immutable: "3.8.2",
      "fast-check": "3.0.0",
      "rate-limiter-flexible": "5.0.0",
    },
  ],
  [
    "between",
    {
      effect: "3.22.6",
      neverthrow: "7.2.0",
      "fp-ts": "2.12.3",
      immutable: "4.0.0",
      "fast-check": "3.23.2",
      "rate-limiter-flexible": "8.0.1",
    },
  ],
  ["newest", newest],
])("the %s versions", (age, versions) => {
  const folder = join(scratch, `peers-${age}`);
  const isEffect3 = versions.effect.startsWith("3.");

  beforeAll(() => {
    project(folder, { dependencies: { ...wend, ...versions } }, "--prefer-offline", "--ignore-scripts");
    cpSync(join(root, "packages/release/peers"), folder, { recursive: true });
  });

  test.each(loaders)("work through %s", (_, load) => {
    for (const file of ["adapters.cjs", "laws.cjs"])
      expect(runPeerProgram(folder, ["node"], file, load)).toBe("done\n");
  });

  test("give exact types", () => {
    const result = isEffect3 ? '{ Either as Result } from "effect/Either"' : '{ Result } from "effect/Result"';
    writeFileSync(join(folder, "result.ts"), `export type ${result};`);
    const compiler = age === "oldest" ? "oldest-typescript" : "newest-typescript";
    expect(typeCheck(scratch, compiler, folder, ["types.ts"], { skipLibCheck: age === "oldest" })).toBe("");
  });
});

describe("the law kit with fast-check 5, which needs Node 22", () => {
  const folder = join(scratch, "fast-check-5");

  beforeAll(() => {
    project(folder, { dependencies: { ...wend, "fast-check": "5.0.1" } }, "--prefer-offline", "--ignore-scripts");
    cpSync(join(root, "packages/release/peers"), folder, { recursive: true });
  });

  test.each(loaders)("works through %s", (_, load) => {
    expect(runPeerProgram(folder, ["npx", "-y", "node@22"], "laws.cjs", load)).toBe("done\n");
  });

  test("takes its arbitraries' types", () => {
    expect(typeCheck(scratch, "newest-typescript", folder, ["law-types.ts"], { target: "esnext" })).toBe("");
  });
});
