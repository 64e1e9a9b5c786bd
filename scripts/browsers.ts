import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function onPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The browsers for tests and benchmarks, if they are there. */
export const chromiumPath: string | undefined = process.env.CHROMIUM ?? onPath('chromium');
export const firefoxPath: string | undefined = process.env.FIREFOX ?? onPath('firefox-esr', 'firefox');
