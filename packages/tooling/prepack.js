// Runs in a package before it is packed or published. `npm test` leaves a `dist` that has no declarations.
import { existsSync, readFileSync } from "node:fs";

/** @type {{ name: string, types: string }} */
const { name, types } = JSON.parse(readFileSync("package.json", "utf8"));

if (!existsSync(types)) {
  console.error(`${name} has no declarations. Run "npm run build" before packing it.`);
  process.exit(1);
}
