import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse as parseCsv } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { XmlElement } from '../../src/element/index.js';
import { decode, decodeItem, readDump, validate } from '../../src/index.js';
import { armoryItem, jsonLinesOf } from '../support/command.js';
import { codesOf, collect, page, thrownBy, tooltip, upTo } from '../support/documents.js';
import { folderWith } from '../support/files.js';
import { codecFor } from '../support/schemas.js';

// Each is an input that is an error only with the option, or only without.
const OPTIONS = [
  ['encoding', Buffer.from(tooltip('<name>\xe9</name>'), 'latin1'), {}, { encoding: 'cp1252' }, 'encoding'],
  ['maxBytes', Buffer.from(tooltip()), { maxBytes: tooltip().length - 1 }, { maxBytes: tooltip().length }, 'limit'],
  ['strict', Buffer.from(`note\n${tooltip()}`), { strict: true }, {}, 'stray-text'],
];
const flagsOf = ({ encoding, maxBytes, strict }) =>
  [encoding && `--encoding=${encoding}`, maxBytes && `--max-bytes=${maxBytes}`, strict && '--strict'].filter(Boolean);
const codec = codecFor('schema/armory.xsd', readFileSync);

describe.each(OPTIONS)('%s reaches', (option, bytes, failing, passing, code) => {
  test('each reader of one document', () => {
    const file = join(folderWith({ a: bytes }), 'a');
    const fromFile = (_, options) => XmlElement.fromFile(file, options);
    for (const read of [decodeItem, decode, codec.decode, (xml, options) => XmlElement.parse(xml, options), fromFile]) {
      expect(thrownBy(() => read(bytes, failing)).code).toBe(code);
      expect(read(bytes, passing)).toBeTypeOf('object');
    }
  });

  test.skipIf(option === 'strict')('validate', () => {
    for (const check of [validate, codec.validate]) {
      expect([codesOf(check(bytes, failing)), check(bytes, passing)]).toEqual([[code], []]);
    }
  });

  test('readDump, in every thread', async () => {
    const built = await import(pathToFileURL('dist/index.js').href);
    const folder = folderWith(Object.fromEntries(upTo(1100).map((id) => [`${id}.xml`, bytes])));
    for (const [read, jobs] of [
      [readDump, 1],
      [built.readDump, 2],
    ]) {
      const itemsWith = async (options) =>
        (await collect(read([folder], { ...options, jobs }))).flatMap(({ items }) => items);
      expect([(await itemsWith(failing)).length, (await itemsWith(passing)).length]).toEqual([0, 1100]);
    }
  });

  test.each(['parse', 'show', 'export --out a.db', ...(option === 'strict' ? [] : ['validate'])])(
    '%s',
    async (command) => {
      const statusWith = async (options) =>
        (await armoryItem([...command.split(' '), ...flagsOf(options), '-'], { input: bytes, cwd: folderWith() }))
          .status;
      expect([await statusWith(failing), await statusWith(passing)]).toEqual([1, 0]);
    },
  );
});

describe('past the size of a batch', () => {
  const input = upTo(1203).map((id) => tooltip(`<name>Cap ${id}</name>`, id));
  const rows = upTo(1203).map((id) => ({ id: String(id), name: `Cap ${id}` }));
  const rowsOf = (csv) => parseCsv(csv, { bom: true, columns: true }).map(({ id, name }) => ({ id, name }));

  test.each([
    ['documents', input.join('')],
    ['tooltips in one page', page(...input)],
  ])('of %s, each item comes once and in order', async (_, input) => {
    const cwd = folderWith();
    const run = async (...command) => (await armoryItem([...command, '-'], { input, cwd })).stdout;
    expect(jsonLinesOf(await run('parse')).map(({ id }) => id)).toEqual(upTo(1203));
    expect(JSON.parse(await run('parse', '--format', 'json')).map(({ id }) => id)).toEqual(upTo(1203));
    expect(rowsOf(await run('parse', '--format', 'csv'))).toEqual(rows);
    expect((await run('show', '--html')).match(/Cap \d+(?=<\/h2>)/g)).toEqual(rows.map(({ name }) => name));
    await run('export', '--out', 'a.csv');
    expect(rowsOf(readFileSync(join(cwd, 'a.csv')))).toEqual(rows);
  });

  test.each([1, 600, 1203])('the item %i is found, whatever the other batches hold', async (id) => {
    const { status, stdout, stderr } = await armoryItem(['parse', '--format', 'json', '--id', String(id), '-'], {
      input: input.join(''),
    });
    expect([status, JSON.parse(stdout), stderr]).toMatchObject([0, [{ id }], '']);
  });

  test('the issues are one JSON array, and the totals add up', async () => {
    const faulty = upTo(120).map((id) => (id % 2 ? tooltip('<armor>x</armor><armor/>') : page()));
    const { issues, summary } = JSON.parse(
      (await armoryItem(['validate', '--format', 'json', '-'], { input: faulty.join('') })).stdout,
    );
    expect(issues).toHaveLength(180);
    expect(summary).toMatchObject({
      documents: 120,
      documentsWithErrors: 60,
      errors: 120,
      warnings: 60,
      kinds: { tooltip: 60, 'no-item': 60 },
    });
  });
});

test.each([
  ['<unheardOf/>', 2, 0],
  ['<unheardOf/>', 3, 1],
  ['<armor>x</armor>', 10, 0],
  ['<armor>x</armor>', 11, 1],
])('%s %i times folds %i', async (content, count, folded) => {
  const { stdout } = await armoryItem(['validate', '-'], { input: tooltip(content).repeat(count) });
  expect(stdout.match(/^-:/gm)).toHaveLength(count - folded);
  expect(stdout.match(/\d+ more like this/)?.[0]).toBe(folded > 0 ? '1 more like this' : undefined);
});

test.each([
  [5, 'e.txt\n'],
  [6, 'e.txt, …\n'],
])('of %i skipped files, five are named', async (count, ending) => {
  const skipped = Object.fromEntries([...'abcdef'.slice(0, count)].map((name) => [`${name}.txt`, '']));
  expect((await armoryItem(['validate', folderWith({ ...skipped, 'z.xml': tooltip() })])).stdout).toContain(ending);
});

describe('a scrape of nothing but error pages and unknown ids', () => {
  const input = '<page><errorhtml/></page><page><itemTooltips/></page>'.repeat(2);

  test.each([
    ['', 0, ''],
    ['--max-warnings 4', 0, ''],
    ['--max-warnings 3', 1, 'Too many warnings: 4 warnings, and --max-warnings is 3.\n'],
    ['--max-warnings 0 --format json', 1, 'Too many warnings: 4 warnings, and --max-warnings is 0.\n'],
  ])('validate %s exits with %i', async (flags, status, stderr) => {
    const args = ['validate', ...flags.split(' ').filter(Boolean), '-'];
    expect(await armoryItem(args, { input })).toMatchObject({ status, stderr, stdout: expect.stringMatching(/4/) });
  });

  test('--max-warnings takes only a number', async () => {
    expect(await armoryItem(['validate', '--max-warnings', 'few', '-'], { input })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--max-warnings is "few"'),
    });
  });
});

test('validate says once where the issues that it folds are, and only if it folds any', async () => {
  const hintsIn = async (input, ...args) => {
    const { stdout, stderr } = await armoryItem([...args, '-'], { input });
    return (stdout + stderr).split('--format json lists all issues').length - 1;
  };
  const faulty = tooltip('<bonding>x</bonding><armor>x</armor>');
  expect(await hintsIn(faulty.repeat(10), 'validate')).toBe(0);
  expect(await hintsIn(faulty.repeat(11), 'validate')).toBe(1);
  expect(await hintsIn(faulty.repeat(11), 'validate', '--suggest')).toBe(1);
  // There, that format is about the items.
  expect(await hintsIn(faulty.repeat(11), 'parse')).toBe(0);
  const { stdout } = await armoryItem(['validate', '--format', 'json', '-'], { input: faulty.repeat(11) });
  expect(JSON.parse(stdout).issues).toHaveLength(22);
});

test.each([
  [['HTTP/1.1 200 OK', 'HTTP/1.1 200 OK', 'HTTP/1.1 200 OK'], '"HTTP/1.1 200 OK"'],
  [['HTTP/1.1 200 OK', 'HTTP/1.1 200 OK', 'Saved in May'], '"…"'],
])('the folded line for the notes %j quotes only what they all have', async (notes, quoted) => {
  const folder = folderWith(Object.fromEntries(notes.map((note, at) => [`${at}.xml`, `${note}\n${tooltip()}`])));
  const { stderr } = await armoryItem(['parse', folder]);
  expect(stderr).toContain(`(3 times in 3 files): stray-text  ${quoted} stands outside`);
});
