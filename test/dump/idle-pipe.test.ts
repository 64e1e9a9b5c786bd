import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { constants, gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { tarOf } from '../support/archives.js';
import { CLI } from '../support/command.js';
import { document, upTo } from '../support/documents.js';

const documents = (count) => upTo(count).map((id) => document('', id));
const asFiles = (texts) => Object.fromEntries(texts.map((text, at) => [`${at}.xml`, text]));
const LARGE = document(`<!--${'x'.repeat(300_000)}-->`);

/** Starts Node, and writes to it without closing its input. */
function feed(args, input) {
  const child = spawn(process.execPath, args);
  onTestFinished(() => child.kill());
  const output = { lines: 0 };
  child.stdout.on('data', (text) => {
    output.lines += String(text).split('\n').length - 1;
  });
  child.stdin.on('error', () => {}).write(input);
  return { child, output };
}

test.each([
  ['enough documents for a second thread', documents(3000).join(''), 3000],
  ['small documents after a large one', LARGE + documents(5).join(''), 6],
  ['a short note and short documents', `note\n${'<itemTooltip><id>1</id></itemTooltip>'.repeat(3)}`, 3],
  ['gzip that is not finished', gzipSync(documents(3000).join(''), { finishFlush: constants.Z_SYNC_FLUSH }), 3000],
  ['fewer entries of a tar than a batch has', tarOf(asFiles(documents(70))), 70],
])('on a pipe that falls idle after %s, only the last waits', async (_, input, count) => {
  const { child, output } = feed([CLI, 'parse', '--jobs', '2', '-'], input);
  await vi.waitFor(() => expect(output.lines).toBeGreaterThanOrEqual(count - 1), { timeout: 20_000 });
  child.stdin.end();
  await once(child, 'close');
  expect(output.lines).toBe(count);
});

test('a program that leaves the loop ends, though the pipe stays open', async () => {
  const program = `import { readDump } from "${pathToFileURL('dist/index.js')}";
    for await (const { items } of readDump(['-'])) if (items[0].id === 70) break;`;
  const { child } = feed(['--input-type=module', '-e', program], tarOf(asFiles(documents(70))));
  expect(await once(child, 'exit')).toEqual([0, null]);
});
