import { basename } from 'node:path';

/**
 * Makes a function that names a file from the last step of the path that it was given under, since a page is made to
 * be published. Paths that end alike are numbered.
 */
export function publicPaths(given: readonly string[]): (file: string) => string {
  const names = new Map<string, string>();
  const counts = new Map<string, number>();
  for (const path of new Set(given.map((path) => path.replace(/[/\\]+$/, '')))) {
    const name = basename(path);
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    names.set(path, count > 1 ? `${name} (${count})` : name);
  }
  return (file) => {
    const stepEnds = Array.from(file.matchAll(/[/\\]|$/g), ({ index }) => index);
    const end = stepEnds.findLast((end) => names.has(file.slice(0, end)));
    return `${names.get(file.slice(0, end))}${file.slice(end)}`;
  };
}
