import { counted } from '../issue/printable.js';

const FIRST_AFTER_MS = 500;
const EVERY_MS = 100;
const ERASE_LINE = '\r\x1b[K';

/** One line on standard error that follows a long run, if that is a terminal. */
export class Progress {
  private nextAt = Date.now() + FIRST_AFTER_MS;
  private isShown = false;

  /** `done` is the share of the files, where that says something. */
  update(documents: number, done: number | undefined): void {
    if (Date.now() < this.nextAt || !process.stderr.isTTY || process.env.TERM === 'dumb') return;
    const share = done === undefined ? '' : `, ${Math.min(100, Math.floor(100 * done))}% of the files`;
    process.stderr.write(`${ERASE_LINE}${counted(documents, 'document')} read${share}`);
    this.isShown = true;
    this.nextAt = Date.now() + EVERY_MS;
  }

  /** Must come before any other output, which would else continue the line. */
  clear(): void {
    if (this.isShown) process.stderr.write(ERASE_LINE);
    this.isShown = false;
  }
}
