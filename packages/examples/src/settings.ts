// Reads settings from the environment, and reports every bad one at once.

import { sequence } from "@wend/core";
import { err, ok, type Result, type Validation } from "@wend/kernel";
import { records } from "@wend/record";
import { allErrors, formatIssues } from "@wend/result";

function setting<A>(name: string, parse: (text: string) => Result<A, string>, fallback?: string): Result<A, string> {
  const text = process.env[name] ?? fallback;
  return text === undefined ? err("is not set") : parse(text.trim());
}

function port(text: string): Result<number, string> {
  return /^\d+$/.test(text) && Number(text) < 65_536 ? ok(Number(text)) : err("is not a port number");
}

function url(text: string): Result<URL, string> {
  return URL.canParse(text) ? ok(new URL(text)) : err("is not a URL");
}

function flag(text: string): Result<boolean, string> {
  return /^(true|false)$/i.test(text) ? ok(text.toLowerCase() === "true") : err("is not true or false");
}

const settings: Validation<{ PORT: number; DATABASE_URL: URL; VERBOSE: boolean }, string> = sequence(
  records,
  allErrors,
  {
    PORT: setting("PORT", port, "8080"),
    DATABASE_URL: setting("DATABASE_URL", url),
    VERBOSE: setting("VERBOSE", flag, "false"),
  },
);

if (settings.ok) console.log(`Port ${settings.value.PORT}, database on ${settings.value.DATABASE_URL.host}`);
else {
  console.error(formatIssues(settings.issues));
  process.exitCode = 1;
}
