import {
  closeSync,
  fsyncSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { Refusal } from '../issue/refusal.js';
import { onSignal } from './signals.js';

/** A file that appears whole or not at all. It is written in a hidden folder beside its place, and then moved there. */
export class Draft {
  readonly path: string;
  private readonly folder: string;
  private readonly ignoreSignals = onSignal(() => this.discard());

  static checkFolder(target: string): void {
    const folder = dirname(target);
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
      throw new Refusal(`there is no folder ${folder} to write ${target} in`);
  }

  constructor(private readonly target: string) {
    this.folder = mkdtempSync(`${dirname(target)}/.armory-item-`);
    this.path = `${this.folder}/draft`;
    // SQLite would make it readable to its owner alone.
    writeFileSync(this.path, '');
  }

  publish(): void {
    const descriptor = openSync(this.path, 'r+');
    fsyncSync(descriptor);
    closeSync(descriptor);
    renameSync(this.path, this.target);
  }

  discard(): void {
    this.ignoreSignals();
    rmSync(this.folder, { recursive: true, force: true });
  }
}

/** Writes all of the files before it moves any into its place. */
export function writeWhole(files: [path: string, content: string | Uint8Array][]): void {
  const drafts: Draft[] = [];
  try {
    for (const [path, content] of files) {
      mkdirSync(dirname(path), { recursive: true });
      drafts.push(new Draft(path));
      writeFileSync((drafts.at(-1) as Draft).path, content);
    }
    for (const draft of drafts) draft.publish();
  } finally {
    for (const draft of drafts) draft.discard();
  }
}
