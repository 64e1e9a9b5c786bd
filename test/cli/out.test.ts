import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync, readlinkSync, statSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { remove } from '../../src/cli/remove.js';
import { armoryItem, CLI } from '../support/command.js';
import { document } from '../support/documents.js';
import { folderWith } from '../support/files.js';
import { canMount, onSmallDisk } from '../support/small-disk.js';

const WEAPON = resolve('fixtures/weapon.xml');
const OUTPUTS = [
  ['export', 'a.db'],
  ['export', 'a.csv'],
  ['parse', 'a.csv'],
  ['show', 'a.html'],
];

test.each([
  ['parse --out a.csv', 'parse --format csv'],
  ['parse --out a.JSON', 'parse --format json'],
  ['parse --out a.txt', 'parse --format ndjson'],
  ['parse --out a.csv --format json', 'parse --format json'],
  ['parse --out a.ndjson --full', 'parse --full'],
  ['show --out a.html', 'show --html'],
  ['show --out a --html', 'show --html'],
  ['show --out a.txt', 'show'],
  ['show --out a.CSV --html', 'show --html'],
  ['show --out a.ndjson', 'show'],
  ['parse --out a.html --format ndjson', 'parse'],
  ['parse --out a.htm', 'parse'],
  ['parse --out .csv', 'parse --format csv'],
])('%s writes what %s prints', async (writing, printing) => {
  const cwd = folderWith();
  const input = document('<name>Шлем d’Été</name>').repeat(120);
  const run = (command) => armoryItem([...command.split(' '), '-'], { cwd, input });
  const name = writing.split(' ')[2];
  expect(await run(writing)).toEqual({ status: 0, stdout: '', stderr: `Wrote ${name}.\n` });
  const written = readFileSync(join(cwd, name), 'utf8');
  expect(written).toContain('Шлем d’Été');
  expect(written).toBe((await run(printing)).stdout);
});

test.each([
  ['parse --force', '--force goes with --out'],
  ['parse --out -', '--out needs a name'],
  ['parse --out a.sqlite', 'use export'],
  ['parse --full --out a.csv', 'CSV cannot hold'],
  ['show --out absent/a.html', 'there is no folder absent'],
])('%s is refused', async (command, words) => {
  const cwd = folderWith();
  const refused = await armoryItem([...command.split(' '), WEAPON], { cwd });
  expect(refused).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(words) });
  expect(readdirSync(cwd)).toEqual([]);
});

test.each([
  ['show', 'a.csv', 'parse or export'],
  ['show', 'a.JSON', 'parse'],
  ['parse', 'a.html', 'show'],
  ['parse --full', 'a.Html', 'show'],
  ['export', 'a.json', 'parse'],
  ['export', 'a.HTML', 'show'],
])('%s refuses %s, and names %s, which writes it', async (command, name, writers) => {
  const cwd = folderWith();
  const refused = await armoryItem([...command.split(' '), WEAPON, '--out', name], { cwd });
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining(`; use ${writers}\n`) });
  expect(readdirSync(cwd)).toEqual([]);
  for (const writer of writers.split(' or ')) {
    expect((await armoryItem([writer, WEAPON, '--out', name, '--force'], { cwd })).status).toBe(0);
  }
});

describe.each(OUTPUTS)('of %s, %s appears whole or not at all', (command, name) => {
  const untouched = (cwd) => expect([readdirSync(cwd), readFileSync(join(cwd, name), 'utf8')]).toEqual([[name], 'old']);

  test('and replaces a file only with --force and something to write', async () => {
    const cwd = folderWith({ [name]: 'old' });
    expect(await armoryItem([command, WEAPON, '--out', name], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--force'),
    });
    expect((await armoryItem([command, 'absent.xml', '--out', name, '--force'], { cwd })).status).toBe(2);
    expect((await armoryItem([command, WEAPON, '--id', '1', '--out', name, '--force'], { cwd })).status).toBe(1);
    untouched(cwd);
    await armoryItem([command, WEAPON, '--out', name, '--force'], { cwd });
    expect(readFileSync(join(cwd, name), 'utf8')).toContain('Cleaver');
  });

  test.skipIf(process.platform === 'win32')('and is written through a link, with its mode', async () => {
    const cwd = folderWith({ 'far/old': 'old' });
    chmodSync(join(cwd, 'far/old'), 0o640);
    for (const target of ['far/old', 'far/new']) {
      remove(join(cwd, name));
      symlinkSync(target, join(cwd, name));
      expect((await armoryItem([command, WEAPON, '--out', name, '--force'], { cwd })).status).toBe(0);
      expect([readlinkSync(join(cwd, name)), readFileSync(join(cwd, target), 'utf8')]).toEqual([
        target,
        expect.stringContaining('Cleaver'),
      ]);
    }
    expect(statSync(join(cwd, 'far/old')).mode & 0o777).toBe(0o640);
  });

  test.skipIf(process.platform === 'win32')('after Ctrl-C', async () => {
    const cwd = folderWith({ [name]: 'old' });
    const child = spawn(process.execPath, [CLI, command, '-', '--out', name, '--force'], { cwd });
    child.stdin.write(document().repeat(3));
    await vi.waitFor(() => expect(readdirSync(cwd)).toHaveLength(2), 30_000);
    child.kill('SIGINT');
    expect((await once(child, 'close'))[1]).toBe('SIGINT');
    untouched(cwd);
  });

  test.skipIf(process.platform === 'win32')('past a limit on its size', () => {
    const cwd = folderWith({ [name]: 'old' });
    const script = 'ulimit -f 0; exec "$0" "$1" "$2" "$3" --out "$4" --force';
    const { status, stderr } = spawnSync('sh', ['-c', script, process.execPath, CLI, command, WEAPON, name], {
      cwd,
      encoding: 'utf8',
    });
    expect([status, stderr]).toEqual([1, expect.stringContaining(`${name} was not written`)]);
    untouched(cwd);
  });

  test.skipIf(!canMount)('on a full disk, in the words of the system or of SQLite', () => {
    expect(onSmallDisk(CLI, command, name)).toMatchObject({
      stdout: '',
      stderr: `armory-item: ${name} was not written: ${command === 'export' ? 'disk I/O error' : 'the disk is full'}\n`,
    });
  });
});
