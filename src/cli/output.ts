import { writeFileSync } from 'node:fs';
import { Socket } from 'node:net';

/** The reader went away, as `head` does. */
export class ClosedPipe extends Error {}

// Each failure reaches the callback of its write; as an event without a listener it would crash the process.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

/** Resolves once the stream has taken all of the text, so that a slow reader holds the work back. */
export async function write(stream: NodeJS.WritableStream & { fd: number }, text: string): Promise<void> {
  if (text === '') return;
  try {
    // Node's stream for a file takes a short write for a whole one, which would lose the end on a full disk.
    if (!(stream instanceof Socket)) return writeFileSync(stream.fd, Buffer.from(text));
    await new Promise<void>((resolve, reject) => stream.write(text, (error) => (error ? reject(error) : resolve())));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code === 'EPIPE' || code === 'ECONNRESET'
      ? new ClosedPipe()
      : new Error(`the output is incomplete: ${message}`);
  }
}
