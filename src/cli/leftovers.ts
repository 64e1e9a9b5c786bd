import { createReadStream, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { readPage } from '../armory/read-page.js';
import type { PageSchema } from '../armory/schema.js';
import type { Spot } from '../decode/spot.js';
import type { DocumentInFile } from '../dump/batch.js';
import { entryOf } from '../entry-of.js';
import type { Fault } from '../issue/fault.js';
import { type Issue, isError, toIssue } from '../issue/issue.js';
import { toJson } from '../view/format.js';
import { kindOfIssue } from './issue-log.js';

/** One kind of error that a grown schema still finds. */
export interface Leftover {
  example: Issue;
  count: number;
  reason: string;
}

const BROKEN = 'The document is broken, and no schema mends that.';
export const AT_ODDS = 'It is at odds with a declaration that is not marked as a guess, and those are never widened.';
const REASONS: Partial<Record<Issue['code'], string>> = {
  unreadable: BROKEN,
  encoding: BROKEN,
  malformed: BROKEN,
  limit: BROKEN,
  'wrong-document': 'No new root is declared, and nothing that stands after the end of one.',
  'stray-text': 'Stray text is never declared.',
};

/** Keeps documents to check them again by the grown schema. They wait on disk, since a pipe cannot be read twice. */
export class Leftovers {
  private descriptor: number | undefined;

  keep(document: DocumentInFile): void {
    if (this.descriptor === undefined) {
      const folder = mkdtempSync(join(tmpdir(), 'armory-item-'));
      this.descriptor = openSync(join(folder, 'documents'), 'w+');
      // The open file lives on without its name, and so is gone however the run ends.
      rmSync(folder, { recursive: true });
    }
    writeFileSync(this.descriptor, `${toJson(document)}\n`);
  }

  async checkBy(schema: PageSchema): Promise<Leftover[]> {
    if (this.descriptor === undefined) return [];
    const kinds = new Map<string, Leftover>();
    for await (const line of createInterface(createReadStream('', { fd: this.descriptor, start: 0 }))) {
      const { file, document }: DocumentInFile = JSON.parse(line);
      for (const error of readPage(document, { schema, strict: true }).faults.filter(isError)) {
        const first = (): Leftover => ({ example: toIssue({ ...error, file }), count: 0, reason: reasonFor(error) });
        entryOf(kinds, kindOfIssue(error), first).count++;
      }
    }
    return [...kinds.values()];
  }
}

function reasonFor({ code, subject }: Fault<Spot>): string {
  if (subject?.closedEarly) return BROKEN;
  const hasNamespace = code === 'unknown-name' && /:|^xmlns$/.test(subject?.attribute ?? subject?.node.name ?? '');
  return hasNamespace ? 'Names in an XML namespace are never declared.' : (REASONS[code] ?? AT_ODDS);
}
