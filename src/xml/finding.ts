import type { Issue, IssueCode } from './issue.js';
import { advance, type Position } from './position.js';

/** Something wrong at an offset. Lines and columns cost a pass over the text, so they come later. */
export interface Fault<About = never> {
  code: IssueCode;
  message: string;
  offset: number;
  path?: string;
  /** Whatever the finder wants to have back with the finding. */
  about?: About;
}

/** The clipped source line on both sides of a place. */
export interface Excerpt {
  before: string;
  after: string;
}

/** An issue with its excerpt, which cannot be fetched again from a pipe. */
export interface Finding<About = never> extends Issue {
  excerpt?: Excerpt;
  about?: About;
}

/** A piece of a file, and where in the file it begins. */
export interface Passage extends Position {
  text: string;
}

const CONTEXT = 36;

/** Gives faults their lines, columns and excerpts, in document order and in one pass. */
export function locate<About = never>(faults: Fault<About>[], passage: Passage): Finding<About>[] {
  const positionAt = positionsIn(passage);
  return faults
    .toSorted((a, b) => a.offset - b.offset)
    .map(({ code, message, offset, path = '/', about }) => {
      const { line, column } = positionAt(offset);
      return { code, severity: 'error', message, path, line, column, excerpt: excerptAt(passage.text, offset), about };
    });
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

function excerptAt(text: string, offset: number): Excerpt {
  const before = text.slice(Math.max(0, offset - CONTEXT - 1), offset).replace(/^.*[\r\n]/s, '');
  const after = text.slice(offset, offset + CONTEXT + 1).replace(/[\r\n].*/s, '');
  return {
    before: before.length > CONTEXT ? `…${before.slice(1)}` : before.trimStart(),
    after: after.length > CONTEXT ? `${after.slice(0, -1)}…` : after,
  };
}
