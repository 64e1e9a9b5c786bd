import { Header, type HeaderData } from 'tar/header';
import { Pax } from 'tar/pax';
import { concat, toBinary } from '../documents/binary.js';
import { isReadFault, type Piece } from '../documents/split.js';
import { type Fault, fault } from '../issue/fault.js';
import { nameOf } from './path.js';
import { type Entry, LARGEST_UNSTREAMED } from './source.js';

const BLOCK = 512;
const REGULAR = /^(Old|Contiguous)?File$/;
const [TYPE_AT, SPARSE] = [156, 'S'.charCodeAt(0)];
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
  try {
    for (;;) {
      const block = await reader.take(BLOCK);
      if (block.length < BLOCK) {
        const gap = reader.passGap();
        const isCut = last === 'entry' || (last === 'end' && block.some(Boolean));
        if (gap || isCut)
          yield {
            content: gap ?? fault('malformed', 'the tar archive is cut off; all that came before the cut was read'),
          };
        if (!gap) return;
        last = 'damage';
        continue;
      }
      const header = toHeader(block, extended);
      if (header?.nullBlock) {
        if (last === 'entry') last = 'end';
      } else if (!header?.cksumValid) {
        const message = `the tar archive is damaged at byte ${reader.position - BLOCK}; from there to the next sound entry, nothing was read`;
        if (last !== 'damage') yield { content: fault('malformed', message) };
        [last, extended] = ['damage', undefined];
      } else {
        last = 'entry';
        const { type, size = 0 } = header;
        // GNU's map of a sparse file's holes may go on in further blocks.
        let hasMoreMap = block[TYPE_AT] === SPARSE && block[482];
        while (hasMoreMap) hasMoreMap = (await reader.take(BLOCK))[504];
        const end = reader.position + Math.ceil(size / BLOCK) * BLOCK;
        const bytes = size <= LARGEST_UNSTREAMED ? await reader.take(size) : undefined;
        if (/^(Old)?ExtendedHeader$/.test(type)) extended = withPax(extended, toBinary(bytes ?? block));
        else if (/LongPath$/.test(type)) extended = { ...extended, rawName: toBinary(bytes ?? block) };
        else if (!/^Global|LongLinkpath$/.test(type)) {
          const name = toName(extended?.rawName ?? rawNameIn(block));
          if (extended?.isSparse || block[TYPE_AT] === SPARSE) yield { name, content: fault('unreadable', IS_SPARSE) };
          else if (REGULAR.test(type)) yield { name, content: bytes ?? reader.stream(size) };
          else if (type !== 'Directory') yield { name, isLink: type.endsWith('Link') };
          extended = undefined;
        }
        if (end > reader.position) for await (const _ of reader.stream(end - reader.position));
      }
    }
  } finally {
    await reader.close();
  }
}

function toHeader(block: Uint8Array, extended: Extended | undefined): Header | undefined {
  try {
    // The header has only 100 bytes of a long name. Should those end in a slash, they would pass for a folder's.
    const withWholeName = extended && { ...extended, path: extended.rawName?.replace(/\0.*/s, '') };
    return new Header(Buffer.from(block.buffer, block.byteOffset, BLOCK), 0, withWholeName);
  } catch {
    return undefined;
  }
}

// The library reads every name as UTF-8, which would make one of two names in Latin-1. So names are kept as bytes.
function withPax(extended: Extended | undefined, records: string): Extended {
  const rawName =
    (/ GNU\.sparse\.name=(.*)/.exec(records) ?? /^\d+ path=(.*)/m.exec(records))?.[1] ?? extended?.rawName;
  return { ...Pax.parse(records, extended, false), rawName, isSparse: records.includes(' GNU.sparse.') };
}

function rawNameIn(header: Uint8Array): string {
  const text = toBinary(header);
  const folder = text.startsWith('ustar\0', 257) ? text.slice(345, 500).replace(/\0.*/s, '') : '';
  return (folder && `${folder}/`) + text.slice(0, 100);
}

function toName(raw: string): string {
  return nameOf(Buffer.from(raw.replace(/\0.*/s, ''), 'latin1'));
}

/** Gives a stream's bytes by the count. It gives fewer at the end, and at a gap until that is passed. */
class ByteReader {
  position = 0;
  private chunk: Uint8Array = new Uint8Array();
  private gap: Fault<never> | undefined;

  constructor(private readonly pieces: AsyncIterator<Piece>) {}

  async take(length: number): Promise<Uint8Array> {
    if (length <= this.chunk.length) return this.cut(length);
    const parts: Uint8Array[] = [];
    for await (const part of this.stream(length)) parts.push(part);
    return concat(parts);
  }

  async *stream(length: number): AsyncGenerator<Uint8Array> {
    for (const end = this.position + length; this.position < end && !this.gap; ) {
      if (this.chunk.length > 0) {
        yield this.cut(end - this.position);
        continue;
      }
      const { done, value } = await this.pieces.next();
      if (done) return;
      if (isReadFault(value)) this.gap = value;
      else this.chunk = value as Uint8Array;
    }
  }

  passGap(): Fault<never> | undefined {
    const { gap } = this;
    this.gap = undefined;
    return gap;
  }

  async close(): Promise<void> {
    await this.pieces.return?.();
  }

  private cut(most: number): Uint8Array {
    const part = this.chunk.subarray(0, most);
    this.chunk = this.chunk.subarray(most);
    this.position += part.length;
    return part;
  }
}
