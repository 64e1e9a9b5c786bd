/** The reader went away, as `head` does. */
export class ClosedPipe extends Error {}

// Each failure reaches the callback of its write; as an event without a listener it would crash the process.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

/** Resolves once the stream has taken the text, so that a slow reader holds the work back. */
export function write(stream: NodeJS.WriteStream, text: string): Promise<void> {
  if (text === '') return Promise.resolve();
  return new Promise((resolve, reject) => {
    stream.write(text, (error?: NodeJS.ErrnoException | null) => {
      if (!error) resolve();
      else reject(error.code === 'EPIPE' || error.code === 'ECONNRESET' ? new ClosedPipe() : error);
    });
  });
}

/** `1 file`, `40,000 files`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? one : many}`;
}
