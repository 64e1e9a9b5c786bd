import { latin1toString } from '@exodus/bytes/single-byte.js';
import { Header, type HeaderData } from 'tar/header';
import { Pax } from 'tar/pax';
import { findTarHeader, TAR_MARK_AT } from '../documents/packing.js';
import type { Piece } from '../documents/split.js';
import { fault } from '../issue/fault.js';
import { ByteReader } from './byte-reader.js';
import { nameOf } from './path.js';
import { CHUNK } from './random-access.js';
import { type Entry, LARGEST_UNSTREAMED } from './source.js';

const BLOCK = 512;
// Two empty blocks end an archive, and tar then fills a record of 20.
const MOST_PADDING = 22 * BLOCK;
const REGULAR = /^(Old|Contiguous)?File$/;
const TYPE_AT = 156;
const SPARSE = 'S'.charCodeAt(0);
const CUT_OFF = 'the tar archive is cut off; all that came before the cut was read';
const IS_SPARSE = 'this entry is stored as a sparse file, and was not read; unpack the archive first';

/** What earlier headers say of the next entry. */
type Extended = HeaderData & { rawName?: string; isSparse?: boolean };

/**
 * The entries of a tar stream. The library's own reader stops without a word at two empty blocks, which is
 * also how a damaged stretch or a second archive looks, so it reads only the headers here.
 */
export async function* readTar(pieces: AsyncIterable<Piece>): AsyncGenerator<Entry> {
  const reader = new ByteReader(pieces[Symbol.asyncIterator]());
  let extended: Extended | undefined;
  let last: 'entry' | 'end' | 'damage' = 'entry';
  let zerosStart = 0;
  try {
    for (;;) {
      const block = await reader.take(BLOCK);
      if (block.length < BLOCK) {
        const readFault = reader.passFault();
        if (readFault) {
          yield { content: readFault };
          last = 'damage';
          extended = undefined;
          await skipToHeader(reader);
          continue;
        }
        const isCut = last === 'entry' || (last === 'end' && block.some(Boolean));
        if (isCut) yield { content: fault('malformed', CUT_OFF) };
        else if (last === 'end' && reader.position - zerosStart > MOST_PADDING) yield tooManyZeros(zerosStart);
        return;
      }
      const header = toHeader(block, extended);
      // After an extended header, an entry must follow.
      if (header?.nullBlock && !extended) {
        if (last !== 'entry') continue;
        last = 'end';
        zerosStart = reader.position - BLOCK;
      } else if (header?.cksumValid) {
        if (last === 'end') yield afterEmptyBlocks(reader.position - BLOCK);
        last = 'entry';
        extended = yield* readMember(header, block, extended, reader);
      } else {
        if (last !== 'damage') yield damageAt(reader.position - BLOCK);
        last = 'damage';
        extended = undefined;
      }
    }
  } finally {
    await reader.close();
  }
}

/** After a gap of unknown length, the blocks may start anywhere. */
async function skipToHeader(reader: ByteReader): Promise<void> {
  for (;;) {
    const bytes = await reader.take(CHUNK);
    const at = findTarHeader(bytes);
    if (at !== -1) return reader.putBack(bytes.subarray(at));
    if (bytes.length < CHUNK) return;
    reader.putBack(bytes.subarray(-BLOCK));
  }
}

/** Reads what follows a header. Returns what is then known of the next entry. */
async function* readMember(
  { type, size = 0 }: Header,
  block: Uint8Array,
  extended: Extended | undefined,
  reader: ByteReader,
): AsyncGenerator<Entry, Extended | undefined> {
  if (block[TYPE_AT] === SPARSE) await skipMapOfHoles(block, reader);
  const end = reader.position + Math.ceil(size / BLOCK) * BLOCK;
  const bytes = size <= LARGEST_UNSTREAMED ? await reader.take(size) : undefined;
  let next: Extended | undefined;
  if (/^(Old)?ExtendedHeader$/.test(type)) {
    next = withPax(extended, latin1toString(bytes ?? block));
  } else if (/LongPath$/.test(type)) {
    next = { ...extended, rawName: latin1toString(bytes ?? block) };
  } else if (/^Global|LongLinkpath$/.test(type)) {
    next = extended;
  } else {
    const name = toName(extended?.rawName ?? rawNameIn(block));
    if (extended?.isSparse || block[TYPE_AT] === SPARSE) yield { name, content: fault('unreadable', IS_SPARSE) };
    else if (REGULAR.test(type) || size > 0) yield { name, content: bytes ?? reader.stream(size) };
    else if (type !== 'Directory') yield { name, isLink: type.endsWith('Link') };
  }
  await reader.skipTo(end);
  return next;
}

/** GNU's map of a sparse file's holes may go on in further blocks, each of which says whether another follows. */
async function skipMapOfHoles(header: Uint8Array, reader: ByteReader): Promise<void> {
  let hasMore = header[482];
  while (hasMore) {
    const block = await reader.take(BLOCK);
    hasMore = block[504];
  }
}

function damageAt(position: number): Entry {
  const message = `the tar archive is damaged at byte ${position}; from there to the next sound entry, nothing was read`;
  return { content: fault('malformed', message) };
}

function afterEmptyBlocks(position: number): Entry {
  const found = `the tar archive goes on after empty blocks, at byte ${position}`;
  const causes = 'Either entries were zeroed and are lost, or archives were joined: give each of those on its own';
  return { content: fault('malformed', `${found}, and was read on. ${causes}`) };
}

function tooManyZeros(position: number): Entry {
  const found = `the tar archive ends in more zeros than tar's own padding, from byte ${position}`;
  const lost = 'later entries are lost, as in an unfinished download: get a whole copy';
  const padded = 'the tar was made with large records or by tar -A: unpack it, and give the folder';
  return { content: fault('malformed', `${found}; all before them was read. Either ${lost}. Or ${padded}`) };
}

function toHeader(block: Uint8Array, extended: Extended | undefined): Header | undefined {
  try {
    // The header has only 100 bytes of a long name. Should those end in a slash, they would pass for a folder's.
    const withWholeName = extended && { ...extended, path: extended.rawName && upToNul(extended.rawName) };
    return new Header(Buffer.from(block.buffer, block.byteOffset, BLOCK), 0, withWholeName);
  } catch {
    return undefined;
  }
}

// The library reads every name as UTF-8, which would make one of two names in Latin-1. So names are kept as bytes.
function withPax(extended: Extended | undefined, records: string): Extended {
  const named = / GNU\.sparse\.name=(.*)/.exec(records) ?? /^\d+ path=(.*)/m.exec(records);
  const rawName = named?.[1] ?? extended?.rawName;
  return { ...Pax.parse(records, extended, false), rawName, isSparse: records.includes(' GNU.sparse.') };
}

function rawNameIn(header: Uint8Array): string {
  const text = latin1toString(header);
  const folder = text.startsWith('ustar\0', TAR_MARK_AT) ? upToNul(text.slice(345, 500)) : '';
  const name = text.slice(0, 100);
  return folder === '' ? name : `${folder}/${name}`;
}

function toName(raw: string): string {
  return nameOf(Buffer.from(upToNul(raw), 'latin1'));
}

function upToNul(field: string): string {
  return field.replace(/\0.*/s, '');
}
