import type { ItemTooltip, Page } from '../../generated/types.js';
import { type DocumentKind, readDocument } from '../decode/read-document.js';
import { rootNames } from '../decode/schema.js';
import type { Finding } from '../xml/finding.js';
import type { Issue } from '../xml/issue.js';
import type { InputOptions } from '../xml/options.js';
import { readAtMost } from '../xml/read-file.js';
import type { SourceDocument } from '../xml/source-document.js';
import { split } from '../xml/split.js';
import type { Input } from './find-files.js';
import { type Sighting, sightingsOf } from './sighting.js';

export interface Settings extends InputOptions {
  strict?: boolean;
  /** What a result carries beside its findings. Copying less between threads is faster. */
  keep: 'findings' | 'trees' | 'sightings';
}

/** As much work as is worth one message to a thread. */
export type Batch = { inputs: Input[] } | { file: string; documents: SourceDocument[] };

/** What one document gave, or one file that gave none. It is plain data, so that it can cross threads. */
export interface Result {
  file: string;
  line: number;
  kind: DocumentKind;
  itemCount: number;
  findings: Finding[];
  page?: Page;
  tooltips?: ItemTooltip[];
  sightings?: Sighting[];
}

/** A result, or a file that the main thread must stream in its place. */
export type Outcome = Result | { stream: string };

const LARGEST_UNSTREAMED = 256 * 1024;

export function runBatch(batch: Batch, settings: Settings): Outcome[] {
  if ('documents' in batch) return batch.documents.map((document) => toResult(batch.file, document, settings));
  const outcomes: Outcome[] = [];
  // Reading all before parsing any is faster than taking turns, as system calls disturb the processor's caches.
  const contents = batch.inputs.map((input) => (typeof input === 'string' ? readIfSimple(input) : undefined));
  for (const [at, input] of batch.inputs.entries()) {
    if (typeof input !== 'string') {
      outcomes.push('issue' in input ? failure(input.issue) : input);
      continue;
    }
    const bytes = contents[at];
    if (!bytes) outcomes.push({ stream: input });
    else for (const document of split(bytes, settings, rootNames)) outcomes.push(toResult(input, document, settings));
  }
  return outcomes;
}

function readIfSimple(file: string): Buffer | undefined {
  try {
    return readAtMost(file, LARGEST_UNSTREAMED, true);
  } catch {
    // Streaming meets the same failure and reports it, but first gives the documents that come before it.
    return undefined;
  }
}

function failure(issue: Issue): Result {
  return { file: issue.file ?? '', line: 0, kind: 'unknown', itemCount: 0, findings: [issue] };
}

function toResult(file: string, document: SourceDocument, { strict, keep }: Settings): Result {
  const { line, kind, page, tooltips, findings } = readDocument(document, strict);
  const plain = findings.map((finding) => toPlain(finding, file));
  const result: Result = { file, line, kind, itemCount: tooltips.length, findings: plain };
  if (keep === 'trees') Object.assign(result, { page, tooltips });
  if (keep === 'sightings') result.sightings = sightingsOf(findings);
  return result;
}

/** Without its node, through which the whole tree would be copied and kept. */
function toPlain({ code, severity, message, path, line, column, excerpt }: Finding<unknown>, file: string): Finding {
  return { code, severity, message, path, line, column, file, excerpt };
}
