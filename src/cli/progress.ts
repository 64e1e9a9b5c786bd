import { counted } from './output.js';

const FIRST_AFTER_MS = 500;
const EVERY_MS = 100;
const ERASE_LINE = '\r\x1b[K';

/** One line on standard error that follows a long run, if that is a terminal. */
export class Progress {
  private nextAt = Date.now() + FIRST_AFTER_MS;
  private isShown = false;

  constructor(private readonly totalFiles: number) {}

  update(files: number, documents: number): void {
    if (Date.now() < this.nextAt || !process.stderr.isTTY || process.env.TERM === 'dumb') return;
    const share = this.totalFiles > 1 ? `, ${Math.floor((100 * files) / this.totalFiles)}% of the files` : '';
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
