import type { Worker } from 'node:worker_threads';
import type { Batch, Step } from './batch.js';

/** A thread ended before its first answer, as where a bundle or a sandbox keeps it from loading its code. */
export class NeverStarted extends Error {}

/** A worker thread, which answers its batches in the order they were sent. */
export class Thread<Output> {
  private readonly worker: Worker;
  private readonly waiting: { resolve: (steps: Step<Output>[]) => void; reject: (error: Error) => void }[] = [];
  private hasAnswered = false;
  private death: Error | undefined;

  constructor(url: URL, workerData: unknown) {
    const { Worker } = process.getBuiltinModule('node:worker_threads');
    // The parent's flags, such as --input-type, may not suit a worker.
    this.worker = new Worker(url, { workerData, execArgv: [] });
    this.worker.on('message', (steps: Step<Output>[]) => {
      this.hasAnswered = true;
      this.waiting.shift()?.resolve(steps);
      // An idle thread must not keep a program alive that stopped reading halfway.
      if (this.waiting.length === 0) this.worker.unref();
    });
    this.worker.on('error', (error) => this.die(error.message));
    this.worker.on('messageerror', (error) => this.die(error.message));
    this.worker.on('exit', (code) => this.die(`exit code ${code}`));
    this.worker.unref();
  }

  get load(): number {
    return this.waiting.length;
  }

  run(batch: Batch): Promise<Step<Output>[]> {
    if (this.death) return Promise.reject(this.death);
    return new Promise((resolve, reject) => {
      this.waiting.push({ resolve, reject });
      this.worker.ref();
      this.worker.postMessage(batch);
    });
  }

  async stop(): Promise<void> {
    // A late answer would unref the thread, and Node would then end the program in the middle of this wait.
    this.worker.removeAllListeners('message');
    await this.worker.terminate();
  }

  private die(reason: string): void {
    const message = `a worker thread died (${reason}), so the run is incomplete; one job uses no worker`;
    this.death ??= this.hasAnswered ? new Error(message) : new NeverStarted(reason);
    for (const { reject } of this.waiting.splice(0)) reject(this.death);
  }
}
