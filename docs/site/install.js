// Installs the site's tools, which `npm run setup` leaves out.
import { pnpm } from "../../packages/tooling/setup/quietly.js";

pnpm(
  'install --frozen-lockfile --config.confirm-modules-purge=false --filter . --filter "./packages/*" --filter ./docs/site',
);
