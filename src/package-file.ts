/** A file of the installed package. Both `src/` and the bundles in `dist/` lie directly in its folder. */
export function packageFile(path: string): URL {
  return new URL(`../${path}`, import.meta.url);
}
