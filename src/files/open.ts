import { createReadStream } from 'node:fs';
import { addAbortSignal } from 'node:stream';
import { GZIP_SIGNATURE, needsMoreBytes, packingOf, startsWithMarkup } from '../documents/packing.js';
import { isReadFault, type Piece } from '../documents/split.js';
import { fault } from '../issue/fault.js';
import { resolveMaxBytes, tooLarge } from '../issue/limits.js';
import { readFailure } from './failure.js';
import type { Selection } from './find-files.js';
import { isGzip } from './gzip.js';
import { forNode } from './path.js';
import { isProgram } from './program.js';
import { openFile, type RandomAccess } from './random-access.js';
import { HEAD_LENGTH, isWantedByContent, isWantedByName } from './selection.js';
import { type Entry, type FileCounts, type Path, type Source, STANDARD_INPUT } from './source.js';
import { peek, streamOf, unpack } from './stream.js';
import { findZip } from './zip-end.js';

const TWICE =
  'this name occurs twice in the archive, as after tar -u. Both are read, and the first may be stale; unpack the archive to keep only the last';

export interface OpenOptions extends Selection {
  maxBytes?: number;
  /** Ends a read that waits for a silent pipe. */
  signal: AbortSignal;
}

/**
 * What a file holds that is too large to read at once, or an archive, or a pipe: itself as a stream, or its entries.
 */
export async function* open(
  { file, path, isRegular, isGiven }: Extract<Source, { path: Path }>,
  options: OpenOptions,
  fileCounts: FileCounts,
): AsyncGenerator<Source> {
  let input: AsyncGenerator<Piece> | undefined;
  let regular: ReturnType<typeof openFile> | undefined;
  fileCounts.hasStreams = true;
  try {
    const stream = path === STANDARD_INPUT ? process.stdin : createReadStream(forNode(path));
    input = unpack(addAbortSignal(options.signal, stream));
    regular = isRegular ? openFile(forNode(path)) : undefined;
    const plain = regular && !isGzip(regular.read(0, GZIP_SIGNATURE.length)) ? regular : undefined;
    const isUndecided = (head: Uint8Array): boolean => !plain && isProgram(head, options.outline) === undefined;
    const { head, pieces } = await peek(input, (head) => needsMoreBytes(head) || isUndecided(head));
    const packing = packingOf(head) ?? (hidesZip(head, plain, options) ? 'zip' : undefined);
    if (packing !== 'zip' && packing !== 'tar') {
      yield { file, pieces };
      return;
    }
    const entries = packing === 'tar' ? readTarFrom(pieces) : readZipFrom(plain, pieces, options);
    const isEmpty = yield* wantedEntries(entries, file, options, fileCounts);
    // An archive of other things may well lie beside a dump.
    if (!isEmpty || (!isGiven && fileCounts.files > 0)) return;
    fileCounts.hasEmptyPath = true;
    yield { file, fault: fault('unreadable', 'this archive holds no .xml file, and no file that starts like a page') };
  } catch (error) {
    yield { file, fault: readFailure(error) };
  } finally {
    regular?.close();
    await input?.return(undefined);
  }
}

/** A self-extracting archive starts as a program, and the last part of a split one as anything. */
function hidesZip(head: Uint8Array, file: RandomAccess | undefined, { outline }: Selection): boolean {
  // A pipe shows no end by which to know the archive.
  if (!file) return isProgram(head, outline) === true;
  const zip = findZip(file);
  return zip !== undefined && (zip.isSplit || !startsWithMarkup(head));
}

async function* readTarFrom(pieces: AsyncIterable<Piece>): AsyncGenerator<Entry> {
  const { readTar } = await import('./tar.js');
  yield* readTar(pieces);
}

async function* readZipFrom(
  file: RandomAccess | undefined,
  pieces: AsyncIterable<Piece>,
  options: OpenOptions,
): AsyncGenerator<Entry> {
  const { readZip } = await import('./zip.js');
  if (file) {
    yield* readZip(file);
    return;
  }
  const maxBytes = resolveMaxBytes(options.maxBytes);
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const piece of pieces) {
    if (isReadFault(piece)) {
      yield { content: piece };
      return;
    }
    size += piece.length;
    const what = 'a zip archive in a pipe or in gzip is held in memory, unlike one in a file of its own, and this one';
    if (size > maxBytes) {
      yield { content: fault('limit', tooLarge(maxBytes, what)) };
      return;
    }
    parts.push(piece as Uint8Array);
  }
  const bytes = Buffer.concat(parts);
  yield* readZip({
    size,
    read: (position, length) => bytes.subarray(position, position + length),
  });
}

/** The entries that a folder would give, which count as files in place of the archive. Returns whether there were none. */
async function* wantedEntries(
  entries: AsyncIterable<Entry>,
  archive: string,
  options: OpenOptions,
  fileCounts: FileCounts,
): AsyncGenerator<Source, boolean> {
  const names = new Set<string | undefined>();
  fileCounts.files--;
  for await (const { name: stored, isLink, content } of entries) {
    const name = stored?.replace(/^(\.?\/)+/, '');
    const file = name === undefined ? archive : `${archive}/${name}`;
    const isWanted = isWantedByName(name ?? '');
    const source = content && isWanted !== false ? await toSource(file, content, isWanted, options) : undefined;
    if (!source) {
      fileCounts.skip(file, isLink);
      continue;
    }
    if (name !== undefined) fileCounts.files++;
    if (name !== undefined && names.has(name)) yield { file, fault: fault('repeated', TWICE, { severity: 'warning' }) };
    names.add(name);
    yield source;
  }
  return names.size === 0;
}

async function toSource(
  file: string,
  content: NonNullable<Entry['content']>,
  isWanted: true | undefined,
  { outline, encoding }: OpenOptions,
): Promise<Source | undefined> {
  if ('code' in content) return { file, fault: content };
  const isSmall = content instanceof Uint8Array && !isGzip(content);
  const { head, pieces } = isSmall
    ? { head: content }
    : await peek(unpack(streamOf(content)), ({ length }) => length < HEAD_LENGTH);
  const packing = packingOf(head);
  if (packing) {
    const message = `this is a ${packing} archive inside an archive; unpack the outer one first`;
    return { file, fault: fault('unreadable', message) };
  }
  if (!isWanted && !isWantedByContent(head, outline, encoding)) return undefined;
  return pieces ? { file, pieces } : { file, bytes: head };
}
