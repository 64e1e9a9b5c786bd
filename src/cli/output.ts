import { writeSync } from 'node:fs';
import { Socket } from 'node:net';
import { setTimeout } from 'node:timers/promises';

const RETRY_AFTER_MS = 1;

/** The reader went away, as `head` does. */
export class ClosedPipe extends Error {}

// Each failure reaches the callback of its write; as an event without a listener it would crash the process.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

/** Resolves once the stream has taken all of the text, so that a slow reader holds the work back. */
export async function write(stream: NodeJS.WritableStream & { fd: number }, text: string): Promise<void> {
  if (text === '') return;
  try {
    if (stream instanceof Socket) await send(stream, text);
    else await writeAll(stream.fd, Buffer.from(text));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'EPIPE' || code === 'ECONNRESET') throw new ClosedPipe(message, { cause: error });
    throw new Error(`the output is incomplete: ${message}`, { cause: error });
  }
}

/** Writes to standard error. */
export async function writeMessage(text: string): Promise<void> {
  try {
    await write(process.stderr, text);
  } catch {
    // The output is still wanted when only the reader of the messages has gone.
  }
}

function send(socket: Socket, text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    socket.write(text, (error) => (error ? reject(error) : resolve()));
  });
}

/** Node's stream for a file takes a short write for a whole one, which would lose the end on a full disk. */
async function writeAll(descriptor: number, bytes: Buffer): Promise<void> {
  let written = 0;
  while (written < bytes.length) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      // A pipe that does not block, as under Bun, is full until its reader catches up.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      await setTimeout(RETRY_AFTER_MS);
    }
  }
}
