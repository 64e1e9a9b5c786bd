import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { remove } from '../../src/cli/remove.js';
import { rename } from '../../src/cli/rename.js';
import { copy } from './folders.js';

interface Move {
  from: string;
  to: string;
  /** The project's folder that it is about. */
  name: string;
}

/** Moves the project's folders of these names aside, last to first, and the draft's into their places, or none. */
export function swapIn(names: string[], draft: string): void {
  const leaving = names.toReversed().filter(existsSync);
  const moves = [
    ...leaving.map((name) => ({ from: name, to: join(draft, `old-${name}`), name })),
    ...names.map((name) => ({ from: join(draft, name), to: name, name })),
  ];
  const done: Move[] = [];
  try {
    for (const each of moves) {
      move(each);
      done.push(each);
    }
  } catch (error) {
    for (const { from, to, name } of done.toReversed()) move({ from: to, to: from, name });
    throw error;
  }
}

function move({ from, to, name }: Move): void {
  try {
    rename(from, to, `${name}/`);
  } catch (error) {
    // A container cannot rename a folder that came with its image.
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
    copy(['.'], from, to);
    remove(from);
  }
}
