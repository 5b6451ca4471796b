// Runs a list of checks on one value, and collects the failures.

import { traverseVoid } from "@wend/core";
import { err, ok, type Result, type Validation } from "@wend/kernel";
import { records } from "@wend/record";
import { allErrors, formatIssues } from "@wend/result";

type Check = (name: string) => Result<unknown, string>;

function rule(holds: (name: string) => boolean, problem: string): Check {
  return (name) => (holds(name) ? ok(name) : err(problem));
}

const userNameChecks: Record<string, Check> = {
  length: rule((name) => name.length >= 3 && name.length <= 16, "must be 3 to 16 characters"),
  start: rule((name) => /^[a-z]/i.test(name), "must start with a letter"),
  characters: rule((name) => /^\w*$/.test(name), "may have only letters, digits and _"),
  reserved: rule((name) => !["admin", "root"].includes(name.toLowerCase()), "is reserved"),
};

const name: string = process.argv[2] ?? "1!";
const verdict: Validation<void, string> = traverseVoid(records, allErrors, userNameChecks, (check) => check(name));

console.log(verdict.ok ? `${name} is fine` : formatIssues(verdict.issues));
process.exitCode = verdict.ok ? 0 : 1;
