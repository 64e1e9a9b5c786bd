import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decode, decodeItem, parseItem } from '../../src/index.js';
import { thrownBy, tooltip } from '../support/documents.js';

const CASES = 'fixtures/cases/line-breaks';

test('the clean page, and a "<" that starts a line of CDATA under a note, are read', () => {
  expect(parseItem(`${CASES}/clean.xml`).source.creatureName).toBe('The Lantern-Keeper');
  expect(parseItem(`${CASES}/cdata-under-a-note.xml`).id).toBe(7);
});

test.each([
  ['cut-at-80', '@creatureName is "The Lantern-Ke\\neper"'],
  ['cut-at-120', '@value is "sourceType.c\\nreatureDrop"'],
  ['log-line-in-an-attribute', 'Connection left intact\\nKeeper"'],
])('%s shows the value in doubt', (name, shown) => {
  const error = thrownBy(() => parseItem(`${CASES}/${name}.xml`));
  expect(error).toMatchObject({ code: 'invalid-value', message: expect.stringContaining(shown) });
});

const cutAt = (width, xml) => `$ cat a.xml\n${xml.replace(new RegExp(`.{${width}}(?=.)`, 'g'), '$&\n')}`;
const inLines = (name, rest = '') => tooltip(`\n<icon/>\n\n<name>${name}</name>\n${rest}`);
const LONG = 'a'.repeat(200);

test.each([
  ['in a word, at the narrowest width', cutAt(70, inLines('a'.repeat(100)))],
  ['at any width', cutAt(190, inLines(LONG))],
  ['with CRLF', cutAt(80, inLines(LONG)).replaceAll('\n', '\r\n')],
  ['at the end of a value', cutAt(80, inLines('a'.repeat(74)))],
  ['ahead of a space', cutAt(80, inLines(`${'a'.repeat(74)} b`))],
  ['in an empty attribute', cutAt(80, inLines('a', `<itemSource key="${'k'.repeat(54)}" value=""/>\n`))],
  [
    'on the line of the declaration',
    cutAt(80, `<?xml version="1.0"?>${tooltip(`<name>${'a'.repeat(30)}</name>\n<icon/>\n<desc/>\n`)}`),
  ],
])('a cut %s is a doubt', (_, xml) => {
  expect(() => decodeItem(xml)).toThrow('with a line break');
});

test.each([
  ['a break at its end, where the lines are narrower than a terminal', `${'a'.repeat(63)}\n`],
  ['a break at its end, where another line is longer', `${'a'.repeat(74)}\n`, `<desc>${LONG}</desc>`],
])('a text under a note may have %s', (_, name, rest) => {
  expect(decodeItem(`note\n${inLines(name, rest)}`).name).toBe(name.trim());
});

const OWN_LINE = readFileSync(`${CASES}/text-on-its-own-line.xml`, 'utf8');

test.each([
  ['spaces', OWN_LINE],
  ['tabs', OWN_LINE.replaceAll('  ', '\t')],
  ['CRLF', OWN_LINE.replaceAll('\n', '\r\n')],
])('a long text that is indented on a line of its own is read under a note, with %s', (_, xml) => {
  const [{ id, desc }] = decode(xml).itemTooltips.itemTooltip;
  expect(id).toBe(7);
  expect(desc.trim()).toMatch(/^Whoever wears .* at all\.$/);
});

test('one that goes on in the next line cannot be told from a cut, and is read without the note', () => {
  const xml = OWN_LINE.replace('at all.\n  </desc>', 'at all,\n    ever.</desc>');
  expect(() => decode(xml)).toThrow('with a line break');
  expect(decodeItem(xml.slice(xml.indexOf('<'))).id).toBe(7);
});
