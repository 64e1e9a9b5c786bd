import type { Piece } from '../documents/split.js';
import type { Fault } from '../issue/fault.js';

/** A file to read, under the name that issues give it. */
export type Source = { file: string } & (
  | { path: Path; isRegular: boolean; isGiven?: true }
  /** A small entry of an archive. */
  | { bytes: Uint8Array }
  /** Must be read before the next source is asked for. */
  | { pieces: AsyncIterable<Piece> }
  | { fault: Fault<never> }
);

/** Bytes where the name is not UTF-8. */
export type Path = string | Uint8Array;

/** One entry of an archive. A fault of the archive itself has no name, and an entry without data may have no content. */
export interface Entry {
  name?: string;
  isLink?: boolean;
  content?: Uint8Array | AsyncIterable<Piece> | Fault<never>;
}

const MOST_NAMED = 5;

export const STANDARD_INPUT = '-';
export const LARGEST_UNSTREAMED: number = 256 * 1024;

/** The files that a run has met so far. */
export class FileCounts {
  files = 0;
  skipped = 0;
  /** The first few that were skipped. */
  readonly skippedNames: string[] = [];
  /** Of those, the links in archives. */
  readonly links = { count: 0, names: [] as string[] };
  /** Whether one of the given paths names nothing to read. */
  hasEmptyPath = false;
  /** Whether there is a file of which nobody knows how much it holds. */
  hasStreams = false;

  skip(file: string, isLink = false): void {
    this.skipped++;
    if (this.skipped <= MOST_NAMED) this.skippedNames.push(file);
    if (!isLink) return;
    this.links.count++;
    if (this.links.count <= MOST_NAMED) this.links.names.push(file);
  }
}
