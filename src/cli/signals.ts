import { constants } from 'node:os';
import { setImmediate } from 'node:timers/promises';

export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const cleanUps = new Set<() => void>();

/** Has `cleanUp` run if a signal ends the process. Returns a function that takes this back. */
export function onSignal(cleanUp: () => void): () => void {
  if (cleanUps.size === 0) {
    for (const signal of SIGNALS) process.on(signal, end);
  }
  cleanUps.add(cleanUp);
  return () => {
    cleanUps.delete(cleanUp);
    if (cleanUps.size === 0) stopListening();
  };
}

/** Runs the handlers of a signal, such as Ctrl-C, that came during a long step. */
export async function letSignalsIn(): Promise<void> {
  // Signals are read once in each turn of the event loop, and only the second wait is sure to span such a reading.
  await setImmediate();
  await setImmediate();
}

function stopListening(): void {
  for (const signal of SIGNALS) process.off(signal, end);
}

function end(signal: NodeJS.Signals): void {
  for (const cleanUp of cleanUps) cleanUp();
  stopListening();
  process.kill(process.pid, signal);
  // A container's first process is not ended by a signal, unless it does that itself.
  process.exit(128 + constants.signals[signal]);
}
