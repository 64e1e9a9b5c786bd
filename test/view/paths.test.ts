import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { tarOf } from '../support/archives.js';
import { armoryItem, armoryItemProcess, WATCHING_WORKERS } from '../support/command.js';
import { tooltip, upTo } from '../support/documents.js';
import { folderWith } from '../support/files.js';

const filesIn = (html) => Array.from(html.matchAll(/^<article .* data-file="([^"]*):1"/gm), ([, file]) => file);

test.each([
  [['HOME/old/dump'], ['dump/7.xml', 'dump/more/7.xml']],
  [['HOME/old/dump/'], ['dump/7.xml', 'dump/more/7.xml']],
  [['HOME/old/dump/7.xml'], ['7.xml']],
  [['HOME/a.tar'], ['a.tar/in/7.xml']],
  [['../new/dump'], ['dump/7.xml']],
  [['.'], ['./dump/7.xml', './dump/more/7.xml']],
  [
    ['HOME/new/dump', 'dump'],
    ['dump/7.xml', 'dump (2)/7.xml', 'dump (2)/more/7.xml'],
  ],
  [
    ['HOME/new/dump/7.xml', 'HOME/old/dump/7.xml'],
    ['7.xml', '7.xml (2)'],
  ],
  [
    ['../new/dump', 'dump/../dump'],
    ['dump/7.xml', 'dump (2)/7.xml', 'dump (2)/more/7.xml'],
  ],
])('the page names no folder above %j, and tells its files apart', async (paths, wanted) => {
  const pages = ['old/dump/7.xml', 'old/dump/more/7.xml', 'new/dump/7.xml'].map((name) => [name, tooltip()]);
  const home = folderWith({ ...Object.fromEntries(pages), 'a.tar': tarOf({ 'in/7.xml': tooltip() }) });
  const args = paths.map((path) => path.replace('HOME', () => home));
  const { stdout } = await armoryItem(['show', '--html', ...args], { cwd: join(home, 'old') });
  expect(filesIn(stdout)).toEqual(wanted);
  expect(stdout).not.toContain(basename(home));
});

test('nor do the cards that a worker makes', () => {
  const home = folderWith(Object.fromEntries(upTo(3000).map((id) => [`dump/${id}.xml`, tooltip('', id)])));
  const { stdout, stderr } = armoryItemProcess(['show', '--html', '--jobs', '2', join(home, 'dump')], {
    env: WATCHING_WORKERS,
  });
  expect(stderr).toMatch(/^A worker answered: .*data-file=\\"dump/m);
  expect(filesIn(stdout).filter((file) => /^dump.\d+\.xml$/.test(file))).toHaveLength(3000);
});

test.each([
  [
    ['2009/items', '2010/items/'],
    ['2009/items/7.xml', '2010/items/7.xml'],
  ],
  [
    ['./2009/items/7.xml', '2010/items/7.xml'],
    ['./2009/items/7.xml', '2010/items/7.xml'],
  ],
  [
    ['2009/items', 'HOME/2010/items'],
    ['2009/items/7.xml', 'items/7.xml'],
  ],
  [
    ['2009/items', '2010/items', 'a..b/items'],
    ['2009/items/7.xml', '2010/items/7.xml', 'a..b/items/7.xml'],
  ],
  [
    ['2009/items', '2010/items/7.xml'],
    ['items/7.xml', '7.xml'],
  ],
  [
    ['2009/items', '2009/items/'],
    ['items/7.xml', 'items/7.xml'],
  ],
])('a relative path is shown whole only where another ends alike: %j', async (paths, wanted) => {
  const cwd = folderWith(
    Object.fromEntries(['2009', '2010', 'a..b'].map((name) => [`${name}/items/7.xml`, tooltip()])),
  );
  const args = paths.map((path) => path.replace('HOME', () => cwd));
  expect(filesIn((await armoryItem(['show', '--html', ...args], { cwd })).stdout)).toEqual(wanted);
});
