import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ARMORY } from '../../src/armory/schema.js';
import { Splitter } from '../../src/documents/splitter.js';
import { XmlElement } from '../../src/element/index.js';
import { decodeItem, validate } from '../../src/index.js';
import { armoryItem, jsonLinesOf } from '../support/command.js';
import { codesOf, DECLARATION, document, page, tooltip } from '../support/documents.js';
import { outlineOf } from '../support/dumps.js';
import { fixture } from '../support/files.js';
import { codecFor, schemaWith, typed } from '../support/schemas.js';

const CASES = 'fixtures/cases/losses';

test.each([
  ['cut-in-cdata.xml', ['malformed', '2', '3']],
  ['cut-in-an-instruction.xml', ['1', 'malformed', '2', '3']],
])('%s costs only the cut-off document', async (name, wanted) => {
  expect(await outlineOf(CASES, name)).toEqual(wanted.map((found) => `${name} ${found}`));
});

test('wherever a chunk ends', () => {
  const text = fixture('cases/losses/cut-in-cdata') + fixture('cases/losses/cut-in-an-instruction');
  const whole = [...new Splitter({}, ARMORY.outline).push(text, true)];
  expect(whole).toHaveLength(7);
  for (let at = 1; at < text.length; at++) {
    const splitter = new Splitter({}, ARMORY.outline);
    expect([...splitter.push(text.slice(0, at), false), ...splitter.push(text.slice(at), true)]).toEqual(whole);
  }
});

test.each([
  ['with a declaration', (content, id) => document(content, id)],
  ['without one', (content, id) => page(tooltip(content, id))],
  ['as a bare tooltip', (content, id) => tooltip(content, id)],
])('a document %s that is cut at any character takes nothing of the next two', async (_, save) => {
  const whole = save('<name><![CDATA[Ash]]></name><?note a?>', 1);
  const rest = `\n${save('', 2)}\n${save('<name><![CDATA[Wick]]></name><?note b?><armor>99</armor>', 3)}`;
  for (let length = whole.indexOf('<id>'); length < whole.trimEnd().length; length++) {
    const { status, stdout } = await armoryItem(['parse', '-'], { input: whole.slice(0, length) + rest });
    expect(status).toBe(1);
    const found = jsonLinesOf(stdout).map(({ id, armor }) => `${id} ${armor}`);
    expect(found, whole.slice(0, length)).toEqual(['2 0', '3 99']);
  }
});

test.each([
  ['CDATA', (text) => `<![CDATA[${text}]]>`],
  ['an instruction', (text) => `<?note ${text}?>`],
])('a root in %s of a whole page is an error, for a decoder too, until it is written with &lt;', (_, section) => {
  const xml = document(`<name>${section('<itemTooltip/>')}</name>`);
  const error = { code: 'malformed', line: 2, message: expect.stringContaining('write it outside with &lt;') };
  expect(validate(xml)).toMatchObject([error]);
  expect(codecFor('schema/armory.xsd', readFileSync).validate(xml)).toMatchObject([error]);
  expect(decodeItem(document('<name>&lt;itemTooltip/></name>')).name).toBe('<itemTooltip/>');
});

test('a comment may hold a page, and CDATA other tags', () => {
  const comment = `<!-- ${DECLARATION}${page(tooltip('', 9))} <![CDATA[<page>]]> -->`;
  expect(decodeItem(comment + document(`${comment}<name><![CDATA[<pager></page>]]></name>`))).toMatchObject({
    id: 7,
    name: '<pager></page>',
  });
});

test('another schema, and XmlElement, may have a root in CDATA', () => {
  const xml = '<page><![CDATA[<page>]]></page>';
  const codec = codecFor('a.xsd', () => schemaWith(typed('string').replace('"r"', '"page"')));
  expect(codec.decode(xml)).toEqual({ page: '<page>' });
  expect(XmlElement.parse(xml).content).toBe('<page>');
  expect(codesOf(validate(xml))).toContain('malformed');
});
