import { formatWithOptions } from "node-inspect-extracted";
import type { Send } from "../messages.js";

/** Adds an entry to the output, formatted as Node's console would. */
export type Print = (kind: "log" | "result" | "error", ...values: unknown[]) => void;

const MAX_ENTRIES: number = 200;
const MAX_CHARACTERS: number = 10_000;

/** A `Print` that cuts long entries, and drops logs once there are too many. */
export function printer(send: Send): Print {
  let entries = 0;
  return (kind, ...values) => {
    if (kind === "log" && ++entries > MAX_ENTRIES) {
      if (entries === MAX_ENTRIES + 1) send({ type: "printed", kind, text: "… later entries are not shown" });
      return;
    }
    const text = formatWithOptions({ depth: 8, breakLength: 72 }, ...values);
    send({ type: "printed", kind, text: text.length > MAX_CHARACTERS ? `${text.slice(0, MAX_CHARACTERS)}…` : text });
  };
}
