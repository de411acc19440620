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
