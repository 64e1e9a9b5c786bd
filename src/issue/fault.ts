import type { Issue, IssueCode } from './issue.js';
import { isBinary, legible } from './legible.js';
import { advance, type Position } from './position.js';

/** An issue as the stages hand it on, with what only they and the command's reports need. */
export interface Fault<Subject = unknown> extends Issue {
  /** Its place in the text at hand. Lines and columns cost a pass over that text, so `locate` adds them later. */
  offset?: number;
  /** The clipped source line on both sides of the place, which cannot be fetched again from a pipe. */
  excerpt?: { before: string; after: string };
  /** What it is about, for a stage that has more to do with it. */
  subject?: Subject;
  /** For stray text that is no note. It costs the whole document. */
  breaksDocument?: boolean;
  /** For damage that showed only after the items that it may have altered were given. */
  spoilsEarlierItems?: boolean;
}

/** A piece of a file, and where in the file it begins. */
export interface Passage extends Position {
  text: string;
}

const CONTEXT = 36;
// Enough of what follows a place to tell binary data by.
const NEARBY = 200;

export function fault<Subject = never>(
  code: IssueCode,
  message: string,
  { path = '/', line = 0, column = 0, file, offset, subject, severity = 'error' }: Partial<Fault<Subject>> = {},
): Fault<Subject> {
  return { code, severity, message: legible(message), path, line, column, file, offset, excerpt: undefined, subject };
}

/** Gives faults their lines, columns and excerpts, and puts them in document order. */
export function locate<Subject>(faults: Fault<Subject>[], passage: Passage): Fault<Subject>[] {
  const positionAt = positionsIn(passage);
  faults.sort((a, b) => (a.offset ?? 0) - (b.offset ?? 0));
  for (const each of faults) {
    const { offset = 0 } = each;
    const { line, column } = positionAt(offset);
    each.line = line;
    each.column = column;
    each.excerpt = excerptAt(passage.text, offset);
  }
  return faults;
}

/** Gives the positions of offsets that are asked for in rising order. */
export function positionsIn(passage: Passage): (offset: number) => Position {
  let position: Position = passage;
  let reached = 0;
  return (offset) => {
    position = advance(position, passage.text, reached, offset);
    reached = offset;
    return position;
  };
}

function excerptAt(text: string, offset: number): Fault['excerpt'] {
  if (isBinary(text.slice(Math.max(0, offset - CONTEXT), offset + NEARBY))) return undefined;
  const before = text.slice(Math.max(0, offset - CONTEXT - 1), offset).replace(/^.*[\r\n]/s, '');
  const after = text.slice(offset, offset + CONTEXT + 1).replace(/[\r\n].*/s, '');
  return {
    before: before.length > CONTEXT ? `…${before.slice(1)}` : before.trimStart(),
    after: after.length > CONTEXT ? `${after.slice(0, -1)}…` : after,
  };
}
