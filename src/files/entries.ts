import { GZIP_SIGNATURE, packingOf } from '../documents/packing.js';
import type { Piece } from '../documents/split.js';
import { fault } from '../issue/fault.js';
import { resolveMaxBytes } from '../issue/limits.js';
import { unpackChecked } from './checked-gzip.js';
import type { Selection } from './find-files.js';
import { gzippedTwice, isGzip } from './gzip.js';
import { inMemory } from './random-access.js';
import { HEAD_LENGTH, isWantedByContent, isWantedByName } from './selection.js';
import type { Entry, FileCounts, Source } from './source.js';
import { peek, streamOf, unpack, withoutThrowing } from './stream.js';

const TWICE =
  'this name occurs twice in the archive. Both entries were read, and one may be stale; unpack the archive to keep only the last';

/** The entries that a folder would give, which count as files in place of the archive. Returns whether there were none. */
export async function* wantedEntries(
  entries: AsyncIterable<Entry>,
  archive: string,
  options: Selection,
  fileCounts: FileCounts,
): AsyncGenerator<Source, boolean> {
  const names = new Set<string | undefined>();
  fileCounts.files--;
  for await (const { name: stored, isLink, content } of entries) {
    const name = stored?.replace(/^(\.?\/)+/, '');
    const file = name === undefined ? archive : `${archive}/${name}`;
    const isWanted = isWantedByName(name ?? '');
    // A link's data is a path. Only if it is a page does the entry count as a file.
    const source =
      content && isWanted !== false ? await toSource(file, content, isWanted && !isLink, options) : undefined;
    if (!source) {
      fileCounts.skip(file, isLink);
      continue;
    }
    if (name !== undefined) fileCounts.files++;
    if (name !== undefined && names.has(name)) yield { file, fault: fault('repeated', TWICE) };
    names.add(name);
    yield source;
  }
  return names.size === 0;
}

async function toSource(
  file: string,
  content: NonNullable<Entry['content']>,
  isWanted: boolean | undefined,
  { outline, encoding, maxBytes }: Selection,
): Promise<Source | undefined> {
  if ('code' in content) return { file, fault: content };
  const isSmall = content instanceof Uint8Array && !isGzip(content);
  const peeked = isSmall ? undefined : await peek(unpackEntry(content, resolveMaxBytes(maxBytes)), HEAD_LENGTH);
  const head = peeked?.head ?? (content as Uint8Array);
  const packing = packingOf(head);
  if (packing === 'gzip') return { file, fault: gzippedTwice('Unpack the archive, and then this file once') };
  if (packing) {
    const message = `this is a ${packing} archive inside an archive; unpack the outer one first`;
    return { file, fault: fault('unreadable', message) };
  }
  if (!isWanted && !peeked?.fault && !isWantedByContent(head, outline, encoding)) return undefined;
  return peeked ? { file, pieces: peeked.pieces } : { file, bytes: head };
}

/** An entry cannot be read twice, so one that is gzip is held in memory. Past the limit, it is read as a pipe is. */
async function* unpackEntry(content: Uint8Array | AsyncIterable<Piece>, maxBytes: number): AsyncGenerator<Piece> {
  const start = await peek(withoutThrowing(streamOf(content)), GZIP_SIGNATURE.length);
  const { head, pieces, fault: failure } = isGzip(start.head) ? await peek(start.pieces, maxBytes + 1) : start;
  yield* isGzip(head) && head.length <= maxBytes && !failure ? unpackChecked(inMemory(head)) : unpack(pieces);
}
