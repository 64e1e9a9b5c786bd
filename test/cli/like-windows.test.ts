import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { armoryItemProcess, CLI } from '../support/command.js';
import { document } from '../support/documents.js';
import { folderWith } from '../support/files.js';

const WRITERS = ['export --out a.db', 'export --out a.csv', 'parse --out a.csv', 'show --out a.html'];
const inFolder = (cwd) => ({
  cwd,
  env: { ...process.env, TMPDIR: cwd, NODE_OPTIONS: `--require ${resolve('test/support/like-windows.cjs')}` },
});

describe.skipIf(process.platform !== 'linux')('with a stand-in for Windows, no temporary file is left', () => {
  test('by --suggest --write', () => {
    const cwd = folderWith();
    const input = document('<unheardOf/><armor>x</armor>');
    const result = armoryItemProcess(['validate', '--suggest', '--write', 'mine', '-'], { ...inFolder(cwd), input });
    expect(result).toMatchObject({ stderr: '', stdout: expect.stringContaining('still finds 1 error') });
    expect(readdirSync(cwd, { recursive: true }).sort()).toEqual(['mine', 'mine/armory.xsd', 'mine/item-info.xsd']);
  });

  test.each(WRITERS)('by %s', (command) => {
    const cwd = folderWith();
    const args = command.split(' ');
    expect(armoryItemProcess([...args, '-'], { ...inFolder(cwd), input: document() }).status).toBe(0);
    expect(readdirSync(cwd)).toEqual([args[2]]);
  });

  test.each(WRITERS)('by %s after Ctrl-C', async (command) => {
    const cwd = folderWith();
    const child = spawn(process.execPath, [CLI, ...command.split(' '), '-'], inFolder(cwd));
    child.stdin.write(document('<unheardOf/>').repeat(3));
    await once(child.stderr, 'data');
    await vi.waitFor(() => expect(readdirSync(cwd)).toHaveLength(1));
    child.kill('SIGINT');
    expect((await once(child, 'close'))[1]).toBe('SIGINT');
    expect(readdirSync(cwd)).toEqual([]);
  });

  test.each(WRITERS)('by %s when a write fails', (command) => {
    const cwd = folderWith();
    const script = `ulimit -f 1; exec "$0" "$1" ${command} -`;
    const options = { ...inFolder(cwd), input: document().repeat(100), encoding: 'utf8' };
    const { stderr } = spawnSync('sh', ['-c', script, process.execPath, CLI], options);
    expect(stderr).toMatch(/a\.\w+ was not written: it is larger than/);
    expect(readdirSync(cwd)).toEqual([]);
  });

  test('by an export of more columns than SQLite takes', () => {
    const attributes = Array.from({ length: 2100 }, (_, at) => `<attribute name="a${at}"/>`).join('');
    const xsd = `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="r"><complexType>${attributes}</complexType></element></schema>`;
    const cwd = folderWith({ 'a.xsd': xsd });
    const args = ['export', '--schema', 'a.xsd', '--out', 'a.db', '-'];
    expect(armoryItemProcess(args, { ...inFolder(cwd), input: '<r/>' }).stderr).toContain('too many columns');
    expect(readdirSync(cwd)).toEqual(['a.xsd']);
  });
});
