import { parentPort } from 'node:worker_threads';
import { type Batch, type Job, runBatch } from './batch.js';

/** A worker thread's whole life: it answers each batch of the pool. */
export function serve<Output>(job: Job<Output>): void {
  parentPort?.on('message', (batch: Batch) => parentPort?.postMessage(runBatch(batch, job)));
}
