import { createReadStream, statSync } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { isGap, type Piece } from '../documents/split.js';
import { forNode } from './path.js';
import type { Path } from './source.js';
import { unpack } from './stream.js';

const CHUNK = 256 * 1024;

/**
 * What `unpack` gives for a gzip file, but faster. Node's own gunzip reads it as far as it is sound; only if
 * that is not the whole file is it read again, by the slower one that copes with damage.
 */
export async function* readGzipFile(path: Path): AsyncGenerator<Piece> {
  const gunzip = createGunzip({ chunkSize: CHUNK });
  let given = 0;
  try {
    // A failure reaches the reader of the last stream, so the callback has nothing left to do.
    for await (const chunk of pipeline(createReadStream(forNode(path)), gunzip, () => {})) {
      given += chunk.length;
      yield chunk;
    }
    if (gunzip.bytesWritten === statSync(forNode(path)).size) return;
  } catch {
    // The second reading meets the same failure, and tells of it.
  }
  for await (const piece of unpack(createReadStream(forNode(path)))) {
    if (isGap(piece)) {
      yield piece;
    } else {
      yield piece.slice(given);
      given = Math.max(0, given - piece.length);
    }
  }
}
