// biome-ignore-all lint/suspicious/noControlCharactersInRegex: signatures are binary.

import { latin1toString } from '@exodus/bytes/single-byte.js';
import { encodingByMark } from '../byte-order-mark.js';
import { OFFERS } from '../issue/offers.js';

/** A format that holds documents, but is none. */
export type Packing = keyof typeof PACKINGS;

/** What each member starts with. */
export const GZIP_SIGNATURE = '\x1f\x8b\x08';
/** Where a tar's header has the word `ustar`. */
export const TAR_MARK_AT = 257;

const PACKINGS = {
  gzip: { start: new RegExp(`^${GZIP_SIGNATURE}`), wayOut: 'unpack it with gzip -d' },
  zip: { start: /^PK(?:\x03\x04|\x05\x06|\x07\x08)/, wayOut: OFFERS.readArchive },
  // The oldest kind has no mark, only its octal numbers and their checksum.
  tar: {
    start: new RegExp(`^.{${TAR_MARK_AT}}ustar[\0 ]|^.{100}[0-7 \0]{48}[0-7 ][0-7]{5}[0-7\0 ][\0 ]`, 's'),
    wayOut: OFFERS.readArchive,
  },
  WARC: { start: /^WARC\/\d/, wayOut: 'extract its responses to a folder first, with a tool such as warcio' },
  '7z': { start: /^7z\xbc\xaf\x27\x1c/, wayOut: 'unpack it first, with 7z x' },
  rar: { start: /^Rar!\x1a\x07/, wayOut: 'unpack it first, with unrar x' },
  xz: { start: /^\xfd7zXZ\0/, wayOut: 'unpack it first, or pipe it in: xz -dc FILE | armory-item parse -' },
  bzip2: {
    start: /^BZh[1-9](?:1AY&SY|\x17rE8P)/,
    wayOut: 'unpack it first, or pipe it in: bzip2 -dc FILE | armory-item parse -',
  },
  zstd: {
    start: /^(?:\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18)/,
    wayOut: 'unpack it first, or pipe it in: zstd -dc FILE | armory-item parse -',
  },
} as const;

const LONGEST_SIGNATURE = 263;
const SHORTEST_SIGNATURE = 4;

export function startsWithMarkup(head: Uint8Array): boolean {
  return head[0] === 0x3c || encodingByMark(head) === 'utf-8';
}

/** Whether more bytes could change what `packingOf` says. A pipe of small documents must not wait for them. */
export function needsMoreBytes(head: Uint8Array): boolean {
  if (startsWithMarkup(head)) return head.length < SHORTEST_SIGNATURE;
  if (head.length >= LONGEST_SIGNATURE) return false;
  // Only a tar's signature is long, and the name ahead of it is no markup.
  return !/^[^\0]*<\/\w/.test(latin1toString(head));
}

export function packingOf(head: Uint8Array | string): Packing | undefined {
  if (typeof head === 'string') return PACKINGS.WARC.start.test(head) ? 'WARC' : undefined;
  if (startsWithMarkup(head)) return undefined;
  const binary = latin1toString(head.subarray(0, LONGEST_SIGNATURE));
  return (Object.keys(PACKINGS) as Packing[]).find((packing) => PACKINGS[packing].start.test(binary));
}

/** Where the first header of a tar starts in bytes from its middle; -1 if none does. */
export function findTarHeader(bytes: Uint8Array): number {
  return latin1toString(bytes.subarray(TAR_MARK_AT)).search(/ustar(?: {2})?\0/);
}

export function describePacking(packing: Packing): string {
  return `the data is packed as ${packing}; expected XML. To read it, ${PACKINGS[packing].wayOut}`;
}
