import { availableParallelism } from 'node:os';
import { splitStream } from '../documents/split.js';
import { findFiles } from '../files/find-files.js';
import { open } from '../files/open.js';
import { type Path, type Source, Tally } from '../files/source.js';
import { resolveMaxBytes } from '../issue/limits.js';
import type { Batch, Job } from './batch.js';
import { Pool, type WorkerScript } from './pool.js';

const BATCH_SIZE = 50;

export interface Threading {
  /** The most threads to use, the caller's included. */
  jobs?: number;
  /** What makes the same job in another thread. */
  worker: WorkerScript;
}

/** The job's output for every document that the paths lead to, in order, a batch at a time. */
export async function* runJob<Output>(
  paths: readonly Path[],
  job: Job<Output>,
  { jobs = availableParallelism(), worker }: Threading,
  tally: Tally = new Tally(),
): AsyncGenerator<Output> {
  if (!Number.isInteger(jobs) || jobs < 1) throw new RangeError(`jobs is ${jobs}; expected a whole number from 1 up`);
  const { options } = job;
  resolveMaxBytes(options.maxBytes);
  const pool = new Pool(job, jobs, worker);

  /** A stream's documents go out as they arrive, since the next may be long in coming. */
  async function* batchesOf(sources: AsyncIterable<Source>): AsyncGenerator<Batch> {
    const batch: Batch = [];
    const take = (): Batch => {
      pool.announce(batch.length);
      return batch.splice(0);
    };
    for await (const source of sources) {
      if (!('pieces' in source)) {
        if (batch.push(source) >= BATCH_SIZE) yield take();
        continue;
      }
      for await (const documents of splitStream(source.pieces, options, options.outline)) {
        for (const document of documents) if (batch.push({ file: source.file, document }) >= BATCH_SIZE) yield take();
        if (batch.length > 0) yield take();
      }
    }
    if (batch.length > 0) yield take();
  }

  async function* outputsOf(batches: Iterable<Batch> | AsyncIterable<Batch>): AsyncGenerator<Output> {
    for await (const steps of pool.inOrder(batches)) {
      for (const step of steps) {
        if ('output' in step) yield step.output;
        else yield* outputsOf(batchesOf(open(step, options, tally)));
      }
    }
  }

  try {
    const files = findFiles(paths, options, tally, (count) => pool.announce(count)) as Batch;
    const count = Math.ceil(files.length / BATCH_SIZE);
    yield* outputsOf(Array.from({ length: count }, (_, at) => files.slice(at * BATCH_SIZE, (at + 1) * BATCH_SIZE)));
  } finally {
    await pool.stop();
  }
}
