import { createReadStream } from 'node:fs';
import { availableParallelism } from 'node:os';
import { rootNames } from '../decode/schema.js';
import { resolveMaxBytes } from '../xml/limits.js';
import { readFailure, unpack } from '../xml/read-file.js';
import { splitStream } from '../xml/split.js';
import type { Batch, Result, Settings } from './batch.js';
import { type Input, STANDARD_INPUT } from './find-files.js';
import { Pool } from './pool.js';

const BATCH_SIZE = 100;

/** The result of every document of the inputs, in order, a batch at a time. */
export async function* readResults(
  inputs: Input[],
  settings: Settings,
  jobs: number = availableParallelism(),
): AsyncGenerator<Result[]> {
  if (!Number.isInteger(jobs) || jobs < 1) throw new RangeError(`jobs is ${jobs}; expected a whole number from 1 up`);
  const pool = new Pool({ ...settings, maxBytes: resolveMaxBytes(settings.maxBytes) }, jobs);

  async function* batchesOfStream(file: string): AsyncGenerator<Batch> {
    try {
      const chunks = unpack(file === STANDARD_INPUT ? process.stdin : createReadStream(file));
      for await (const arrived of splitStream(chunks, settings, rootNames)) {
        for (const documents of inGroups(arrived)) {
          pool.announce(documents.length);
          yield { file, documents };
        }
      }
    } catch (error) {
      yield { inputs: [{ issue: readFailure(error, file) }] };
    }
  }

  async function* expand(batches: Iterable<Batch> | AsyncIterable<Batch>): AsyncGenerator<Result[]> {
    for await (const outcomes of pool.inOrder(batches)) {
      let results: Result[] = [];
      for (const outcome of outcomes) {
        if ('stream' in outcome) {
          yield results;
          results = [];
          yield* expand(batchesOfStream(outcome.stream));
        } else {
          results.push(outcome);
        }
      }
      yield results;
    }
  }

  try {
    pool.announce(inputs.length);
    yield* expand(Array.from(inGroups(inputs), (group) => ({ inputs: group })));
  } finally {
    await pool.stop();
  }
}

function* inGroups<T>(items: Iterable<T>): Generator<T[]> {
  let group: T[] = [];
  for (const item of items) {
    if (group.push(item) < BATCH_SIZE) continue;
    yield group;
    group = [];
  }
  if (group.length > 0) yield group;
}
