// Replaces each { $env: NAME } in a config, at any depth, and reports every unset variable with its path.

import { traverse } from "@wend/core";
import { anywhere } from "@wend/focus";
import { allErrors, err, formatIssues, ok, type Result, type Validation } from "@wend/result";

/** A setting is text, or a marker that stands for some. */
type Setting = string | { readonly $env: string };

function isMarker(value: unknown): boolean {
  return typeof Object(value).$env === "string";
}

function resolve(setting: Setting): Result<string, string> {
  if (typeof setting === "string") return ok(setting);
  const value = Object.hasOwn(process.env, setting.$env) ? process.env[setting.$env] : undefined;
  return value === undefined ? err(`${setting.$env} is not set`) : ok(value);
}

const config: { database: Record<string, Setting>; mirrors: Setting[] } = {
  database: { user: "app", password: { $env: "DB_PASSWORD" } },
  mirrors: ["eu.example.com", { $env: "MIRROR" }],
};

const resolved: Validation<typeof config, string> = traverse(anywhere<Setting>(isMarker), allErrors, config, resolve);
if (resolved.ok) console.log(JSON.stringify(resolved.value));
else {
  console.error(formatIssues(resolved.issues));
  process.exitCode = 1;
}
