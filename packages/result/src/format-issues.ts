import { formatPath, type Issue, MismatchError } from "@wend/kernel";
import { describeValue } from "@wend/kernel/internal";

function describeError(error: unknown): string {
  if (Object(error) !== error) return String(error);
  const { message } = error as { message?: unknown };
  if (typeof message === "string" && message) return message;
  try {
    return JSON.stringify(error) ?? describeValue(error);
  } catch {
    // It holds a cycle or a bigint.
    return describeValue(error);
  }
}

/**
 * Prints each issue on a line, as `path: error`. By default an error prints as its `message`, its text, or JSON.
 *
 * @example
 * formatIssues([{ path: ["users", "admin", 2], error: "not a number" }]);
 * // => "users.admin[2]: not a number"
 */
export function formatIssues<E>(issues: readonly Issue<E>[], describe: (error: E) => string = describeError): string {
  if (!Array.isArray(issues)) throw new MismatchError("an array of issues", issues);
  return issues.map(({ path, error }) => (path.length ? `${formatPath(path)}: ` : "") + describe(error)).join("\n");
}
