import { packingOf } from '../documents/packing.js';
import type { Outline } from '../documents/prolog.js';
import { refused, type SourceDocument } from '../documents/source-document.js';
import { split } from '../documents/split.js';
import { unpackAtMost } from '../files/gzip.js';
import { forNode } from '../files/path.js';
import { readAtMost } from '../files/read-file.js';
import { LARGEST_UNSTREAMED, type Path, type Source } from '../files/source.js';
import type { InputOptions } from '../issue/options.js';

/** What is made of a dump's documents. Each thread has one of its own, and copies only `Output` to the main one. */
export interface Job<Output> {
  options: InputOptions & { outline: Outline };
  digest(documents: Iterable<[file: string, document: SourceDocument]>): Output;
}

/** As much work as is worth one message to a thread. It is plain data. */
export type Batch = (Exclude<Source, { pieces: unknown }> | { file: string; document: SourceDocument })[];

/** In the order of a batch: the output of a run of files, or a file that the main thread must open in its place. */
export type Step<Output> = { output: Output } | Extract<Source, { path: Path }>;

export function runBatch<Output>(batch: Batch, job: Job<Output>): Step<Output>[] {
  const steps: Step<Output>[] = [];
  // Reading all before parsing any is faster than taking turns, as system calls disturb the processor's caches.
  const sources = batch.map((source) => ('path' in source ? load(source) : source));
  let at = 0;

  function* untilPath(): Generator<[string, SourceDocument]> {
    for (let source = sources[at]; source && !('path' in source); source = sources[++at]) {
      if ('bytes' in source)
        for (const document of split(source.bytes, job.options, job.options.outline)) yield [source.file, document];
      else yield [source.file, 'fault' in source ? refused(source.fault, source.fault) : source.document];
    }
  }

  for (let source = sources[at]; source; source = sources[at]) {
    if ('path' in source) at++;
    steps.push('path' in source ? source : { output: job.digest(untilPath()) });
  }
  return steps;
}

/** Leaves a file as it is if it is large, an archive or at fault: opening it as a stream deals with all three. */
function load(source: Extract<Source, { path: Path }>): Batch[number] {
  try {
    const raw = source.isRegular ? readAtMost(forNode(source.path), LARGEST_UNSTREAMED, true) : undefined;
    const bytes = raw && unpackAtMost(raw, LARGEST_UNSTREAMED);
    return bytes && !('code' in bytes) && !packingOf(bytes) ? { file: source.file, bytes } : source;
  } catch {
    return source;
  }
}
