import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type * as Zlib from 'node:zlib';
import { ArmoryError } from './armory-error.js';
import { type Issue, issueWithoutPlace } from './issue.js';
import { requirePackage } from './require.js';

const zlib = (): typeof Zlib => requirePackage('node:zlib');

// Most files fit, and are then read with no call to ask their size.
const scratch = Buffer.allocUnsafeSlow(64 * 1024);

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'this is a folder; expected a file',
  EACCES: 'permission to read it is denied',
  ELOOP: 'its symbolic links form a loop',
};

function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** A file's bytes, unpacked if they are gzip; nothing where there are more than `most`. */
export function readAtMost(file: string | URL, most: number, isRegular = false): Buffer | undefined {
  const bytes = readRaw(file, Math.max(most, scratch.length), isRegular);
  if (!bytes || !isGzip(bytes)) return bytes;
  try {
    return zlib().gunzipSync(bytes, { maxOutputLength: Math.ceil(most) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw error;
  }
}

function readRaw(file: string | URL, most: number, isRegular: boolean): Buffer | undefined {
  const descriptor = openSync(file, 'r');
  try {
    const chunks: Buffer[] = [];
    for (let size = 0; size <= most; ) {
      const length = readSync(descriptor, scratch, 0, scratch.length, null);
      if (size === 0 && length === scratch.length && fstatSync(descriptor).size > most) break;
      const chunk = Buffer.allocUnsafe(length);
      scratch.copy(chunk, 0, 0, length);
      chunks.push(chunk);
      size += length;
      // Unlike a pipe, a regular file gives less than was asked for only at its end.
      const isAtEnd = length === 0 || (isRegular && length < scratch.length);
      if (isAtEnd) return chunks.length === 1 ? chunk : Buffer.concat(chunks);
    }
    return undefined;
  } finally {
    closeSync(descriptor);
  }
}

/** Reads a file for a caller that wants one document, and throws what goes wrong as an `ArmoryError`. */
export function readOneFile(path: string | URL, maxBytes: number, tooLarge: string): { file: string; bytes: Buffer } {
  const file = path instanceof URL && path.protocol === 'file:' ? fileURLToPath(path) : String(path);
  let bytes: Buffer | undefined;
  try {
    bytes = readAtMost(path, maxBytes);
  } catch (error) {
    throw new ArmoryError([readFailure(error, file)]);
  }
  if (!bytes) throw new ArmoryError([{ ...issueWithoutPlace('limit', tooLarge), file }]);
  return { file, bytes };
}

/** Passes chunks on, unpacked if they are gzip. */
export async function* unpack(input: AsyncIterable<string | Uint8Array>): AsyncGenerator<string | Uint8Array> {
  const chunks = input[Symbol.asyncIterator]();
  const head: Uint8Array[] = [];
  async function* rejoined(): AsyncGenerator<string | Uint8Array> {
    yield* head;
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  try {
    while (Buffer.concat(head).length < 2) {
      const { done, value } = await chunks.next();
      if (done) break;
      if (typeof value === 'string') {
        yield value;
        break;
      }
      head.push(value);
    }
    if (!isGzip(Buffer.concat(head))) return yield* rejoined();
    const { pipeline } = await import('node:stream');
    // A failure reaches the reader of the last stream, so the callback has nothing left to do.
    yield* pipeline(rejoined(), zlib().createGunzip({ chunkSize: scratch.length }), () => {});
  } finally {
    await chunks.return?.();
  }
}

export function readFailure(error: unknown, file?: string): Issue {
  const { code = '', message } = error as NodeJS.ErrnoException;
  const issue = code.startsWith('Z_')
    ? issueWithoutPlace(
        'malformed',
        `the gzip data is cut off or damaged (${message}); nothing past that point was read`,
      )
    : issueWithoutPlace('unreadable', REASONS[code] ?? `it cannot be read: ${message}`);
  return { ...issue, file };
}
