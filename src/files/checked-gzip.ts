import { setImmediate } from 'node:timers/promises';
import { GZIP_SIGNATURE } from '../documents/packing.js';
import { isReadFault, type Piece } from '../documents/split.js';
import { fault } from '../issue/fault.js';
import { type Failure, Gunzip } from './gzip.js';
import { CHUNK, type RandomAccess, slices } from './random-access.js';

const NOT_READ =
  'nothing was read from this member, which may be the whole file, up to the next sound one. Get a sound copy';

/** Unpacks gzip that can be read twice, and gives nothing of a damaged member. Its checksum comes last. */
export async function* unpackChecked(file: RandomAccess): AsyncGenerator<Piece> {
  let start = 0;
  while (start < file.size) {
    const failure = await firstFailure(file, start, file.size);
    yield* unpackStretch(new Gunzip(start), file, failure?.start ?? file.size);
    if (!failure) return;

    // A cut-off member runs on into the zeros or the member after it. So it is judged again without those.
    start = await nextReadableMember(file, failure);
    const end = withoutPadding(file, start);
    const rejudged = end < failure.end ? await firstFailure(file, failure.start, end) : failure;
    if (rejudged?.damage) yield fault('malformed', `${rejudged.damage}; ${NOT_READ}`);
    else yield* unpackStretch(new Gunzip(failure.start), file, end);
  }
}

/** Where the zeros that lead up to `end` start. */
function withoutPadding(file: RandomAccess, end: number): number {
  for (let stop = end; stop > 0; stop -= CHUNK) {
    const start = Math.max(0, stop - CHUNK);
    const last = file.read(start, stop - start).findLastIndex(Boolean);
    if (last !== -1) return start + last + 1;
  }
  return 0;
}

async function firstFailure(file: RandomAccess, start: number, end: number): Promise<Failure | undefined> {
  const gunzip = new Gunzip(start, new Uint8Array(CHUNK));
  for await (const _ of unpackStretch(gunzip, file, end)) {
    if (gunzip.failure) break;
  }
  return gunzip.failure;
}

/** The size of the file if there is none. */
async function nextReadableMember(file: RandomAccess, failure: Failure): Promise<number> {
  for (let start = failure.start + 1; start < file.size; start += CHUNK) {
    const bytes = file.read(start, CHUNK + GZIP_SIGNATURE.length - 1);
    const nextAfter = (at: number): number => bytes.indexOf(GZIP_SIGNATURE, at + 1, 'latin1');
    for (let at = nextAfter(-1); at !== -1; at = nextAfter(at)) {
      if (await isReadableMember(file, start + at, failure)) return start + at;
    }
  }
  return file.size;
}

/** Sound or only cut off, and not a .gz file that the failed member holds byte for byte. */
async function isReadableMember(file: RandomAccess, start: number, failed: Failure): Promise<boolean> {
  const gunzip = new Gunzip(start);
  let hasOutput = false;
  for await (const piece of unpackStretch(gunzip, file, file.size)) {
    if (gunzip.memberStart > start) return true;
    if (gunzip.failure?.damage) return false;
    // Where both seem cut off, one cut explains it.
    if (gunzip.failure) return hasOutput && failed.damage !== undefined;
    // Other data follows it, as it would a file that the failed member holds.
    if (isReadFault(piece)) return start >= failed.end;
    hasOutput = true;
  }
  return true;
}

async function* unpackStretch(gunzip: Gunzip, file: RandomAccess, end: number): AsyncGenerator<Piece> {
  for (const slice of slices(file, gunzip.position, end)) {
    yield* gunzip.push(slice, false);
    // Lets signals in.
    await setImmediate();
  }
  yield* gunzip.push(new Uint8Array(), true);
}
