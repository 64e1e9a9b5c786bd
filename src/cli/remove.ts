import { lstatSync, readdirSync, rmdirSync, unlinkSync } from 'node:fs';
import { sep } from 'node:path';

/**
 * Removes a file, a link, or a folder with all in it, if it is there. It does without `rmSync`, which on Windows from
 * Node 23.0 to 24.13.0 does nothing, or crashes, where a path is not ASCII.
 */
export function remove(path: string | Buffer): void {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return;
  if (!stats.isDirectory()) {
    unlinkSync(path);
    return;
  }
  // As bytes, since a name need not be UTF-8.
  for (const name of readdirSync(path, 'buffer')) remove(Buffer.concat([Buffer.from(path), Buffer.from(sep), name]));
  rmdirSync(path);
}
