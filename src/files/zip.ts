import { isUtf8 } from 'node:buffer';
import { pipeline, Readable } from 'node:stream';
import { crc32, createInflateRaw, inflateRawSync } from 'node:zlib';
import yauzl from 'yauzl';
import { fault } from '../issue/fault.js';
import { CHUNK, type RandomAccess, slices } from './random-access.js';
import { isWantedByName } from './selection.js';
import { type Entry, LARGEST_UNSTREAMED } from './source.js';
import { findZip, type ZipBounds } from './zip-end.js';

const DEFLATE = 8;
const LIST_ENTRY_LENGTH = 46;
const HEADER_LENGTH = 30;
const SPLIT =
  'this is a part of a split zip archive; join the parts first: NAME.z01 and so on with zip -s 0 NAME.zip --out whole.zip, and any others with cat';

/** The entries of a zip archive, or of several that were joined. None is given before its checksum has been found right. */
export async function* readZip(file: RandomAccess): AsyncGenerator<Entry> {
  const archives = archivesIn(file);
  const head = file.read(0, 4).toString('latin1');
  if (archives[0]?.isSplit ?? head === 'PK\x07\x08') {
    yield { content: fault('unreadable', SPLIT) };
    return;
  }

  // A program may stand before an archive and padding after it, but entries that no list names are lost.
  if (!archives[0] || (archives[0].start > 0 && head === 'PK\x03\x04')) yield damagedList('its end is missing');
  for (const [at, { start, end, listSize }] of archives.entries()) {
    const archive: RandomAccess = {
      size: end - start,
      read: (position, length) => file.read(start + position, length),
    };
    if (listSize > 0) yield* entriesOf(archive, listSize);
    const after = file.read(end, Math.min(CHUNK, (archives[at + 1]?.start ?? file.size) - end));
    if (after.includes('PK\x03\x04') || after.includes('<?xml')) yield damagedList('more follows its end');
  }
}

function archivesIn(file: RandomAccess): ZipBounds[] {
  const archives: ZipBounds[] = [];
  for (let found = findZip(file); found; found = findZip(file, found.start)) {
    archives.unshift(found);
    if (found.isSplit) break;
  }
  return archives;
}

async function* entriesOf(archive: RandomAccess, listSize: number): AsyncGenerator<Entry> {
  // Names are decoded here, since yauzl gives up the whole archive at one such as ../a.xml, which harms no reader.
  const options = { lazyEntries: true, decodeStrings: false, validateEntrySizes: false };
  try {
    const zip = await yauzl.fromRandomAccessReaderPromise(new Reader(archive), archive.size, options);
    // The count wraps in an archive without zip64, so the list is read to its last byte.
    let unseen = zip.entryCount;
    zip.entryCount = Infinity;
    let left = listSize;
    for await (const entry of zip.eachEntry()) {
      const name = nameOf(entry, archive);
      const isLink = ((entry.externalFileAttributes >>> 16) & 0o170000) === 0o120000;
      const isFolder = name.endsWith('/') && entry.uncompressedSize === 0;
      if (!isFolder) yield { name, isLink, content: await contentOf(entry, zip, archive) };
      unseen--;
      left -= LIST_ENTRY_LENGTH + entry.fileNameLength + entry.extraFieldLength + entry.fileCommentLength;
      if (left <= 0) break;
    }
    if (unseen > 0) yield damagedList('it has fewer than it says');
  } catch (error) {
    yield damagedList((error as Error).message.replace(/\..*/s, ''));
  }
}

function damagedList(cause: string): Entry {
  const found = `the zip archive's list of entries is cut off or damaged (${cause}), so entries may be missing`;
  return {
    content: fault('malformed', `${found}; if it is split, join its parts, and else zip -FF can often rebuild it`),
  };
}

/** No checksum covers a name. So one that would hide its entry is taken from the entry's own header, which has it too. */
function nameOf(entry: yauzl.Entry, archive: RandomAccess): string {
  const listed = decodeName(entry.fileNameRaw, entry);
  if (isWantedByName(listed) !== false) return listed;
  return decodeName(archive.read(entry.relativeOffsetOfLocalHeader + HEADER_LENGTH, entry.fileNameLength), entry);
}

function decodeName(raw: Buffer, { generalPurposeBitFlag, extraFields }: yauzl.Entry): string {
  // Many tools write UTF-8 without setting the flag that says so.
  const flags = isUtf8(raw) ? generalPurposeBitFlag | 0x800 : generalPurposeBitFlag;
  return yauzl.getFileNameLowLevel(flags, raw, extraFields, false);
}

async function contentOf(entry: yauzl.Entry, zip: yauzl.ZipFile, archive: RandomAccess): Promise<Entry['content']> {
  const { compressionMethod: method, compressedSize, uncompressedSize } = entry;
  if (!entry.canDecodeFileData()) {
    const found = entry.isEncrypted() ? 'is encrypted' : `is packed by method ${method}, and only deflate is read`;
    return fault('unreadable', `this entry of the zip archive ${found}; unpack the archive first`);
  }
  try {
    const { fileDataStart: start } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
    if (Math.max(compressedSize, uncompressedSize) <= LARGEST_UNSTREAMED) {
      const raw = archive.read(start, compressedSize);
      const size = Math.max(uncompressedSize, 64);
      const bytes = method === DEFLATE ? inflateRawSync(raw, { maxOutputLength: size, chunkSize: size + 1 }) : raw;
      return verified(bytes, crc32(bytes), entry);
    }
    async function* content(): AsyncGenerator<Uint8Array> {
      const raw = Readable.from(slices(archive, start, start + compressedSize), { objectMode: false });
      // A failure reaches the reader of the last stream, so the callback has nothing left to do.
      yield* method === DEFLATE ? pipeline(raw, createInflateRaw({ chunkSize: CHUNK }), () => {}) : raw;
    }
    let sum = 0;
    for await (const chunk of content()) sum = crc32(chunk, sum);
    return verified(content(), sum, entry);
  } catch (error) {
    const { message } = error as Error;
    return fault('malformed', `this entry of the zip archive is damaged (${message}), and was not read`);
  }
}

function verified<Content>(content: Content, sum: number, entry: yauzl.Entry): Content {
  if (sum !== entry.crc32) throw new Error('its checksum is wrong');
  return content;
}

/** Reads without the thread pool, through which each small entry would wait several times. */
class Reader extends yauzl.RandomAccessReader {
  constructor(private readonly archive: RandomAccess) {
    super();
  }

  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null, count?: number) => void,
  ): void {
    const count = this.archive.read(position, length).copy(buffer, offset);
    queueMicrotask(() => done(null, count));
  }
}
