import { createReadStream } from 'node:fs';
import { addAbortSignal } from 'node:stream';
import { findTarHeader, GZIP_SIGNATURE, needsMoreBytes, packingOf, startsWithMarkup } from '../documents/packing.js';
import type { Piece } from '../documents/split.js';
import { fault } from '../issue/fault.js';
import { resolveMaxBytes, tooLarge } from '../issue/limits.js';
import { unpackChecked } from './checked-gzip.js';
import { wantedEntries } from './entries.js';
import { readFailure } from './failure.js';
import type { Selection } from './find-files.js';
import { gzippedTwice, isGzip } from './gzip.js';
import { forNode } from './path.js';
import { isProgram } from './program.js';
import { CHUNK, inMemory, openFile, type RandomAccess } from './random-access.js';
import { type Entry, type FileCounts, type Path, type Source, STANDARD_INPUT } from './source.js';
import { peek, unpack, withoutThrowing } from './stream.js';
import { findZip } from './zip-end.js';

export interface OpenOptions extends Selection {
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
    regular = isRegular ? openFile(forNode(path)) : undefined;
    const plain = regular && !isGzip(regular.read(0, GZIP_SIGNATURE.length)) ? regular : undefined;
    input = regular && !plain ? withoutThrowing(unpackChecked(regular)) : unpack(streamFrom(path, options.signal));
    const isUndecided = (head: Uint8Array): boolean => !plain && isProgram(head, options.outline) === undefined;
    const start = await peek(input, 0, (head) => needsMoreBytes(head) || isUndecided(head));
    // Where the start is lost to damage, only a later header shows a tar.
    const { head, pieces } = start.fault ? await peek(start.pieces, CHUNK) : start;
    const isRestOfTar = start.fault !== undefined && findTarHeader(head) !== -1;
    const packing = isRestOfTar ? 'tar' : (packingOf(head) ?? (hidesZip(head, plain, options) ? 'zip' : undefined));
    if (packing !== 'zip' && packing !== 'tar') {
      yield packing === 'gzip' ? { file, fault: gzippedTwice() } : { file, pieces };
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

function streamFrom(path: Path, signal: AbortSignal): AsyncIterable<Piece> {
  return addAbortSignal(signal, path === STANDARD_INPUT ? process.stdin : createReadStream(forNode(path)));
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
  const { head, fault: failure } = await peek(pieces, maxBytes + 1);
  const what = 'a zip archive in a pipe or in gzip is held in memory, unlike one in a file of its own, and this one';
  if (failure) yield { content: failure };
  else if (head.length > maxBytes) yield { content: fault('limit', tooLarge(maxBytes, what)) };
  else yield* readZip(inMemory(head));
}
