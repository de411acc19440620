// Without a handler, a signal ends the process at once. With one, it waits until JavaScript is idle, which one huge
// item can put off for many seconds. So a handler is set only while there is something to clean up.
const endingSignals = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

const cleanUps = new Set<() => void>();

function stopListening(): void {
  for (const signal of endingSignals) process.off(signal, onSignal);
  process.off('exit', cleanUpAll);
}

function cleanUpAll(): void {
  for (const cleanUp of cleanUps) cleanUp();
  cleanUps.clear();
  stopListening();
}

function onSignal(signal: NodeJS.Signals): void {
  cleanUpAll();
  // A program that calls us and has a handler of its own decides for itself whether to end.
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

/** Runs `cleanUp` before a signal or `process.exit` ends the process. Gives the function that stops watching. */
export function beforeEndingSignal(cleanUp: () => void): () => void {
  if (cleanUps.size === 0) {
    for (const signal of endingSignals) process.prependListener(signal, onSignal);
    process.on('exit', cleanUpAll);
  }
  cleanUps.add(cleanUp);
  return () => {
    if (cleanUps.delete(cleanUp) && cleanUps.size === 0) stopListening();
  };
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

/** Node drops a signal that comes just as the last handler goes, so this keeps one until that signal is heard. */
export const withSignalsHeard = <T>(work: () => Promise<T>): Promise<T> => withCleanUp(() => {}, work);
