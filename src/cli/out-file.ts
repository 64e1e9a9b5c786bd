import { appendFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { Refusal } from '../issue/refusal.js';
import { Draft, pastLinks } from './draft.js';
import { letSignalsIn } from './signals.js';

export interface OutOptions {
  force?: boolean;
  /** Throws a `Refusal` for a further reason not to put a file at this path. */
  assertUnused?(target: string): void;
  /** Closes what the writer keeps open beside the draft. */
  closeFiles?(): void;
}

const REASONS: Partial<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is full',
  EFBIG: 'it is larger than the disk or a limit allows',
};

/** The file of `--out`. It appears whole or not at all, and replaces another only with `--force`. */
export class OutFile {
  private draft: Draft | undefined;

  constructor(
    readonly name: string,
    private readonly options: OutOptions,
  ) {
    this.assertWritable();
  }

  /** Made on first use, so that a folder which is being listed does not have it yet. */
  get draftPath(): string {
    this.draft ??= new Draft(this.name, this.options.closeFiles);
    return this.draft.path;
  }

  append(text: string): void {
    appendFileSync(this.draftPath, text);
  }

  /** Runs a step of the writing. If it fails, the error says that the file was not written, and why. */
  async writing<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      if (error instanceof Refusal) throw error;
      const { code = '', message } = error as NodeJS.ErrnoException;
      throw new Error(`${this.name} was not written: ${REASONS[code] ?? message}`);
    }
  }

  async publish(): Promise<void> {
    this.options.closeFiles?.();
    await letSignalsIn();
    this.assertWritable();
    this.draft?.publish();
  }

  discard(): void {
    this.draft?.discard();
  }

  private assertWritable(): void {
    const { name, options } = this;
    const target = pastLinks(name);
    const folder = statSync(dirname(target), { throwIfNoEntry: false });
    const file = statSync(target, { throwIfNoEntry: false });
    if (!folder?.isDirectory()) throw new Refusal(`there is no folder ${dirname(target)} to write ${name} in`);
    if (file && !file.isFile()) throw new Refusal(`${name} is not a regular file`);
    options.assertUnused?.(target);
    // Last, so that --force is offered only where it would help.
    if (file && !options.force) throw new Refusal(`${name} is there already; --force replaces it`);
  }
}
