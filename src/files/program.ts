// biome-ignore-all lint/suspicious/noControlCharactersInRegex: signatures are binary.
import { latin1toString } from '@exodus/bytes/single-byte.js';
import { outlineName } from '../documents/charset.js';
import { type Outline, scanProlog } from '../documents/prolog.js';

const PROGRAM_START = /^(MZ|\x7fELF|#!)/;
const LONGEST_SCRIPT = 1024 * 1024;

/**
 * Whether input starts as a program, and not as a note that happens to have the same first letters. Nothing where more
 * bytes must tell. A program, or the archive after a script, has a zero byte before any document.
 */
export function isProgram(head: Uint8Array, outline: Outline): boolean | undefined {
  if (!PROGRAM_START.test(latin1toString(head.subarray(0, 4)))) return false;
  const zeroAt = head.indexOf(0);
  const text = latin1toString(zeroAt === -1 ? head : head.subarray(0, zeroAt));
  const prolog = scanProlog(text, { form: 'bytes' }, outline);
  if (outline.roots.has(outlineName(prolog.root ?? '', prolog))) return false;
  if (zeroAt !== -1) return true;
  return head.length > LONGEST_SCRIPT ? false : undefined;
}
