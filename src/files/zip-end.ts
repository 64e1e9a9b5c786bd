import type { RandomAccess } from './random-access.js';

/** Where a zip archive lies among other bytes, as its end record tells. */
export interface ZipBounds {
  start: number;
  end: number;
  /** The bytes in its list of entries. Unlike their count, this does not wrap at 65,536. */
  listSize: number;
  isSplit: boolean;
}

export const END_RECORD = 'PK\x05\x06';
const END_LENGTH = 22;
const ZIP64_LOCATOR_LENGTH = 20;
const ZIP64_END_LENGTH = 56;
// Room for a comment, and for the padding that bsdtar adds in a pipe.
const SEARCHED = 1024 * 1024;

/** The last zip archive that ends at or before `limit`. */
export function findZip({ size, read }: RandomAccess, limit: number = size): ZipBounds | undefined {
  const from = Math.max(0, limit - SEARCHED);
  const tail = read(from, limit - from);
  for (let at = tail.length - END_LENGTH; at >= 0; at--) {
    at = tail.lastIndexOf(END_RECORD, at);
    if (at === -1) break;
    const record64 = at - ZIP64_LOCATOR_LENGTH - ZIP64_END_LENGTH;
    const is64 = record64 >= 0 && tail.indexOf('PK\x06\x06', record64) === record64;
    const listSize = is64 ? Number(tail.readBigUInt64LE(record64 + 40)) : tail.readUInt32LE(at + 12);
    const listOffset = is64 ? Number(tail.readBigUInt64LE(record64 + 48)) : tail.readUInt32LE(at + 16);
    const disk = is64 ? tail.readUInt32LE(record64 + 16) : tail.readUInt16LE(at + 4);
    const listStart = from + (is64 ? record64 : at) - listSize;
    const start = listStart - listOffset;
    const end = from + at + END_LENGTH + tail.readUInt16LE(at + 20);
    // The record's four letters may stand in other data by chance.
    const hasList = listSize > 0 && listStart >= 0 && read(listStart, 4).includes('PK\x01\x02');
    if (end === limit || (end < limit && hasList)) return { start, end, listSize, isSplit: disk > 0 || start < 0 };
  }
  return undefined;
}
