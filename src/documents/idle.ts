/** Stands among the values of a stream where the next one is long in coming. */
export const IDLE: unique symbol = Symbol('idle');

const PATIENCE_IN_MS = 50;

/** Passes a stream on, and tells its reader of each pause, in which to finish what it has put off. */
export async function* markIdle<Value>(
  values: Iterable<Value> | AsyncIterable<Value>,
): AsyncGenerator<Value | typeof IDLE> {
  if (!(Symbol.asyncIterator in values)) {
    yield* values;
    return;
  }
  const iterator = values[Symbol.asyncIterator]();
  let isWaiting = false;
  try {
    for (;;) {
      const next = iterator.next();
      isWaiting = true;
      if (await isSlow(next)) yield IDLE;
      const { done, value } = await next;
      isWaiting = false;
      if (done) return;
      yield value;
    }
  } finally {
    const closing = iterator.return?.();
    // A stream closes only after the read that is under way, which on a silent pipe may be never.
    if (!isWaiting) await closing;
  }
}

function isSlow(next: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_IN_MS, true);
    const onArrival = (): void => {
      clearTimeout(timer);
      resolve(false);
    };
    next.then(onArrival, onArrival);
  });
}
