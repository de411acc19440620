// Without a handler, a signal ends the process at once. With one, it waits until JavaScript is idle, which one huge
// item can put off for many seconds. So a handler is set only while there is something to clean up.
const endingSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs `cleanUp` before a signal ends the process. Gives the function that stops watching. */
export function beforeEndingSignal(cleanUp: () => void): () => void {
  const stop = (): void => endingSignals.forEach((signal) => process.off(signal, onSignal));
  function onSignal(signal: NodeJS.Signals): void {
    cleanUp();
    stop();
    process.kill(process.pid, signal);
  }
  endingSignals.forEach((signal) => process.on(signal, onSignal));
  return stop;
}

/** Lets the handler of any signal that has come so far run. Signals are heard once in each turn of the event loop. */
export async function hearSignals(): Promise<void> {
  // The first wait may only finish the turn that is under way.
  await new Promise(setImmediate);
  await new Promise(setImmediate);
}

/** Runs short work that a signal must not cut off without `cleanUp`. A signal that came meanwhile ends it here. */
export async function withCleanUp<T>(cleanUp: () => void, work: () => Promise<T> | T): Promise<T> {
  const stop = beforeEndingSignal(cleanUp);
  try {
    return await work();
  } finally {
    cleanUp();
    await hearSignals();
    stop();
  }
}
