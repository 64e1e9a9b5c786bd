import { availableParallelism } from 'node:os';
import { IDLE, markIdle } from '../documents/idle.js';
import { splitStream } from '../documents/split.js';
import { findFiles } from '../files/find-files.js';
import { open } from '../files/open.js';
import { FileCounts, type Source } from '../files/source.js';
import { streamOf } from '../files/stream.js';
import { resolveMaxBytes } from '../issue/limits.js';
import { BATCH_SIZE, BATCH_WEIGHT, type Batch, inBatches, type Job, type Step, weightOf } from './batch.js';
import { Pool, type WorkerScript } from './pool.js';

// Each thread takes memory, and Node 20 counts the machine's cores also where a container may use only one.
const MOST_JOBS_BY_DEFAULT = 4;

export interface Threading {
  /** The most threads to use, the caller's included. */
  jobs?: number;
  /** What makes the same job in another thread. */
  worker: WorkerScript;
}

/** The job's output for every document that the paths lead to, in order, a batch at a time. */
export async function* runJob<Output>(
  paths: readonly string[],
  job: Job<Output>,
  { jobs = Math.min(availableParallelism(), MOST_JOBS_BY_DEFAULT), worker }: Threading,
  fileCounts: FileCounts = new FileCounts(),
): AsyncGenerator<Output> {
  if (!Number.isInteger(jobs) || jobs < 1) throw new RangeError(`jobs is ${jobs}; expected a whole number from 1 up`);
  const { options } = job;
  resolveMaxBytes(options.maxBytes);
  const pool = new Pool(job, jobs, worker);
  const reading = new AbortController();

  /** A stream's documents go out as they arrive, since the next may be long in coming. */
  async function* batchesOf(sources: Source[] | AsyncIterable<Source>): AsyncGenerator<Batch> {
    const batch: Batch = [];
    let weight = 0;

    function add(source: Batch[number]): void {
      batch.push(source);
      weight += weightOf(source);
    }

    function isFull(): boolean {
      return batch.length >= BATCH_SIZE || weight >= BATCH_WEIGHT;
    }

    function take(): Batch {
      pool.announce(batch.length);
      weight = 0;
      return batch.splice(0);
    }

    for await (const source of markIdle(sources)) {
      if (source === IDLE) {
        if (batch.length > 0) yield take();
      } else if ('pieces' in source) {
        for await (const documents of splitStream(source.pieces, options, options.outline)) {
          for (const document of documents) {
            add({ file: source.file, document });
            if (isFull()) yield take();
          }
          if (batch.length > 0) yield take();
        }
      } else {
        add(source);
        if (isFull()) yield take();
      }
    }
    if (batch.length > 0) yield take();
  }

  /** What a file or an entry holds that was too much for its batch. */
  function streamsOf(source: Extract<Step<Output>, { file: string }>): Source[] | AsyncIterable<Source> {
    if ('path' in source) return open(source, { ...options, signal: reading.signal }, fileCounts);
    return [{ file: source.file, pieces: streamOf(source.bytes) }];
  }

  async function* outputsOf(batches: Iterable<Batch> | AsyncIterable<Batch>): AsyncGenerator<Output> {
    for await (const steps of pool.inOrder(batches)) {
      // Taken out, so that an output is not kept alive during the steps after it.
      for (let step = steps.shift(); step; step = steps.shift()) {
        if ('output' in step) yield step.output;
        else if ('batches' in step) yield* outputsOf(step.batches);
        else yield* outputsOf(batchesOf(streamsOf(step)));
      }
    }
  }

  try {
    const files = findFiles(paths, options, fileCounts, (count) => pool.announce(count)) as Batch;
    yield* outputsOf(inBatches(files, BATCH_SIZE));
  } finally {
    reading.abort();
    await pool.stop();
  }
}
