import { execFileSync } from 'node:child_process';
import { closeSync, constants, createReadStream, openSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { write } from '../../src/cli/output.js';
import { upTo } from '../support/documents.js';
import { folderWith } from '../support/files.js';

test.skipIf(process.platform === 'win32')('a pipe that does not block gets all of the output', async () => {
  const pipe = join(folderWith(), 'pipe');
  execFileSync('mkfifo', [pipe]);
  const fd = openSync(pipe, constants.O_RDWR | constants.O_NONBLOCK);
  const reader = openSync(pipe, 'r');
  const output = upTo(100_000).join('é\n');
  const writing = write({ fd }, output).finally(() => closeSync(fd));
  const [read] = await Promise.all([text(createReadStream('', { fd: reader })), writing]);
  expect(read).toBe(output);
});
