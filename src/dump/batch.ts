import { packingOf } from '../documents/packing.js';
import type { Outline } from '../documents/prolog.js';
import { type SourceDocument, unreadDocument } from '../documents/source-document.js';
import { isReadFault, split } from '../documents/split.js';
import { unpackAtMost } from '../files/gzip.js';
import { forNode } from '../files/path.js';
import { readAtMost } from '../files/read-file.js';
import { LARGEST_UNSTREAMED, type Path, type Source } from '../files/source.js';
import { END_RECORD } from '../files/zip-end.js';
import type { InputOptions } from '../issue/options.js';

export interface DocumentInFile {
  file: string;
  document: SourceDocument;
}

/** What is made of a dump's documents. Each thread has one of its own, and copies only `Output` to the main one. */
export interface Job<Output> {
  options: InputOptions & { outline: Outline };
  digest(documents: DocumentInFile[]): Output;
}

/** As much work as is worth one message to a thread. It is plain data. */
export type Batch = (Exclude<Source, { pieces: unknown }> | DocumentInFile)[];

/** In the order of a batch: an output with the weight of its input, or what the main thread must do in its place. */
export type Step<Output> =
  { output: Output; weight: number } | { batches: Batch[] } | Exclude<Source, { pieces: unknown } | { fault: unknown }>;

type FileSource = Extract<Source, { path: Path }>;

export const BATCH_SIZE = 50;
/** A batch ends at this weight, so that memory does not depend on what its files hold. */
export const BATCH_WEIGHT: number = 1024 * 1024;
const TAG_WEIGHT = 128;

/** A document's characters and its tags, each of which may become a node and an issue. */
export function weightOf(source: Batch[number]): number {
  if (!('document' in source)) return 'bytes' in source ? source.bytes.length : 0;
  const { text } = source.document;
  let weight = text.length;
  for (let at = text.indexOf('<'); at !== -1; at = text.indexOf('<', at + 1)) weight += TAG_WEIGHT;
  return weight;
}

export function inBatches(sources: Batch, size: number): Batch[] {
  const batches: Batch[] = [];
  for (let at = 0; at < sources.length; at += size) batches.push(sources.slice(at, at + size));
  return batches;
}

export function runBatch<Output>(batch: Batch, job: Job<Output>): Step<Output>[] {
  const steps: Step<Output>[] = [];
  const documents: DocumentInFile[] = [];
  let weight = 0;

  function digest(): void {
    if (documents.length === 0) return;
    const output = job.digest(documents.splice(0));
    steps.push({ output, weight });
  }

  for (const [at, source] of batch.entries()) {
    if (weight >= BATCH_WEIGHT) {
      digest();
      steps.push({ batches: inBatches(batch.slice(at), at) });
      return steps;
    }
    const found = documentsOf(source, job);
    if (!found) {
      digest();
      steps.push(source as FileSource);
      continue;
    }
    for (const each of found) {
      weight += weightOf(each);
      documents.push(each);
    }
  }
  digest();
  return steps;
}

/** Nothing for a file that must be read as a stream, such as one of more documents than a batch has. */
function documentsOf(source: Batch[number], { options }: Job<unknown>): DocumentInFile[] | undefined {
  const { file } = source;
  if ('document' in source) return [source];
  if ('fault' in source) return [{ file, document: unreadDocument(source.fault, source.fault) }];
  const bytes = 'bytes' in source ? source.bytes : load(source);
  if (!bytes) return undefined;
  const found: DocumentInFile[] = [];
  for (const document of split(bytes, options, options.outline)) {
    if (found.length === BATCH_SIZE) return undefined;
    found.push({ file, document });
  }
  return found;
}

/** Nothing for a file that is large, an archive or at fault: opening it as a stream deals with all three. */
function load({ path, isRegular }: FileSource): Uint8Array | undefined {
  if (!isRegular) return undefined;
  try {
    const raw = readAtMost(forNode(path), LARGEST_UNSTREAMED, true);
    if (!raw || raw.includes(END_RECORD)) return undefined;
    const bytes = unpackAtMost(raw, LARGEST_UNSTREAMED);
    if (!bytes || isReadFault(bytes) || packingOf(bytes)) return undefined;
    return bytes;
  } catch {
    return undefined;
  }
}
