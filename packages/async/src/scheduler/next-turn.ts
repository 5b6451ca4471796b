/**
 * @internal Waits for a turn of the event loop. A message ends the wait under a test's fake timers too. Work that is
 * `blocked` meanwhile also sets a timer, so that a test which runs its timers out sees that there is more to come.
 * `unless` ends the wait early.
 */
export function nextTurn(blocked: boolean, unless?: Promise<void>): Promise<void> {
  return new Promise((resolve) => {
    const channel = globalThis.MessageChannel && new MessageChannel();
    const arrive = (): void => {
      clearTimeout(timer);
      channel?.port1.close();
      resolve();
    };
    const timer = blocked || !channel ? setTimeout(arrive) : undefined;
    unless?.then(arrive);
    if (!channel) return;
    channel.port1.onmessage = arrive;
    channel.port2.postMessage(0);
  });
}
