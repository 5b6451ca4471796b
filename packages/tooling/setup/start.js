// Bundles the program of `npm start` from source. That takes only esbuild, so the workspace is not installed.
import { manifest, quietly } from "./quietly.js";

quietly(
  `npx -y esbuild@${manifest.devDependencies.esbuild} packages/examples/src/hash-directory/main.ts --bundle --format=esm ` +
    "--platform=node --tsconfig=tsconfig.base.json --outdir=packages/examples/.generated/hash-directory",
);
