import { existsSync } from 'node:fs';
import { IDLE, markIdle } from '../documents/idle.js';
import { BATCH_WEIGHT, type Batch, type Job, runBatch, type Step, weightOf } from './batch.js';
import { NeverStarted, Thread } from './thread.js';

/** A worker's file, beside this module's own once it is built, and what the worker is started with. */
export interface WorkerScript {
  name: string;
  data: unknown;
}

/** A batch that was started, and that the reader has not yet been given. */
interface Queued<Output> {
  steps: Promise<Step<Output>[]>;
  weight: number;
  isSettled: boolean;
}

// With less to do, a thread would cost more to start than it saves.
const DOCUMENTS_PER_THREAD = 1000;
// Enough that a thread has its next batch at hand while the main thread is busy with one of its own.
const QUEUED_PER_THREAD = 3;
const AHEAD_PER_THREAD = 12;
const MOST_WEIGHT_AHEAD = 6 * BATCH_WEIGHT;

/** Runs batches on up to `jobs` threads, of which the calling thread is one. */
export class Pool<Output> {
  private threads: Thread<Output>[] = [];
  private canStartThreads = true;
  private documents = 0;

  constructor(
    private readonly job: Job<Output>,
    private readonly jobs: number,
    private readonly worker: WorkerScript,
  ) {}

  /** Starts as many threads as the work announced so far is worth. */
  announce(documents: number): void {
    this.documents += documents;
    const wanted = Math.min(this.jobs - 1, Math.floor(this.documents / DOCUMENTS_PER_THREAD));
    while (this.canStartThreads && this.threads.length < wanted) {
      const thread = startThread<Output>(this.worker);
      if (thread) this.threads.push(thread);
      else this.canStartThreads = false;
    }
  }

  /** The steps of each batch, in the batches' order. The work stays a bounded way ahead of the reader. */
  async *inOrder(batches: Iterable<Batch> | AsyncIterable<Batch>): AsyncGenerator<Step<Output>[]> {
    const queue: Queued<Output>[] = [];
    for await (const batch of markIdle(batches)) {
      if (batch !== IDLE) queue.push(this.start(batch));
      // Lets the threads' answers in, and the caller's timers run.
      await new Promise(setImmediate);
      while (queue[0] && (queue[0].isSettled || batch === IDLE || this.isFull(queue))) {
        const { steps } = queue.shift() as Queued<Output>;
        yield await steps;
      }
    }
    for (const { steps } of queue) yield await steps;
  }

  async stop(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.stop()));
  }

  private isFull(queue: Queued<Output>[]): boolean {
    const weight = queue.reduce((sum, queued) => sum + queued.weight, 0);
    return queue.length > this.threads.length * AHEAD_PER_THREAD || weight > MOST_WEIGHT_AHEAD;
  }

  private start(batch: Batch): Queued<Output> {
    const weight = batch.reduce((sum, source) => sum + weightOf(source), 0);
    const queued = { steps: this.run(batch), weight, isSettled: false };
    // What files weigh is known only once they are read.
    const settle = (steps: Step<Output>[]): void => {
      queued.weight = steps.findLast((step) => 'weight' in step)?.weight ?? 0;
      queued.isSettled = true;
    };
    // A failure is thrown when its turn comes.
    queued.steps.then(settle, () => settle([]));
    return queued;
  }

  private async run(batch: Batch): Promise<Step<Output>[]> {
    const [idlest] = this.threads.toSorted((a, b) => a.load - b.load);
    if (!idlest || idlest.load >= QUEUED_PER_THREAD) return runBatch(batch, this.job);
    try {
      return await idlest.run(batch);
    } catch (error) {
      if (!(error instanceof NeverStarted)) throw error;
      this.canStartThreads = false;
      this.threads = this.threads.filter((thread) => thread !== idlest);
      return runBatch(batch, this.job);
    }
  }
}

/** Nothing where the system forbids threads, or in a user's bundle, which has no worker's file and maybe no URL. */
function startThread<Output>({ name, data }: WorkerScript): Thread<Output> | undefined {
  // Apart from `new URL`, or webpack would take the two for an asset to look up.
  const here = import.meta.url;
  try {
    const url = new URL(name, here);
    return existsSync(url) ? new Thread(url, data) : undefined;
  } catch {
    return undefined;
  }
}
