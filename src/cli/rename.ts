import { renameSync } from 'node:fs';

// What Windows answers where either name is open in a program. Other systems say EPERM of a protected file.
const IN_USE = ['EPERM', 'EBUSY'];
const IN_USE_ON_WINDOWS = [...IN_USE, 'EACCES'];
// On Windows, a virus scanner holds what was just written for a moment.
const TRIES_ON_WINDOWS = 30;
const PAUSE_MS = 100;

/** As `renameSync`, but it says in plain words if `subject`, the name that the user knows, is in use. */
export function rename(from: string, to: string, subject: string): void {
  for (let tries = 1; ; tries++) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      const isWindows = process.platform === 'win32';
      const { code = '' } = error as NodeJS.ErrnoException;
      if (!(isWindows ? IN_USE_ON_WINDOWS : IN_USE).includes(code)) throw error;
      if (!isWindows || tries === TRIES_ON_WINDOWS) throw inUse(subject, error);
      pause();
    }
  }
}

function inUse(subject: string, cause: unknown): Error {
  const found = `${subject} is open in another program, such as a spreadsheet or an editor, or it is protected`;
  return new Error(`${found}. Close it there, and run the command again`, { cause });
}

/** It blocks, so that no handler of a signal runs between renames that belong together. */
function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
}
