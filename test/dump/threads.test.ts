import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { copy } from '../../scripts/build/folders.js';
import { armoryItemProcess, CLI, jsonLinesOf } from '../support/command.js';
import { document } from '../support/documents.js';
import { folderWith } from '../support/files.js';

const ids = Array.from({ length: 3000 }, (_, at) => at + 1000);
const contentOf = (id) =>
  id % 500 === 0 ? '<unheardOf>1</unheardOf>' : '<setData><setBonus threshold="2" desc="a"/></setData>';
const documents = ids.map((id) => document(contentOf(id), id));
const largeDump = () =>
  folderWith({
    ...Object.fromEntries(ids.map((id, at) => [`${id}.xml`, documents[at]])),
    'all.xml': documents.join(''),
  });

test('the output is the same for any number of jobs', () => {
  const folder = largeDump();
  const [one, three] = ['1', '3'].map((jobs) => [
    armoryItemProcess(['parse', '--jobs', jobs, folder]),
    armoryItemProcess(['validate', '--suggest', '--jobs', jobs, folder]),
  ]);
  expect(jsonLinesOf(three[0].stdout).map(({ id }) => id)).toEqual([...ids, ...ids]);
  expect(three).toEqual(one);
});

/** Runs `validate` on the documents with a copy of the command whose worker has this code. */
function validateWithWorker(code, path = '-') {
  const folder = folderWith({ 'package.json': '{"type":"module"}' });
  copy(['dist'], '.', folder);
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  writeFileSync(join(folder, 'dist/cli-worker.js'), code);
  const input = path === '-' ? documents.join('') : undefined;
  return armoryItemProcess(['validate', '--jobs', '2', path], { cli: join(folder, 'dist/cli.js'), input });
}

test.each(['process.exit(0)', 'throw new Error("boom")'])(
  'a worker that answers and then runs %s is an error',
  (death) => {
    const code = `import { parentPort } from 'node:worker_threads';
    parentPort.once('message', () => {
      parentPort.postMessage([]);
      parentPort.once('message', () => setTimeout(() => { ${death} }, 200));
    });`;
    expect(validateWithWorker(code)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('worker thread died'),
    });
  },
);

test.each(['process.exit(0)', 'throw new Error("boom")', 'import "absent"'])(
  'a worker that starts with %s only means fewer threads',
  (code) => {
    const alone = armoryItemProcess(['validate', '--jobs', '1', '-'], { input: documents.join('') });
    expect(alone.stdout).toContain('3,000 documents');
    expect(validateWithWorker(code)).toEqual(alone);
  },
);

test('a small dump starts no worker', () => {
  const mark = join(folderWith(), 'started');
  const code = `import { writeFileSync } from 'node:fs'; writeFileSync(${JSON.stringify(mark)}, '');`;
  expect(validateWithWorker(code, 'fixtures/info')).toMatchObject({ status: 0, stderr: '' });
  expect(existsSync(mark)).toBe(false);
  validateWithWorker(code);
  expect(existsSync(mark)).toBe(true);
});

test('where threads are forbidden, one reads it all', () => {
  const permission = process.allowedNodeEnvironmentFlags.has('--permission') ? 'permission' : 'experimental-permission';
  const env = { NODE_OPTIONS: `--no-warnings --${permission} --allow-fs-read=*` };
  const { stdout } = armoryItemProcess(['parse', '--jobs', '2', largeDump()], { env });
  expect(jsonLinesOf(stdout).map(({ id }) => id)).toEqual([...ids, ...ids]);
});

/** The exit status and output of a program that has a large dump's `entries` at hand. */
function runOnEntries(statements) {
  const program = `import { readDump } from "${pathToFileURL('dist/index.js')}";
    const entries = readDump([process.argv[1]], { jobs: 2 });
    ${statements}`;
  const { status, stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', program, largeDump()], {
    encoding: 'utf8',
    timeout: 50_000,
  });
  return [status, stdout];
}

test('a program that stops reading halfway still ends', () => {
  const statements = `const { value } = await entries[Symbol.asyncIterator]().next();
    console.log(value.items[0].id);`;
  expect(runOnEntries(statements)).toEqual([0, '1000\n']);
});

test('a program goes on after leaving the loop while answers are on their way', () => {
  // Blocking lets the worker finish its batches, whose answers then arrive as it is being stopped.
  const statements = `for await (const entry of entries) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
      break;
    }
    console.log('went on');`;
  expect(runOnEntries(statements)).toEqual([0, 'went on\n']);
});

test('standard input is read as it comes, and a closed pipe ends the command quietly', async () => {
  const child = spawn(process.execPath, [CLI, 'parse', '-']);
  let stderr = '';
  child.stderr.on('data', (text) => {
    stderr += text;
  });
  child.stdin.on('error', () => {}).write(document('', 1) + document('', 2));
  expect(String((await once(child.stdout, 'data'))[0])).toMatch(/^{"id":1,/);
  child.stdout.destroy();
  child.stdin.write(document().repeat(3000));
  expect([(await once(child, 'close'))[0], stderr]).toEqual([0, '']);
});

test('a closed pipe is as quiet once workers run', async () => {
  const child = spawn(process.execPath, [CLI, 'parse', '--jobs', '2', largeDump()]);
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  expect([status, stderr.join('')]).toEqual([0, '']);
});
