import { basename, isAbsolute } from 'node:path';

/**
 * Makes a function that names a file from the last step of the path that it was given under, since a page is made to
 * be published. Paths that end alike are shown whole where that names no folder above the working one. Equal names are
 * numbered.
 */
export function publicPaths(given: readonly string[]): (file: string) => string {
  const paths = new Set(given.map((path) => path.replace(/[/\\]+$/, '')));
  const sharedEnds = repeatedIn(Array.from(paths, (path) => basename(path)));
  const names = new Map<string, string>();
  const counts = new Map<string, number>();
  for (const path of paths) {
    const name = sharedEnds.has(basename(path)) && leadsOnlyDown(path) ? path : basename(path);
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

function leadsOnlyDown(path: string): boolean {
  return !isAbsolute(path) && !path.split(/[/\\]/).includes('..');
}

function repeatedIn(names: string[]): Set<string> {
  const sorted = names.toSorted();
  return new Set(sorted.filter((name, at) => name === sorted[at + 1]));
}
