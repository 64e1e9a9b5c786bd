import { spawnSync } from 'node:child_process';
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { armoryItem, jsonLinesOf, namesIn } from '../support/command.js';
import { saved } from '../support/documents.js';
import { fixture, folderWith } from '../support/files.js';

const MANUAL = readFileSync('docs/dumps.md', 'utf8');
const [CONVERT, REPAIR] = Array.from(MANUAL.matchAll(/```sh\n(.*)\n```/g), ([, command]) => command);

const statusOf = (command, cwd) => spawnSync(command, { cwd, shell: true }).status;
const idsIn = ({ stdout }) => jsonLinesOf(stdout).map(({ id }) => id);

function expectUnchanged(cwd, files) {
  for (const [name, bytes] of Object.entries(files))
    expect(readFileSync(join(cwd, name)), name).toEqual(Buffer.from(bytes));
}

describe('a folder with several encodings', () => {
  const SOUND = {
    'dump/1.xml': saved('GBK', '黑曜石巨盔', 'gbk'),
    'dump/2.xml': saved('windows-1251', 'Ткань', 'windows-1251'),
    'dump/3.xml': saved('UTF-8', 'Glühende Asche', 'utf-8'),
  };
  const SOUND_NAMES = ['黑曜石巨盔', 'Ткань', 'Glühende Asche'];
  const ODD = saved('latin-1', 'Cœur d’Été', 'windows-1252');

  test('is read with the odd file in a folder of its own', async () => {
    const cwd = folderWith({ ...SOUND, 'odd/7.xml': ODD });
    expect(namesIn(await armoryItem(['parse', 'dump'], { cwd }))).toEqual(SOUND_NAMES);
    expect(namesIn(await armoryItem(['parse', 'odd', '--encoding', 'latin1'], { cwd }))).toEqual(['Cœur d’Été']);
  });

  test.skipIf(process.platform === 'win32')(
    'is read once that file is converted, which overwrites nothing',
    async () => {
      const files = { ...SOUND, 'dump/7.xml': ODD };
      const cwd = folderWith(files);
      const copy = join(cwd, '7-utf8.xml');
      expect((await armoryItem(['parse', 'dump'], { cwd })).stderr).toMatch(/7\.xml\S+ error encoding/);

      expect(statusOf(CONVERT, cwd)).toBe(0);
      const declared = readFileSync(copy, 'utf8').replace('latin-1', 'UTF-8');
      writeFileSync(copy, declared);
      expect(statusOf(CONVERT, cwd)).not.toBe(0);
      expectUnchanged(cwd, { ...files, '7-utf8.xml': declared });

      renameSync(join(cwd, 'dump/7.xml'), join(cwd, '7.xml'));
      renameSync(copy, join(cwd, 'dump/7-utf8.xml'));
      const after = await armoryItem(['parse', 'dump'], { cwd });
      expect(after.status).toBe(0);
      expect(namesIn(after)).toEqual([...SOUND_NAMES, 'Cœur d’Été']);
    },
  );
});

describe('a joined scrape', () => {
  test.each([
    ['after-a-refusal', [1, 3]],
    ['status-codes', [1, 2, 3]],
    ['timing-lines', [1, 2, 3]],
  ])('such as %s gives one item, and all once it is repaired', async (name, ids) => {
    const cwd = folderWith({ 'all.xml': fixture(`cases/stray/${name}`) });
    const before = await armoryItem(['parse', 'all.xml'], { cwd });
    expect(idsIn(before)).toEqual([1]);
    expect(before.stderr.match(/ error stray-text/g)).toHaveLength(ids.length - 1);

    expect(statusOf(REPAIR, cwd)).toBe(0);
    const after = await armoryItem(['parse', 'fixed.xml'], { cwd });
    expect(after.status).toBe(0);
    expect(idsIn(after)).toEqual(ids);
  });

  test('keeps every byte, in any encoding, and the repair overwrites nothing', async () => {
    const mark = Buffer.from('\ufeff');
    const status = Buffer.from('\r\n200');
    const lineBreak = Buffer.from('\n');
    const parts = [
      [mark, saved('UTF-8', 'Épée', 'utf-8')],
      [status, saved('GBK', '黑曜石巨盔', 'gbk')],
      [status, saved('ISO-8859-1', 'Cœur', 'windows-1252')],
      [Buffer.concat([status, mark]), saved('UTF-8', 'Ткань', 'utf-8')],
    ];
    const all = Buffer.concat(parts.flat());
    const fixed = Buffer.concat(parts.flatMap(([ahead, page]) => [ahead, lineBreak, page]));
    const cwd = folderWith({ 'all.xml': all });
    expect(statusOf(REPAIR, cwd)).toBe(0);
    expectUnchanged(cwd, { 'all.xml': all, 'fixed.xml': fixed });
    expect(namesIn(await armoryItem(['parse', 'fixed.xml'], { cwd }))).toEqual(['Épée', '黑曜石巨盔', 'Cœur', 'Ткань']);

    writeFileSync(join(cwd, 'all.xml'), 'another scrape');
    expect(statusOf(REPAIR, cwd)).not.toBe(0);
    expectUnchanged(cwd, { 'fixed.xml': fixed });
  });
});
