type SetTimer = (callback: () => void, milliseconds: number) => unknown;

/** `setTimeout`, with the marks that fake timers leave on it. */
interface MaybeFake extends SetTimer {
  /** The fake timers of Jest, Vitest and Sinon keep the function that they replaced here. */
  readonly clock?: { readonly _setTimeout?: SetTimer };
  /** Jest's legacy fake timers do not keep it. */
  readonly _isMockFunction?: boolean;
}

/** Taken on loading, which is before most tests fake their timers. */
const setTimeoutOnLoading: MaybeFake = /* @__PURE__ */ Reflect.get(globalThis, "setTimeout");

/** Where no turn can be had, this many microtasks stand in for one. They are enough for a `finally` that does not wait. */
const MICROTASKS = 100;

function unfaked(setTimer: MaybeFake): SetTimer | undefined {
  return setTimer._isMockFunction ? undefined : (setTimer.clock?._setTimeout ?? setTimer);
}

async function runMicrotasks(): Promise<void> {
  for (let count = 0; count < MICROTASKS; count++) await undefined;
}

/**
 * @internal Waits for a turn of the event loop, which comes under a test's fake timers too. Work that is `blocked`
 * meanwhile also sets a timer that such a test can see, so that one which runs its timers out knows that there is more
 * to come. `unless` ends the wait early.
 */
export function nextTurn(blocked: boolean, unless?: Promise<void>): Promise<void> {
  return new Promise((resolve) => {
    // workerd delivers a message without letting a timer fire, and only a timer with a delay is sure to move its clock.
    const isWorkerd = globalThis.navigator?.userAgent === "Cloudflare-Workers";
    const delay = isWorkerd ? 1 : 0;
    const channel = globalThis.MessageChannel && !isWorkerd ? new MessageChannel() : undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const arrive = (): void => {
      clearTimeout(timer);
      channel?.port1.close();
      resolve();
    };
    unless?.then(arrive);
    const setRealTimer = unfaked(setTimeoutOnLoading) ?? unfaked(setTimeout);
    const isFaked = setRealTimer !== setTimeout;
    try {
      if (blocked || !(channel || isFaked)) timer = setTimeout(arrive, delay);
      if (channel) {
        channel.port1.onmessage = arrive;
        channel.port2.postMessage(0);
      } else if (!setRealTimer) runMicrotasks().then(arrive);
      else if (isFaked) setRealTimer(arrive, delay);
    } catch {
      // workerd refuses timers while a module loads.
      runMicrotasks().then(arrive);
    }
  });
}
