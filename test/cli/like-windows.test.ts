import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, openSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { armoryItemProcess, CLI, preloading } from '../support/command.js';
import { document } from '../support/documents.js';
import { folderWith } from '../support/files.js';
import { FIXED_SCHEMA } from '../support/schemas.js';

const WRITERS = ['export --out a.db', 'export --out a.csv', 'parse --out a.csv', 'show --out a.html'];
const inFolder = (cwd, env = {}) => ({
  cwd,
  env: { ...process.env, TMPDIR: cwd, NODE_OPTIONS: preloading('test/support/like-windows.cjs'), ...env },
});

/** As under C:\Users\José. */
function homeWith(files = {}) {
  const home = join(folderWith(), 'José');
  mkdirSync(home);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(home, name), content);
  return home;
}

describe.skipIf(process.platform !== 'linux')('with a stand-in for Windows, no temporary file is left', () => {
  test('by --suggest --write', () => {
    const cwd = homeWith();
    const input = document('<unheardOf/><armor>x</armor>');
    const args = ['validate', '--suggest', '--schema', FIXED_SCHEMA, '--write', 'mine', '-'];
    const result = armoryItemProcess(args, { ...inFolder(cwd), input });
    expect(result).toMatchObject({ stderr: '', stdout: expect.stringContaining('still finds 1 error') });
    expect(readdirSync(cwd, { recursive: true }).sort()).toEqual(['mine', 'mine/armory.xsd', 'mine/item-info.xsd']);
  });

  test.each(WRITERS)('by %s', (command) => {
    const cwd = homeWith();
    const args = command.split(' ');
    expect(armoryItemProcess([...args, '-'], { ...inFolder(cwd), input: document() }).status).toBe(0);
    expect(readdirSync(cwd)).toEqual([args[2]]);
  });

  test.each(WRITERS)('by %s after Ctrl-C', async (command) => {
    const cwd = homeWith();
    const child = spawn(process.execPath, [CLI, ...command.split(' '), '-'], inFolder(cwd));
    child.stdin.write(document('<unheardOf/>').repeat(3));
    await once(child.stderr, 'data');
    await vi.waitFor(() => expect(readdirSync(cwd)).toHaveLength(1));
    child.kill('SIGINT');
    expect((await once(child, 'close'))[1]).toBe('SIGINT');
    expect(readdirSync(cwd)).toEqual([]);
  });

  test.each(WRITERS)('by %s when a write fails', (command) => {
    const cwd = homeWith();
    const script = `ulimit -f 1; exec "$0" "$1" ${command} -`;
    const options = { ...inFolder(cwd), input: document().repeat(100), encoding: 'utf8' };
    const { stderr } = spawnSync('sh', ['-c', script, process.execPath, CLI], options);
    expect(stderr).toMatch(/a\.\w+ was not written: (it is larger than|disk I\/O error)/);
    expect(readdirSync(cwd)).toEqual([]);
  });

  test('by an export of more columns than SQLite takes', () => {
    const attributes = Array.from({ length: 2100 }, (_, at) => `<attribute name="a${at}"/>`).join('');
    const xsd = `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="r"><complexType>${attributes}</complexType></element></schema>`;
    const cwd = homeWith({ 'a.xsd': xsd });
    const args = ['export', '--schema', 'a.xsd', '--out', 'a.db', '-'];
    expect(armoryItemProcess(args, { ...inFolder(cwd), input: '<r/>' }).stderr).toContain('too many columns');
    expect(readdirSync(cwd)).toEqual(['a.xsd']);
  });
});

describe.skipIf(process.platform !== 'linux')('with a stand-in for Windows, a file that is open elsewhere', () => {
  test.each([
    ['export', 'EPERM'],
    ['parse', 'EBUSY'],
    ['parse', 'EACCES'],
  ])('is called that by %s at %s, and is replaced once it is closed', (command, REFUSAL) => {
    const cwd = homeWith({ 'a.csv': 'old' });
    const run = (...handedDown) =>
      armoryItemProcess([command, '--force', '--out', 'a.csv', '-'], {
        ...inFolder(cwd, { REFUSAL }),
        input: document('<name>Cap</name>'),
        stdio: ['pipe', 'pipe', 'pipe', ...handedDown],
      });
    const spreadsheet = openSync(join(cwd, 'a.csv'));
    const refused = run(spreadsheet);
    closeSync(spreadsheet);
    expect(refused.status).toBe(1);
    expect(refused.stderr).toMatch(/a\.csv was not written: a\.csv is open in another program.*Close it there/);
    expect(readFileSync(join(cwd, 'a.csv'), 'utf8')).toBe('old');

    expect(run().status).toBe(0);
    expect(readFileSync(join(cwd, 'a.csv'), 'utf8')).toContain('Cap');
    expect(readdirSync(cwd)).toEqual(['a.csv']);
  });
});

describe.skipIf(process.platform !== 'linux')('with a stand-in for Windows', () => {
  test.each(['EPERM', 'EACCES', 'EBUSY'])('a rename that a virus scanner refuses with %s is tried again', (REFUSAL) => {
    const cwd = homeWith();
    const options = { ...inFolder(cwd, { REFUSAL, SCANNED_FOR: '3' }), input: document('<name>Cap</name>') };
    const result = armoryItemProcess(['parse', '--out', 'a.csv', '-'], options);
    expect(result).toMatchObject({ status: 0, stderr: 'Wrote a.csv.\n' });
    expect(readFileSync(join(cwd, 'a.csv'), 'utf8')).toContain('Cap');
  });

  test.each([
    ['win32', ''],
    ['darwin', ''],
    ['linux', 'asked\n'],
  ])("the install asks for Node's report only on Linux: %s", (platform, stdout) => {
    const program = `Object.defineProperty(process, 'platform', { value: '${platform}' });
      process.report.getReport = () => (console.log('asked'), { header: {} });
      await import('./scripts/set-up/install.js');`;
    const result = spawnSync(process.execPath, ['--input-type=module', '--eval', program], { encoding: 'utf8' });
    expect(result).toMatchObject({ status: 0, stdout });
  });
});
