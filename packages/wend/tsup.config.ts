import { copyFileSync } from "node:fs";
import type { Options } from "tsup";
import shared from "../tooling/tsup.config.js";

const config: Options = {
  ...shared,
  // A file that only re-exports is its own declaration. Bundled, each one would import every package and its peers.
  dts: false,
  async onSuccess(): Promise<void> {
    for (const [name, source] of Object.entries(shared.entry ?? {})) {
      for (const ending of ["d.ts", "d.cts"]) copyFileSync(source, `dist/${name}.${ending}`);
    }
  },
};

export default config;
