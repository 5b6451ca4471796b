/** The longest that pulling may keep the event loop waiting, in milliseconds. */
const SLICE = 25;

/** How many items are pulled between two looks at the clock. */
const BURST = 1024;

/**
 * Makes a test of whether the work must pause before the piece with a given index. It calls `wake` when the pause is
 * over. Without one, an endless source would keep the event loop from delivering the failure that ends it.
 */
export function pacing(): (index: number, wake: () => void) => boolean {
  let resumed = Date.now();
  let paused = false;
  return (index, wake) => {
    if (!paused && index % BURST === BURST - 1 && Date.now() - resumed > SLICE) {
      paused = true;
      setTimeout(() => {
        paused = false;
        resumed = Date.now();
        wake();
      });
    }
    return paused;
  };
}
