/** The name that the program has in a stack. */
export const PROGRAM: string = "playground-program";

const FRAME: RegExp = new RegExp(`${PROGRAM}:(\\d+)`);

/** The frames that were taken out of each error's stack. */
const framesOf: WeakMap<Error, string> = new WeakMap();

/** Keeps the frames out of each stack where the engine allows it, since most name lines of this worker's bundle. */
export function hideStacks(): void {
  // An error that Wend throws can be many frames below the program.
  Error.stackTraceLimit = 100;
  Error.prepareStackTrace = (error, frames): string => {
    framesOf.set(error, frames.join("\n"));
    return String(error);
  };
}

/** The innermost line of the program that led to an error. Only an Error knows it. */
export function lineOf(error: unknown): number | undefined {
  if (!(error instanceof Error)) return undefined;
  // The stack is read first, since that is what prepares it.
  const [, line] = FRAME.exec(`${error.stack}\n${framesOf.get(error)}`) ?? [];
  return line ? Number(line) : undefined;
}
