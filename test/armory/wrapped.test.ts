import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { XmlElement } from '../../src/element/index.js';
import { ArmoryError, decode, decodeItem, parseItem } from '../../src/index.js';
import { seeded } from '../support/arbitraries.js';
import { armoryItem, jsonLinesOf } from '../support/command.js';
import { codesOf, DECLARATION, page, thrownBy, tooltip } from '../support/documents.js';
import { outlineOf } from '../support/dumps.js';
import { fixture, folderWith, xmlFilesIn } from '../support/files.js';
import { prettified } from '../support/saves.js';
import { codecFor } from '../support/schemas.js';
import { HARMFUL, HARMLESS } from '../support/wrappers.js';

const CASES = 'fixtures/cases/wrapped';
const WAY_OUT = "Take that text off, or save the page's own bytes";
const named = (name, id) => tooltip(`<name>${name}</name>`, id);

describe('the cases', () => {
  test.each([
    ['wrapped/clean', "Cinderjaw's Épée", 87],
    ['wrapped/code-fence', "Cinderjaw's Épée", 87],
    ['stray/clean', "Cinderjaw's Cap", 40],
    ['stray/prompt-after', "Cinderjaw's Cap", 40],
    ['line-breaks/clean', 'Ashen Cap', 0],
    ['line-breaks/text-on-its-own-line', null, 0],
  ])('%s gives the item', (file, name, stamina) => {
    expect(parseItem(`fixtures/cases/${file}.xml`)).toMatchObject({ id: 7, name, stamina });
  });

  test.each([
    ['wrapped/chunked', '"81"', 'the value on line 7 has a line break within it'],
    ['wrapped/python-bytes', `"b'"`, 'it shares a line with markup'],
    ['wrapped/rtf', 'rtf1', 'it shares a line with markup'],
    ['wrapped/sql-insert', `"INSERT INTO cache VALUES (7, '"`, 'it shares a line with markup'],
    ['wrapped/no-break-spaces', 'U+00A0', 'expected no text there'],
    ['stray/powershell', '$page = ', 'it shares a line with markup'],
    ['stray/shell-string', 'echo', 'it shares a line with markup'],
    ['stray/mail-codes', 'quoted-printable', `line 5 has "=C3", which may be a mail's code and is never decoded`],
    ['stray/grep', '"1:"', 'it shares a line with markup'],
    ['stray/pretty-and-cut', '"$ cat 7.xml"', 'the value on line 16 has a line break within it'],
    ['line-breaks/cut-at-80', '"$ cat item.xml"', 'the value on line 8 has a line break within it'],
    ['line-breaks/cut-at-120', '"$ cat item.xml"', 'the value on line 8 has a line break within it'],
    ['line-breaks/log-line-in-an-attribute', '"* Connected"', 'the value on line 8 has a line break within it'],
    ['line-breaks/cdata-under-a-note', '"Saved on Monday"', 'the value on line 2 has a line break within it'],
  ])('%s is an error that shows %s', (file, shown, reason) => {
    const { code, message } = thrownBy(() => parseItem(`fixtures/cases/${file}.xml`));
    expect(code).toBe('stray-text');
    for (const words of [shown, reason, WAY_OUT]) expect(message).toContain(words);
  });

  test('a page with lines in a value is read once its note is taken off', () => {
    expect(decodeItem(fixture('cases/line-breaks/cdata-under-a-note').replace(/.*\n/, '')).id).toBe(7);
  });

  test("a text that only looks like a mail's code is read once its note is taken off", () => {
    expect(() => decodeItem(`note\n${named('E=42')}`)).toThrow(WAY_OUT);
    expect(decodeItem(named('E=42')).name).toBe('E=42');
  });

  test('a zeroed stretch is an error for the document after it', async () => {
    expect(await outlineOf('fixtures/cases/stray', 'zeroed.xml')).toEqual(['zeroed.xml 1', 'zeroed.xml stray-text']);
  });

  test('every reader and every command keeps the rule', async () => {
    const file = `${CASES}/sql-insert.xml`;
    const decoder = codecFor('schema/armory.xsd', readFileSync);
    for (const read of [decodeItem, decode, decoder.decode, (xml) => XmlElement.parse(xml)]) {
      expect(() => read(readFileSync(file))).toThrow(WAY_OUT);
    }
    const out = join(folderWith(), 'a.db');
    for (const command of [['parse'], ['parse', '--full'], ['show'], ['export', '--out', out]]) {
      expect(await armoryItem([...command, file])).toEqual({
        status: 1,
        stdout: '',
        stderr: expect.stringContaining(WAY_OUT),
      });
    }
  });
});

describe('a note', () => {
  test.each([
    ['on lines above', `a\n b \r\n${named('a')}`],
    ['below the declaration', `${DECLARATION}\nnote\n${named('a')}`],
    ['that PHP parts from the markup', `${DECLARATION}<br /><b>Notice</b>: x<br />${named('a')}`],
    ['between byte-order marks', `\ufeffnote\n\ufeff${named('a')}`],
    ['right after the end', `${named('a')}');`],
    ['after a comment below', `${named('a')}<!-- b --> 0.2 s`],
    ['of dashes', `${DECLARATION}- ${tooltip('\n- <name>a</name>\u2212\n<icon/>')}`],
    ['of a line and a dash', `This XML file has no style.\n- ${named('a')}`],
    ['with breaks at the ends of a value', `note\n${named('\r\n  a\n')}`],
    ['with CDATA on a line of its own', `note\n${named('\n<![CDATA[a]]>\n')}`],
    ['with a break between attributes', `note\n${tooltip('<name>a</name><durability\nmax="1"\ncurrent="1"/>')}`],
    ['with empty attributes', `note\n${tooltip(`<name>a</name><itemSource value="" areaName = ''/>`)}`],
    [
      'with a query in an attribute',
      `note\n<page requestQuery="i=40503"><itemTooltips>${named('a')}</itemTooltips></page>`,
    ],
    ['with = in a text, but no code', `note\n${tooltip('<name>a</name><desc>b = 10, c=1, d=be, &#61;C3 =</desc>')}`],
    ['with a break in a comment', `note\n${named('a<!-- b\nc -->')}`],
    ['with references for a break and a backslash', `note\n${tooltip('<name>a</name><desc>b&#10;&#92;</desc>')}`],
  ])('%s is passed over with a warning', (_, xml) => {
    const issues = [];
    expect(decodeItem(Buffer.from(xml), { onIssue: (issue) => issues.push(issue) }).name).toBe('a');
    expect(new Set(codesOf(issues))).toEqual(new Set(['stray-text']));
  });

  test('of one document does not bind another', () => {
    expect(decodeItem(`note\n<page/>${named('a\\b\nc')}`).name).toBe('a\\b\nc');
  });
});

describe('stray text is an error', () => {
  test.each([
    ['on the line of the root', `note\n> ${named('a')}`],
    ['ahead of the declaration', `'${DECLARATION}\n${named('a')}`],
    ['after the declaration', `${DECLARATION}$\n${named('a')}`],
    ['ahead of a comment', `'<!-- a -->\n${named('a')}`],
    ['with a dash at its end', `a - ${named('a')}`],
    ['as a dash ahead of the declaration', `-${DECLARATION}\n${named('a')}`],
    ['as a dash ahead of an end tag', tooltip('<name>a</name>-')],
    ['as two dashes', tooltip('--<name>a</name>')],
    ['between elements', tooltip('a<name>a</name>')],
    ['as binary data on a line of its own', `\x01\x02\n${named('a')}`],
    ['as zeros after the end', `${named('a')}\n\0\0\0`],
    ['above a backslash', `note\n${named('a\\b')}`],
    ['below a backslash', `${named('a\\b')}\nnote`],
    ['as a dash beside a backslash', tooltip('-<name>a\\b</name>')],
    ['above a doubled apostrophe', `VALUES ('\n${named("a''s")}\n');`],
    ['above a doubled quotation mark', `7,"\n${named('a ""b""')}\n"`],
    ["above a mail's code", `note\n${named('a=20')}`],
    ["below a mail's code in CDATA", `${named('<![CDATA[=C3=89]]>')}\nnote`],
    ["above a mail's soft line break at the end of a text", `note\n${named('a=\r\n')}`],
    ["as a dash beside a mail's code", tooltip('-<name>=C3=89</name>')],
    ['above a break in a text', `note\n${named('a\rb')}`],
    ['above a break beside CDATA', `note\n${named('a\n<![CDATA[b]]>')}`],
    ['above a break beside a comment', `note\n${named('a<!---->\nb')}`],
    ['above a break at the end of an attribute, which reads as a space', `note\n${tooltip('<source value="a\n"/>')}`],
    ['as a dash beside a break', tooltip('-<name>a\nb</name>')],
  ])('%s', (_, xml) => {
    expect(thrownBy(() => decodeItem(xml))).toMatchObject({
      code: 'stray-text',
      message: expect.stringContaining(WAY_OUT),
    });
  });

  test('for all of its document, and for no other', async () => {
    const folder = folderWith({ 'a.xml': `${page(named('a', 1), tooltip('x<icon/>', 2))}\n${page(named('c', 3))}` });
    expect(await outlineOf(folder)).toEqual(['a.xml stray-text', 'a.xml 3']);
  });

  test.each([`'${tooltip('<unheardOf>1</unheardOf>')}'`, tooltip('x<unheardOf>1</unheardOf>')])(
    'from which no schema grows: %s',
    async (input) => {
      const { stdout } = await armoryItem(['validate', '--suggest', '--write', folderWith(), '-'], { input });
      expect(stdout).toContain('with 0 new declarations');
      expect(stdout).not.toContain('prints a declaration');
    },
  );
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
  pages.push(...pages.map(({ xml, item }) => ({ xml: prettified(xml), item })));

  test('the Items to compare with are those of their files', () => {
    const ids = pages.map(({ xml }) => Number(/<id>\s*(\d+)/.exec(xml)[1]));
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
    fc.assert(property, { ...seeded(wrap.length === 2 ? 12 : 1), endOnFailure: true });
    expect(outcomes).toContain('an error');
  });
});
