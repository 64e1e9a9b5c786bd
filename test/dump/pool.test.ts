import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Pool } from '../../src/dump/pool.js';
import { folderWith } from '../support/files.js';

function counting(batch = []) {
  const source = {
    taken: 0,
    *[Symbol.iterator]() {
      while (source.taken < 1000) {
        source.taken++;
        yield batch;
      }
    },
  };
  return source;
}

test('with one job, no work is done ahead of a reader that waits', async () => {
  const batches = counting();
  await new Pool({}, 1).inOrder(batches).next();
  await setTimeout(50);
  expect(batches.taken).toBe(1);
});

test.each([
  ['light', [], 4, 13],
  ['heavy', [{ file: 'a', document: { text: 'x'.repeat(4e6) } }], 2, 2],
])('while a worker is slow, %s batches stay a bounded way ahead', async (_, batch, least, most) => {
  const script = `import { parentPort, workerData } from 'node:worker_threads';
    parentPort.on('message', () => {
      Atomics.wait(workerData, 0, 0);
      parentPort.postMessage([{ output: 'from the worker' }]);
    });`;
  const name = pathToFileURL(join(folderWith({ 'slow.mjs': script }), 'slow.mjs')).href;
  const gate = new Int32Array(new SharedArrayBuffer(4));
  const pool = new Pool({}, 2, { name, data: gate });
  onTestFinished(() => pool.stop());
  pool.announce(1000);

  const batches = counting(batch);
  const first = pool.inOrder(batches).next();
  await vi.waitFor(() => expect(batches.taken).toBeGreaterThanOrEqual(least));
  await setTimeout(200);
  expect(batches.taken).toBeLessThanOrEqual(most);
  Atomics.store(gate, 0, 1);
  Atomics.notify(gate, 0);
  expect((await first).value).toEqual([{ output: 'from the worker' }]);
});
