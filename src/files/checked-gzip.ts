import { setImmediate } from 'node:timers/promises';
import { GZIP_SIGNATURE } from '../documents/packing.js';
import { isReadFault, type Piece } from '../documents/split.js';
import { fault } from '../issue/fault.js';
import { Gunzip } from './gzip.js';
import { CHUNK, type RandomAccess, slices } from './random-access.js';

/** Unpacks gzip that can be read twice, and gives nothing of a damaged member. Its checksum comes last. */
export async function* unpackChecked(file: RandomAccess): AsyncGenerator<Piece> {
  let start = 0;
  while (start < file.size) {
    const failure = await firstFailure(file, start, file.size);
    yield* unpackStretch(new Gunzip(start), file, failure?.start ?? file.size);
    if (!failure) return;

    // A member that was cut off runs on into the next, and then seems damaged. So it is judged again without that.
    start = await nextSoundMember(file, failure.start + 1);
    const { damage } = (start < file.size ? await firstFailure(file, failure.start, start) : failure) ?? {};
    if (damage) yield fault('malformed', `${damage}; nothing was read from this member, up to the next sound one`);
    else yield* unpackStretch(new Gunzip(failure.start), file, start);
  }
}

async function firstFailure(file: RandomAccess, start: number, end: number): Promise<Gunzip['failure']> {
  const gunzip = new Gunzip(start, new Uint8Array(CHUNK));
  for await (const _ of unpackStretch(gunzip, file, end)) {
    if (gunzip.failure) break;
  }
  return gunzip.failure;
}

/** The size of the file if there is none. */
async function nextSoundMember(file: RandomAccess, from: number): Promise<number> {
  for (let start = from; start < file.size; start += CHUNK) {
    const bytes = file.read(start, CHUNK + GZIP_SIGNATURE.length - 1);
    const nextAfter = (at: number): number => bytes.indexOf(GZIP_SIGNATURE, at + 1, 'latin1');
    for (let at = nextAfter(-1); at !== -1; at = nextAfter(at)) {
      if (await isSoundMember(file, start + at)) return start + at;
    }
  }
  return file.size;
}

/** Another member or the end must follow it, since a member may hold a .gz file byte for byte. */
async function isSoundMember(file: RandomAccess, start: number): Promise<boolean> {
  const gunzip = new Gunzip(start);
  for await (const piece of unpackStretch(gunzip, file, file.size)) {
    if (gunzip.memberStart > start) return true;
    if (isReadFault(piece)) return false;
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
