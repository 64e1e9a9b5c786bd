import { type Batch, type Outcome, runBatch, type Settings } from './batch.js';
import { Thread } from './thread.js';

// With less to do, a thread would cost more to start than it saves.
const DOCUMENTS_PER_THREAD = 1000;
// Enough that a thread has its next batch at hand while the main thread is busy with one of its own.
const QUEUED_PER_THREAD = 3;
const AHEAD_PER_THREAD = 12;

/** Runs batches on up to `jobs` threads, of which the calling thread is one. */
export class Pool {
  private readonly threads: Thread[] = [];
  private documents = 0;

  constructor(
    private readonly settings: Settings,
    private readonly jobs: number,
  ) {}

  /** Starts as many threads as the work announced so far is worth. */
  announce(documents: number): void {
    this.documents += documents;
    const wanted = Math.min(this.jobs - 1, Math.floor(this.documents / DOCUMENTS_PER_THREAD));
    while (this.threads.length < wanted) this.threads.push(new Thread(this.settings));
  }

  /** The outcomes of each batch, in the batches' order. The work stays a bounded way ahead of the reader. */
  async *inOrder(batches: Iterable<Batch> | AsyncIterable<Batch>): AsyncGenerator<Outcome[]> {
    const queue: Promise<Outcome[]>[] = [];
    const settled = new WeakSet<Promise<Outcome[]>>();
    const isDue = (first: Promise<Outcome[]>) =>
      settled.has(first) || queue.length > this.threads.length * AHEAD_PER_THREAD;
    for await (const batch of batches) {
      const outcomes = this.run(batch);
      // A failure is thrown when its turn comes, after all the results before it.
      const mark = () => settled.add(outcomes);
      outcomes.then(mark, mark);
      queue.push(outcomes);
      // Lets the threads' answers in, and the rest of the program breathe.
      await new Promise(setImmediate);
      while (queue[0] && isDue(queue[0])) yield await (queue.shift() as Promise<Outcome[]>);
    }
    for (const outcomes of queue) yield await outcomes;
  }

  async stop(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.stop()));
  }

  private async run(batch: Batch): Promise<Outcome[]> {
    const [idlest] = this.threads.toSorted((a, b) => a.load - b.load);
    return idlest && idlest.load < QUEUED_PER_THREAD ? idlest.run(batch) : runBatch(batch, this.settings);
  }
}
