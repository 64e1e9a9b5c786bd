import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'));

/** The browser for tests and benchmarks, if there is one. */
export const executablePath: string | undefined = process.env.CHROMIUM ?? onPath.find(existsSync);
