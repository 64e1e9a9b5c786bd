import { isUtf8 } from 'node:buffer';
import { pipeline, Readable } from 'node:stream';
import { crc32, createInflateRaw, inflateRawSync } from 'node:zlib';
import yauzl from 'yauzl';
import { fault } from '../issue/fault.js';
import { type Entry, LARGEST_UNSTREAMED } from './source.js';

/** A zip archive lists its entries at its end, so it cannot be read from front to back. */
export interface RandomAccess {
  size: number;
  /** Fills `target` as far as the archive goes, and says how far that was. */
  read(target: Uint8Array, position: number): number;
}

const DEFLATE = 8;
const CHUNK = 64 * 1024;

/** The entries of a zip archive. None is given before its checksum has been found right. */
export async function* readZip(archive: RandomAccess): AsyncGenerator<Entry> {
  // Names are decoded here, since yauzl gives up the whole archive at one such as ../a.xml, which harms no reader.
  const options = { lazyEntries: true, decodeStrings: false, validateEntrySizes: false };
  try {
    const zip = await yauzl.fromRandomAccessReaderPromise(new Reader(archive), archive.size, options);
    for await (const entry of zip.eachEntry()) {
      const name = nameOf(entry);
      const isLink = ((entry.externalFileAttributes >>> 16) & 0o170000) === 0o120000;
      if (!name.endsWith('/')) yield { name, content: isLink ? undefined : await contentOf(entry, zip, archive) };
    }
  } catch (error) {
    const found = `the zip archive's list of entries is cut off or damaged (${(error as Error).message.replace(/\..*/s, '')})`;
    yield { content: fault('malformed', `${found}, so entries may be missing; zip -FF can often rebuild it`) };
  }
}

function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: yauzl.Entry): string {
  // Many tools write UTF-8 without setting the flag that says so.
  const flags = isUtf8(fileNameRaw) ? generalPurposeBitFlag | 0x800 : generalPurposeBitFlag;
  return yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, false);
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
      const raw = slice(archive, start, compressedSize);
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
    return fault(
      'malformed',
      `this entry of the zip archive is damaged (${(error as Error).message}), and was not read`,
    );
  }
}

function verified<Content>(content: Content, sum: number, entry: yauzl.Entry): Content {
  if (sum !== entry.crc32) throw new Error('its checksum is wrong');
  return content;
}

function slice(archive: RandomAccess, start: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, archive.read(bytes, start));
}

function* slices(archive: RandomAccess, start: number, end: number): Generator<Buffer> {
  for (let at = start; at < end; at += CHUNK) yield slice(archive, at, Math.min(CHUNK, end - at));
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
    const count = this.archive.read(buffer.subarray(offset, offset + length), position);
    queueMicrotask(() => done(null, count));
  }
}
