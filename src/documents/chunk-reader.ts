import { latin1toString } from '@exodus/bytes/single-byte.js';
import { BYTE_ORDER_MARK, encodingByMark, UNDECODED_MARK } from '../byte-order-mark.js';
import { type Fault, fault } from '../issue/fault.js';
import { concat } from './concat.js';
import { decode, encodingOf, REPLACEMENT } from './encoding.js';
import { describePacking, needsMoreBytes, packingOf } from './packing.js';

type Utf16 = 'utf-16le' | 'utf-16be';
/** `bytes` is one byte per character: each document of the file may declare an encoding of its own. */
export type Form = 'bytes' | 'string' | Utf16;

const NOTHING: Uint8Array = new Uint8Array();

/** Turns chunks of input into strings in which markup can be searched for. */
export class ChunkReader {
  /** Known from the first characters on. */
  form: Form | undefined;
  /** Why the input cannot be read at all. */
  failure: Fault<never> | undefined;
  private carried = NOTHING;

  constructor(readonly encoding: string | undefined) {}

  read(chunk: string | Uint8Array, isLast: boolean): string {
    if (typeof chunk === 'string') {
      if (!this.form) this.start(chunk);
      return chunk;
    }
    const bytes = this.carried.length > 0 ? concat([this.carried, chunk]) : chunk;
    if (!this.form && (isLast || !needsMoreBytes(bytes))) this.start(bytes);

    const usable = this.usableLength(bytes);
    // A copy, since the giver may use its buffer again.
    this.carried = usable < bytes.length ? Uint8Array.from(bytes.subarray(usable)) : NOTHING;
    if (!this.form) return '';
    return isUtf16(this.form) ? fromUtf16(bytes.subarray(0, usable), this.form) : latin1toString(bytes);
  }

  /** Whether a piece that `read` gave stands for more than so many bytes of the input. */
  exceeds(text: string, most: number): boolean {
    if (this.form !== 'string') return text.length * (this.form === 'bytes' ? 1 : 2) > most;
    return text.length * 3 > most && new TextEncoder().encode(text).length > most;
  }

  private usableLength({ length }: Uint8Array): number {
    if (!this.form) return 0;
    return isUtf16(this.form) ? length - (length % 2) : length;
  }

  private start(head: string | Uint8Array): void {
    this.failure = whyUnreadable(head);
    this.form = typeof head === 'string' ? 'string' : formOf(head, this.encoding);
  }
}

export function isUtf16(form: string | undefined): form is Utf16 {
  return form === 'utf-16le' || form === 'utf-16be';
}

/** The byte-order mark as it stands in what `read` gives. */
export function markIn(form: Form | undefined): string {
  return form === 'bytes' ? UNDECODED_MARK : BYTE_ORDER_MARK;
}

/** Puts back each half of a character that the decoder replaced. It is a fault, or the next chunk has the other half. */
function fromUtf16(bytes: Uint8Array, form: Utf16): string {
  const units = new DataView(bytes.buffer, bytes.byteOffset);
  const unitAt = (at: number): string => String.fromCharCode(units.getUint16(2 * at, form === 'utf-16le'));
  return decode(bytes, form).replaceAll(REPLACEMENT, (_, at: number) => unitAt(at));
}

function whyUnreadable(head: string | Uint8Array): Fault<never> | undefined {
  const packing = packingOf(head);
  if (packing) return fault('unreadable', describePacking(packing));
  if (typeof head === 'string' || encodingByMark(head) !== 'utf-32') return undefined;
  return fault('encoding', 'the file is UTF-32, which no encoding option or --encoding reads; save it as UTF-8');
}

function formOf(head: Uint8Array, encoding: string | undefined): Form {
  const marked = encodingByMark(head);
  if (marked) return isUtf16(marked) ? marked : 'bytes';
  const [first, second, third, fourth] = head;
  // UTF-16 without a mark shows in the zero halves of its first two characters.
  if (first && second === 0 && third && fourth === 0) return 'utf-16le';
  if (first === 0 && second && third === 0 && fourth) return 'utf-16be';
  const named = encoding && encodingOf(encoding);
  return isUtf16(named) ? named : 'bytes';
}
