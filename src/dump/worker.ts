import { parentPort, workerData } from 'node:worker_threads';
import { type Batch, runBatch } from './batch.js';

parentPort?.on('message', (batch: Batch) => parentPort?.postMessage(runBatch(batch, workerData)));
