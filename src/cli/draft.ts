import fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import { remove } from './remove.js';
import { rename } from './rename.js';
import { onSignal } from './signals.js';

/** A file that appears whole or not at all. It is written in a hidden folder beside its place, and then moved there. */
export class Draft {
  readonly path: string;
  private readonly folder: string | undefined;
  private readonly target: string;
  private readonly cancelCleanUp: () => void;

  /** `closeFiles` closes whatever is open in the folder, which Windows could otherwise not remove. */
  constructor(
    target: string,
    private readonly closeFiles?: () => void,
  ) {
    this.target = pastLinks(target);
    this.cancelCleanUp = onSignal(() => this.discard());
    try {
      this.folder = fs.mkdtempSync(`${dirname(this.target)}/.armory-item-`);
      this.path = `${this.folder}/draft`;
      // SQLite would make it readable to its owner alone.
      fs.writeFileSync(this.path, '');
    } catch (error) {
      this.discard();
      throw error;
    }
  }

  /** A file that is replaced keeps its mode. */
  publish(): void {
    const descriptor = fs.openSync(this.path, 'r+');
    try {
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    if (fs.existsSync(this.target)) fs.chmodSync(this.path, fs.statSync(this.target).mode);
    rename(this.path, this.target, this.target);
  }

  discard(): void {
    this.cancelCleanUp();
    try {
      this.closeFiles?.();
    } finally {
      if (this.folder) remove(this.folder);
    }
  }
}

/** Where symbolic links lead, also if no file is there yet. */
export function pastLinks(path: string): string {
  // This throws at a loop of links.
  fs.statSync(path, { throwIfNoEntry: false });
  const isLink = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? pastLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path))) : path;
}

/** Writes all of the files before it moves any into its place. */
export function writeWhole(files: [path: string, content: string | Uint8Array][]): void {
  const drafts: Draft[] = [];
  try {
    for (const [path, content] of files) {
      fs.mkdirSync(dirname(path), { recursive: true });
      const draft = new Draft(path);
      drafts.push(draft);
      fs.writeFileSync(draft.path, content);
    }
    for (const draft of drafts) draft.publish();
  } finally {
    for (const draft of drafts) draft.discard();
  }
}
