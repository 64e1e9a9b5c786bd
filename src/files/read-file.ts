import { closeSync, fstatSync, openSync, type PathLike, readSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describeArgument, isXmlText } from '../issue/argument.js';
import { ArmoryError } from '../issue/armory-error.js';
import { type Fault, fault } from '../issue/fault.js';
import { readFailure } from './failure.js';
import { unpackAtMost } from './gzip.js';

// Most files fit, and are then read with no call to ask their size.
const scratch = Buffer.allocUnsafeSlow(64 * 1024);

/** A file's bytes, which are good until the next file is read; nothing where there are more than `most`. */
export function readAtMost(path: PathLike, most: number, isRegular = false): Buffer | undefined {
  const descriptor = openSync(path, 'r');
  try {
    const chunks: Buffer[] = [];
    for (let size = 0; size <= Math.max(most, scratch.length); ) {
      const length = readSync(descriptor, scratch, 0, scratch.length, null);
      if (size === 0 && length === scratch.length && fstatSync(descriptor).size > most) break;
      const chunk = scratch.subarray(0, length);
      // Unlike a pipe, a regular file gives less than was asked for only at its end.
      const isAtEnd = length === 0 || (isRegular && length < scratch.length);
      if (isAtEnd) return size === 0 ? chunk : Buffer.concat([...chunks, chunk]);
      chunks.push(Buffer.from(chunk));
      size += length;
    }
    return undefined;
  } finally {
    closeSync(descriptor);
  }
}

/** What to say for the caller of `readOneFile`. */
export interface Advice {
  tooLarge: string;
  /** The function that takes the XML itself. */
  forXml: string;
}

/** Reads a file, plain or gzipped, for a caller that wants one document. Throws what goes wrong as an `ArmoryError`. */
export function readOneFile(path: string | URL, maxBytes: number, advice: Advice): { file: string; bytes: Uint8Array } {
  const file = path instanceof URL && path.protocol === 'file:' ? fileURLToPath(path) : String(path);
  let bytes: Uint8Array | Fault<never> | undefined;
  try {
    const raw = readAtMost(path, maxBytes);
    if (raw) bytes = unpackAtMost(raw, maxBytes);
  } catch (error) {
    const mistake = whyNoPath(path, advice.forXml);
    throw new ArmoryError([mistake ? fault('unreadable', mistake) : readFailure(error, file)]);
  }
  if (bytes && !('code' in bytes)) return { file, bytes };
  throw new ArmoryError([{ ...(bytes ?? fault('limit', advice.tooLarge)), file }]);
}

function whyNoPath(path: unknown, forXml: string): string | undefined {
  const expected = `the name of a file. ${forXml} takes the XML itself`;
  if (typeof path === 'string') return isXmlText(path) ? `the argument is XML text; expected ${expected}` : undefined;
  return path instanceof URL ? undefined : describeArgument('the argument', path, expected);
}
