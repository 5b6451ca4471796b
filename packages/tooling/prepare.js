// npm runs this when someone installs the repository as a git dependency, and it bundles every package as `wend`.
// pnpm runs it at each install of the workspace, which has no use for that bundle.
import { execSync } from "node:child_process";

if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  execSync("tsup --config packages/tooling/tsup.git.config.ts", { stdio: "inherit" });
}
