import { packingOf } from '../documents/packing.js';
import type { Outline } from '../documents/prolog.js';
import { type SourceDocument, unreadDocument } from '../documents/source-document.js';
import { split } from '../documents/split.js';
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

/** In the order of a batch: the output of a run of files, or a file that the main thread must open in its place. */
export type Step<Output> = { output: Output } | FileSource;

type FileSource = Extract<Source, { path: Path }>;

export function runBatch<Output>(batch: Batch, job: Job<Output>): Step<Output>[] {
  const { options } = job;
  const steps: Step<Output>[] = [];
  // Reading all before parsing any is faster than taking turns, as system calls disturb the processor's caches.
  const documents: DocumentInFile[] = [];
  const digest = (): unknown => documents.length > 0 && steps.push({ output: job.digest(documents.splice(0)) });

  for (const source of batch) {
    const { file } = source;
    if ('document' in source) {
      documents.push(source);
    } else if ('fault' in source) {
      documents.push({ file, document: unreadDocument(source.fault, source.fault) });
    } else {
      const bytes = 'bytes' in source ? source.bytes : load(source);
      if (bytes) for (const document of split(bytes, options, options.outline)) documents.push({ file, document });
      else {
        digest();
        steps.push(source as FileSource);
      }
    }
  }
  digest();
  return steps;
}

/** Nothing for a file that is large, an archive or at fault: opening it as a stream deals with all three. */
function load({ path, isRegular }: FileSource): Uint8Array | undefined {
  try {
    const raw = isRegular ? readAtMost(forNode(path), LARGEST_UNSTREAMED, true) : undefined;
    const bytes = raw && !raw.includes(END_RECORD) && unpackAtMost(raw, LARGEST_UNSTREAMED);
    return bytes && !('code' in bytes) && !packingOf(bytes) ? bytes : undefined;
  } catch {
    return undefined;
  }
}
