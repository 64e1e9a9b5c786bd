import { latin1fromString } from '@exodus/bytes/single-byte.js';
import { concat } from '../documents/concat.js';
import { GZIP_SIGNATURE } from '../documents/packing.js';
import { type Fault, fault } from '../issue/fault.js';
import { pako } from '../libraries.cjs';

const MEMBER_START = latin1fromString(GZIP_SIGNATURE);
const GZIP_WINDOW_BITS = 15 + 16;
const OUTPUT_SIZE = 64 * 1024;
// Zeros after a cut unpack to text that was never there. Fewer than these are common in a member's own data.
const PADDING = 4;
const UNTIL_NEXT = 'from there to the next gzip member, if there is one, nothing was read';

export function isGzip(bytes: Uint8Array): boolean {
  return MEMBER_START.every((byte, at) => bytes[at] === byte);
}

/** For gzip that is left once a file is unpacked. */
export function gzippedTwice(wayOut = 'Unpack it once, as gzip -dc FILE does'): Fault<never> {
  return fault('unreadable', `this gzip holds gzip again; expected XML. ${wayOut}`);
}

/** The first member that was damaged, or else cut off: where it starts, and where that showed. */
export interface Failure {
  start: number;
  end: number;
  damage?: string;
}

/** Its message also says what a reader of a dump loses. `cause` is all that holds for one that gives nothing. */
interface GzipFault extends Fault<never> {
  cause: string;
}

/**
 * Unpacks gzip of any number of members, and gives every byte that comes before a damage. Node's own does
 * neither: it ends without a word at padding, and drops the output that it holds when it fails.
 */
export class Gunzip {
  /** Where the latest member starts in the input. */
  memberStart = 0;
  failure: Failure | undefined;
  private readonly zlib = pako();
  private member: InstanceType<Gunzip['zlib']['ZStream']> | undefined;
  private carried: Uint8Array = new Uint8Array();
  private hasReportedDamage = false;
  private zerosAtEnd = 0;

  /** `position` is that of the next chunk in the input. With `scratch`, each piece of output overwrites the last. */
  constructor(
    public position = 0,
    private readonly scratch?: Uint8Array,
  ) {}

  *push(chunk: Uint8Array, isLast: boolean): Generator<Uint8Array | GzipFault> {
    this.position += chunk.length;
    const zeros = chunk.length - 1 - chunk.findLastIndex(Boolean);
    this.zerosAtEnd = zeros === chunk.length ? this.zerosAtEnd + zeros : zeros;
    let bytes = this.carried.length > 0 ? concat([this.carried, chunk]) : chunk;
    for (;;) {
      if (!this.member) bytes = yield* this.seekMember(bytes, isLast);
      if (!this.member) break;
      bytes = yield* this.inflate(this.member, bytes);
      if (this.member) break;
    }
    this.carried = Uint8Array.from(bytes);
    if (!isLast || !this.member) return;
    this.failure ??= { start: this.memberStart, end: this.position };
    if (this.zerosAtEnd >= PADDING) yield spoilingItems('the gzip data breaks off in zeros');
    else yield gzipFault('the gzip data is cut off', 'all that came before the cut was read');
  }

  /** Gives the bytes from the next member on, or the last few, which may yet prove to start one. */
  private *seekMember(bytes: Uint8Array, isLast: boolean): Generator<GzipFault, Uint8Array> {
    const startsAt = (at: number): boolean =>
      MEMBER_START.every((byte, step) => (bytes[at + step] ?? (isLast ? -1 : byte)) === byte);
    let at = 0;
    for (; at < bytes.length; at++) {
      if (bytes[at] === MEMBER_START[0] && startsAt(at)) break;
      if (bytes[at] === 0 || this.hasReportedDamage) continue;
      this.hasReportedDamage = true;
      yield gzipFault('other data stands in the place of gzip data', UNTIL_NEXT);
    }
    if (bytes.length - at >= MEMBER_START.length) {
      this.memberStart = this.position - (bytes.length - at);
      this.member = new this.zlib.ZStream();
      this.zlib.zlibInflateInit2(this.member, GZIP_WINDOW_BITS);
      this.hasReportedDamage = false;
    }
    return bytes.subarray(at);
  }

  /** Gives the bytes that follow the member's end or its damage. */
  private *inflate(
    member: NonNullable<Gunzip['member']>,
    bytes: Uint8Array,
  ): Generator<Uint8Array | GzipFault, Uint8Array> {
    const { zlibInflate, Z_NO_FLUSH, Z_OK, Z_BUF_ERROR, Z_STREAM_END } = this.zlib;
    Object.assign(member, { input: bytes, next_in: 0, avail_in: bytes.length });
    let status: number;
    do {
      const size = Math.min(OUTPUT_SIZE, Math.max(member.total_out, 4096));
      const output = this.scratch ?? new Uint8Array(size);
      Object.assign(member, { output, next_out: 0, avail_out: output.length });
      status = zlibInflate(member, Z_NO_FLUSH);
      if (member.next_out > 0) yield member.output.subarray(0, member.next_out);
    } while (status === Z_OK && member.avail_out === 0);

    if (status !== Z_OK && status !== Z_BUF_ERROR) this.member = undefined;
    if (!this.member && status !== Z_STREAM_END) {
      this.hasReportedDamage = true;
      const damage = `the gzip data is damaged (${member.msg})`;
      this.failure ??= { start: this.memberStart, end: this.position - member.avail_in, damage };
      yield spoilingItems(damage);
    }
    return bytes.subarray(member.next_in);
  }
}

function gzipFault(cause: string, cost: string): GzipFault {
  return { ...fault<never>('malformed', `${cause}; ${cost}`), cause };
}

function spoilingItems(cause: string): GzipFault {
  const message = `${cause}, so any item of this member may be altered; ${UNTIL_NEXT}`;
  return { ...fault<never>('malformed', message), cause, spoilsEarlierItems: true };
}

/** The bytes themselves or what they unpack to; the first fault; or nothing where there are more than `most`. */
export function unpackAtMost(bytes: Uint8Array, most: number): Uint8Array | Fault<never> | undefined {
  if (!isGzip(bytes)) return bytes;
  const { start, damage } = unpackStart(bytes, most);
  if (damage) return fault('malformed', `${damage}; get a sound copy`);
  if (isGzip(start)) return gzippedTwice();
  return start.length > most ? undefined : start;
}

/** What gzip data unpacks to, until it is damaged or has given more than `most` bytes. */
export function unpackStart(bytes: Uint8Array, most: number): { start: Uint8Array; damage?: string } {
  const parts: Uint8Array[] = [];
  let size = 0;
  for (const piece of new Gunzip().push(bytes, true)) {
    if ('code' in piece) return { start: concat(parts), damage: piece.cause };
    parts.push(piece);
    size += piece.length;
    if (size > most) break;
  }
  return { start: concat(parts) };
}
