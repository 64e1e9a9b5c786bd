import { randomUUID } from 'node:crypto';
import { createReadStream, openSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { readPage } from '../../armory/read-page.js';
import type { PageSchema } from '../../armory/schema.js';
import { type Field, isGuess } from '../../decode/binding.js';
import { showsBreakage } from '../../decode/cost.js';
import { IN_A_NAMESPACE, isDeclarable } from '../../decode/declarable.js';
import { fieldOfNode, fieldOfSpot } from '../../decode/fields.js';
import type { Spot } from '../../decode/spot.js';
import { isXsi } from '../../decode/xsi.js';
import type { DocumentInFile } from '../../dump/batch.js';
import { entryOf } from '../../entry-of.js';
import type { Fault } from '../../issue/fault.js';
import { type Issue, isError, toIssue } from '../../issue/issue.js';
import { toJson } from '../../view/format.js';
import { kindOfIssue } from '../issue-log.js';

/** One kind of error that a grown schema still finds for one reason. */
export interface Leftover {
  example: Issue;
  count: number;
  reason: string;
}

interface KeptDocument extends DocumentInFile {
  /** Nothing was declared from such a document. */
  isBroken: boolean;
}

const MISPLACED =
  'The document is broken, so nothing was declared from it. If a value that seems out of place is really new there, declare it by hand.';
const BESIDE_BREAKAGE = 'Its document is broken in another place, so nothing was declared from it.';
const BROKEN = 'The document is broken, and no schema mends that.';
const ABOUT_XSD = 'It speaks to XML Schema itself, and no growth acts on that.';
const AT_ODDS = 'It is at odds with a declaration that is not marked as a guess, and those are never widened.';
const CHOSEN =
  'Its declaration is marked as a guess, but a person has chosen its type or its bounds, and those are never widened.';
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

  keep(document: KeptDocument): void {
    this.descriptor ??= openNameless();
    writeFileSync(this.descriptor, `${toJson(document)}\n`);
  }

  async checkBy(schema: PageSchema, refusals: ReadonlyMap<string, string>): Promise<Leftover[]> {
    if (this.descriptor === undefined) return [];
    const kinds = new Map<string, Leftover>();
    for await (const line of createInterface(createReadStream('', { fd: this.descriptor, start: 0 }))) {
      const { file, document, isBroken }: KeptDocument = JSON.parse(line);
      const root = schema.roots.find(document.root ?? '');
      for (const error of readPage(document, { schema, strict: true }).faults.filter(isError)) {
        const reason = reasonInDocument(error, isBroken) ?? reasonInSchema(error, root, refusals);
        const first = (): Leftover => ({ example: toIssue({ ...error, file }), count: 0, reason });
        entryOf(kinds, `${kindOfIssue(error)} ${reason}`, first).count++;
      }
    }
    return [...kinds.values()];
  }
}

/**
 * An open file lives on without its name, and so is gone however the run ends. It gets no folder of its own, which
 * Windows could not remove while the file is open.
 */
function openNameless(): number {
  const path = join(tmpdir(), `armory-item-${randomUUID()}`);
  const descriptor = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return descriptor;
}

function reasonInDocument(error: Fault<Spot>, isInBrokenDocument: boolean): string | undefined {
  const { code, subject } = error;
  const name = subject?.attribute ?? subject?.node.name ?? '';
  if (code === 'unknown-name' && subject?.attribute && isXsi(name, subject.node)) return ABOUT_XSD;
  if (code === 'unknown-name' && !isDeclarable(name)) return IN_A_NAMESPACE;
  if (showsBreakage(error)) return code === 'unknown-name' ? MISPLACED : BROKEN;
  return REASONS[code] ?? (isInBrokenDocument ? BESIDE_BREAKAGE : undefined);
}

function reasonInSchema(
  { subject }: Fault<Spot>,
  root: Field | undefined,
  refusals: ReadonlyMap<string, string>,
): string {
  if (!subject || !root) return AT_ODDS;
  const { node, attribute } = subject;
  const holder = attribute === undefined ? node.parent : node;
  const holderType = holder && fieldOfNode(holder, root)?.type;
  const refusal = holderType && refusals.get(holderType.name);
  if (refusal) return refusal;
  return isGuess(fieldOfSpot(subject, root)) ? CHOSEN : AT_ODDS;
}
