import { renameSync } from 'node:fs';

// What Windows answers where either name is open in a program. Other systems say EPERM of a protected file.
const IN_USE = ['EPERM', 'EBUSY'];

/** As `renameSync`, but it says in plain words if `subject`, the name that the user knows, is in use. */
export function rename(from: string, to: string, subject: string): void {
  try {
    renameSync(from, to);
  } catch (error) {
    if (!IN_USE.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    const found = `${subject} is open in another program, such as a spreadsheet or an editor, or it is protected`;
    throw new Error(`${found}. Close it there, and run the command again`);
  }
}
