import { formatWithOptions } from "node-inspect-extracted";
import type { Send } from "../messages.js";

/** Shows values on the page, formatted as Node's console would. */
export interface Printer {
  log(...values: unknown[]): void;
  result(value: unknown): void;
  error(error: unknown, line: number | undefined, prefix?: string): void;
}

const MAX_LOGS: number = 200;
const MAX_ERRORS: number = 20;
const MAX_CHARACTERS: number = 10_000;

function format(...values: unknown[]): string {
  const text = formatWithOptions({ depth: 8, breakLength: 72 }, ...values);
  return text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)}…` : text;
}

/** A Printer that cuts long entries, and drops logs and errors once there are too many. */
export function printer(send: Send): Printer {
  let logs = 0;
  let errors = 0;
  return {
    log(...values): void {
      if (++logs > MAX_LOGS + 1) return;
      const text = logs > MAX_LOGS ? "… later entries are not shown" : format(...values);
      send({ type: "printed", kind: "log", text });
    },
    result: (value) => send({ type: "printed", kind: "result", text: format(value) }),
    error(error, line, prefix = ""): void {
      if (++errors > MAX_ERRORS) return;
      send({ type: "failed", text: prefix + format(error instanceof Error ? String(error) : error), line });
    },
  };
}
