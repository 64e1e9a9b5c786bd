import { copyFileSync, existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The files at these paths in a folder, and in the folders among them, each by its path from that folder. */
export function filesIn(folder: string, paths: string[]): string[] {
  return paths.flatMap((path) => {
    const full = join(folder, path);
    if (!existsSync(full)) return [];
    if (!statSync(full).isDirectory()) return [path];
    const inner = readdirSync(full).map((name) => `${path}/${name}`);
    return filesIn(folder, inner.sort());
  });
}

/** Copies what is at these paths from one folder to another. `cpSync` has the same fault on Windows as `rmSync`. */
export function copy(paths: string[], from: string, to: string): void {
  for (const file of filesIn(from, paths)) {
    mkdirSync(dirname(join(to, file)), { recursive: true });
    copyFileSync(join(from, file), join(to, file));
  }
}
