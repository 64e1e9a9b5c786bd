import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ArmoryError, decode, decodeItem, parseItem, validate } from '../../src/index.js';
import { seeded } from '../support/arbitraries.js';
import { armoryItem, jsonLinesOf } from '../support/command.js';
import { codesOf, page, thrownBy, tooltip } from '../support/documents.js';
import { outlineOf } from '../support/dumps.js';
import { fixture, folderWith, xmlFilesIn } from '../support/files.js';
import { codecFor, complex, schemaWith, XSI } from '../support/schemas.js';
import { HARMFUL, HARMLESS } from '../support/wrappers.js';

const CASES = 'fixtures/cases/wrapped';
const WAY_OUT = "save the page's own bytes";

describe('the wrapped cases', () => {
  test.each(['clean', 'code-fence', 'no-break-spaces'])('%s gives the item', (name) => {
    expect(parseItem(`${CASES}/${name}.xml`)).toMatchObject({
      name: "Cinderjaw's Épée",
      stamina: 87,
      sockets: ['Red'],
    });
  });

  test.each([
    ['chunked', '"Cinder\\r\\nac\\r\\njaw\'s Épée", with a number on a line of its own'],
    ['python-bytes', '"Cinderjaw\\\'s \\xc3\\x89p\\xc3\\xa9e", with a backslash'],
    ['rtf', "\"Cinderjaw's \\'c9p\\'e9e\", with a backslash"],
    ['sql-insert', '"Cinderjaw\'\'s Épée", with quotes in a row'],
  ])('%s shows the value in doubt', (name, shown) => {
    const { code, message } = thrownBy(() => parseItem(`${CASES}/${name}.xml`));
    expect([code, message]).toEqual(['invalid-value', expect.stringContaining(`itemTooltip/name is ${shown}`)]);
    expect(message).toContain(WAY_OUT);
  });

  test('every reader and every command keeps the law', async () => {
    const file = `${CASES}/sql-insert.xml`;
    const decoder = codecFor('schema/armory.xsd', readFileSync);
    for (const read of [decodeItem, decode, decoder.decode]) expect(() => read(readFileSync(file))).toThrow(WAY_OUT);
    expect(await outlineOf(CASES, 'sql-insert.xml')).toEqual(['sql-insert.xml stray-text invalid-value stray-text']);
    const out = join(folderWith(), 'a.db');
    for (const command of [['parse'], ['parse', '--full'], ['show'], ['export', '--out', out]]) {
      expect(await armoryItem([...command, file])).toEqual({
        status: 1,
        stdout: '',
        stderr: expect.stringContaining(WAY_OUT),
      });
    }
  });

  test('no schema grows from a page that is in doubt', async () => {
    const input = `'${tooltip("<name>Tom''s</name><unheardOf>1</unheardOf>")}'`;
    const { stdout } = await armoryItem(['validate', '--suggest', '--write', folderWith(), '-'], { input });
    expect(stdout).toContain('with 0 new declarations');
  });
});

describe('a value in doubt', () => {
  const named = (name, id) => tooltip(`<name>${name}</name>`, id);

  test('costs its tooltip or, as a value of the page, all of them', async () => {
    const folder = folderWith({
      'a.xml': `note\n${page(named('a', 1), named('b\\c', 2), named('d', 3))}`,
      'b.xml': `note\n${page(named('a', 1)).replace('<page', '<page lang="en\\_us"')}`,
    });
    expect(await outlineOf(folder)).toEqual(['a.xml 1 3 stray-text invalid-value', 'b.xml stray-text invalid-value']);
  });

  test('is shown from a little before its sign', () => {
    const { message } = thrownBy(() => decodeItem(`note\n${named(`${'a'.repeat(100)}\\b`)}`));
    expect(message).toContain(`is "…${'a'.repeat(30)}\\b"`);
  });

  test.each([
    ['stray text below', `${named('a\\b')}'`],
    ['stray text inside', tooltip('-<name>a\\b</name>')],
    ['an attribute', `note\n${tooltip('<itemSource value="a\\b"/>')}`],
    ['CDATA', `note\n${named('<![CDATA[a\\b]]>')}`],
    ['two quotes', `"${named('a ""b""')}"`],
    ['a break after a dash', tooltip('\n- <name>a\nb</name>\n<icon/>')],
    ['a mark at the start of a value', tooltip('\n> <name>\n> a</name>\n> ')],
    ['a mark at the end of a value', tooltip('$\n<name>a$\n</name>$\n')],
    ['the only other line of a quote', `> ${named('a\n> b')}`],
    ['a line that was indented with the rest', 'body: |\n  <itemTooltip>\n  <name>a\n  b</name>\n  </itemTooltip>'],
    ['words too long for a line of mail', `Subject: a\n\n${named(`${'a'.repeat(80)}\nb\nc\nd\ne`)}`],
    ['a chunk size at the end of a value', `1f\r\n${named('a\r\n1f\r\n')}`],
    [
      'a word that just did not fit its line',
      `Subject: a\n\n${named(`${'a'.repeat(29)} ${'a'.repeat(9)}\nbb\nc\nd\ne`)}`,
    ],
    ['a mark on the line of the root, below a note', `note\n> ${named('a\n> b')}`],
    ['a code for a line end', tooltip('#012<name>a#012b</name>#012')],
    ['a code of quoted-printable', tooltip('=0A<name>=C3=89</name>')],
    ['an invisible character', tooltip('\u200b<name>a\u200bb</name>')],
    ['no-break spaces for all spaces', tooltip('\u00a0<name>a\u00a0b</name>')],
  ])('is found with %s', (_, xml) => {
    expect(() => decodeItem(xml)).toThrow(WAY_OUT);
  });

  test('is found in mixed content', () => {
    const xsd = schemaWith(
      complex('<xs:sequence><xs:element name="b"/></xs:sequence>').replace('Type>', 'Type mixed="1">'),
    );
    expect(() => codecFor('a.xsd', () => xsd).decode("b'<r>a\\n<b/></r>'")).toThrow(WAY_OUT);
  });

  test.each([
    ['no stray text', named('a\\b \'\' "" %%\nc'), 'a\\b \'\' "" %%\nc'],
    ['stray text only in another document', `note\n<page/>${named('a\\b')}`, 'a\\b'],
    ['an unknown name, which is no stray text', tooltip('<unheardOf/><name>a\\b</name>'), 'a\\b'],
    ['references', `note\n${named('&#92;&apos;&apos;')}`, "\\''"],
    ['a comment', `note\n${named('a<!-- \\ -->b')}`, 'ab'],
    ['lines of its own under a note', `note\n${named('a\n- b\n  c')}`, 'a\n- b\n  c'],
    ['a few long lines of its own', `note\n${named(`${'a'.repeat(80)}\nb\nc\nd`)}`, `${'a'.repeat(80)}\nb\nc\nd`],
    ['many short lines of its own', `note\n${named('a b\nc\nd\ne\nf')}`, 'a b\nc\nd\ne\nf'],
    ['lines of its own under a number', `40503\n${named('a\nb c')}`, 'a\nb c'],
    ['a sign in what is left out', `note\n${tooltip('<x><y>\\</y></x><name z="\\">a</name>')}`, 'a'],
    ['the path of a schema', `note\n${named('a').replace('>', ` ${XSI} i:schemaLocation="a C:\\a.xsd">`)}`, 'a'],
    ['a dash beside the dashes of a tree view', tooltip('-<name>a-b</name>-'), 'a-b'],
    ['a number that also stands twice between tags', tooltip('40<name>40</name>40'), '40'],
    ['a no-break space of French', tooltip('\u00a0<name>de 5\u00a0%</name>'), 'de 5\u00a0%'],
    ['text that stands only once between tags', tooltip('a-b<name>a-b</name>'), 'a-b'],
    ['a query', tooltip('-<name>n=a%20b&amp;i=40503</name>'), 'n=a%20b&i=40503'],
  ])('is not suspected with %s', (_, xml, name) => {
    expect(decodeItem(xml).name).toBe(name);
  });

  test('in a wrapped mail is no attribute whose break only stands for a space', () => {
    const source = `${'long '.repeat(9)}name`;
    const mailWith = (gap) =>
      `Subject: a\n\n${tooltip(`${'\n'.repeat(9)}<itemSource value="${source}${gap}continued"/>\n`)}`;
    expect(decodeItem(mailWith('\n')).source.sourceType).toBe(`${source} continued`);
    expect(() => decodeItem(mailWith(' \n'))).toThrow(WAY_OUT);
  });

  test('is one error beside the stray text', () => {
    expect(codesOf(validate(`note\n${named("a\\''b")}`))).toEqual(['stray-text', 'invalid-value']);
  });
});

describe('whatever is passed over, the result is that of the clean file, or an error', () => {
  const corpus = process.env.ARMORY_CORPUS;
  const ours = xmlFilesIn('fixtures').map((file) => ({ file, item: parseItem(file) }));
  const real = corpus ? jsonLinesOf(readFileSync(join(corpus, 'expected-items.ndjson'), 'utf8')) : [];
  const pages = [...ours, ...real.map(({ file, item }) => ({ file: join(corpus, file), item }))].map(
    ({ file, item }) => ({
      xml: readFileSync(file, 'utf8').replace(/^\ufeff/, ''),
      item: JSON.stringify(item),
    }),
  );
  const spaced = fixture('cases/wrapped/clean').replace(
    'Épée',
    'Épée.  100% of it is "sharp", and long enough to wrap',
  );
  pages.push({ xml: spaced, item: JSON.stringify(decodeItem(spaced)) });

  test('the Items to compare with are those of their files', () => {
    const ids = pages.map(({ xml }) => Number(/<id>(\d+)/.exec(xml)[1]));
    expect(pages.map(({ item }) => JSON.parse(item).id)).toEqual(ids);
  });

  function outcomeOf(saved) {
    try {
      return JSON.stringify(decodeItem(Buffer.from(saved)));
    } catch (error) {
      expect(error).toBeInstanceOf(ArmoryError);
      return 'an error';
    }
  }

  test.each(Object.entries(HARMLESS))('%s costs nothing', (_, wrap) => {
    for (const { xml, item } of pages) expect(outcomeOf(wrap(xml)), xml).toBe(item);
  });

  test.each(Object.entries(HARMFUL))('%s gives no wrong Item', (_, wrap) => {
    const outcomes = new Set();
    const property = fc.property(fc.nat(1000), (size) => {
      for (const { xml, item } of pages) {
        const outcome = outcomeOf(wrap(xml, size));
        expect([item, 'an error'], xml).toContain(outcome);
        outcomes.add(outcome);
      }
    });
    fc.assert(property, { ...seeded(wrap.length > 1 ? 12 : 1), endOnFailure: true });
    expect(outcomes).toContain('an error');
  });
});
