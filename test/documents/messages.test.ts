import { readFileSync } from 'node:fs';
import { brotliCompressSync, deflateRawSync, deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { decodeItem, validate } from '../../src/index.js';
import { armoryItem } from '../support/command.js';
import { DECLARATION, thrownBy, tooltip, upTo } from '../support/documents.js';
import { fixture } from '../support/files.js';

const caseOf = (name) => readFileSync(`fixtures/cases/wrapped/${name}.xml`);
const CLEAN = fixture('cases/wrapped/clean');
const BARE = CLEAN.replace(DECLARATION, '');
const messagesOf = (xml) => validate(Buffer.from(xml)).map(({ message }) => message);

test.each([
  ['curly quotes', caseOf('curly-quotes')],
  ['curly quotes', BARE.replaceAll('"', '”')],
  ['curly quotes', BARE.replace('Red"', 'Red”')],
  ['merge conflict', caseOf('merge-conflict')],
  ['merge conflict', BARE.replace('<socket ', '<socket\n<<<<<<< HEAD\n')],
  ['JSON string', caseOf('json-string')],
  ['JSON string', JSON.stringify(BARE)],
  ['JSON string', JSON.stringify(tooltip()).replaceAll('/', '\\/')],
  ['JSON string', JSON.stringify(CLEAN).replaceAll('<', '\\u003c')],
  ['quotes are doubled', `"${CLEAN.replaceAll('"', '""')}"`],
  ['encoded for mail', CLEAN.replaceAll('=', '=3D')],
  ['binary data', caseOf('deflated')],
  ['binary data', Buffer.concat([Buffer.from('HTTP/1.1 200 OK\r\n\r\n'), caseOf('deflated')])],
  ['binary data', Buffer.concat([Buffer.from('<a'), caseOf('deflated')])],
  ['binary data', Buffer.concat([Buffer.from('</'), caseOf('deflated')])],
  ['U+00A0 no-break space', BARE.replace('<socket ', '<socket\u00a0')],
  ['U+00A0 no-break space', BARE.replace('<page ', '<page\u00a0')],
  ['"1[U+202F special space]286"', tooltip('<armor>1\u202f286</armor>')],
  ['"[U+200B zero-width space]7"', tooltip('', '\u200b7')],
  ['"[U+2060 invisible character]7"', tooltip('', '\u20607')],
  ['version=\\"один\\"', `<?xml version="один"?>${tooltip()}`],
  ['Fatal error: в строке 9', 'Fatal error: в строке 9'],
])('the error names %s: %#', (words, xml) => {
  expect(thrownBy(() => decodeItem(Buffer.from(xml))).message).toContain(words);
});

test.each(['<!some words ', '<?some words ', '</some words '])(
  'binary data after %s is called that, and not a cut-off document',
  (start) => {
    const bytes = Buffer.concat([Buffer.from(start), caseOf('deflated')]);
    expect(messagesOf(bytes)).toEqual([messagesOf(caseOf('deflated'))[0]]);
  },
);

test('a page in a JSON string gets its cause, and no warning that sounds like an error', () => {
  expect(messagesOf(caseOf('json-string')).join()).not.toContain('no mere note');
});

test('a mishap is not seen in a value that only looks like one', () => {
  expect(messagesOf('<itemTooltip><name>a=“b”')).toEqual([expect.stringContaining('cut off')]);
  expect(messagesOf('<itemTooltip><name>a=“b”</name><id>7</di></itemTooltip>')).toEqual([
    'the closing tag is </di>; expected </id>, for the <id> on line 1',
  ]);
});

test('no-break spaces as indentation are named, with the way out', () => {
  const messages = messagesOf(caseOf('no-break-spaces'));
  expect(messages[0]).toBe(
    `page holds the text "[2 × U+00A0 no-break space]"; expected no text there. Take that text off, or save the page's own bytes`,
  );
  expect(messages.filter((message) => !message.includes('U+00A0'))).toEqual([]);
});

test.each([
  ['\u00a0\n', '"[U+00A0 no-break space]" stands outside'],
  [Buffer.of(0xd8, 0xeb, 0x21, 10), '"[2 × U+FFFD unreadable character]!" stands outside'],
  ['<<<<<<< HEAD\n', 'merge conflict'],
])('the note %j is named, and costs nothing', (note, words) => {
  const bytes = Buffer.concat([Buffer.from(note), Buffer.from(BARE)]);
  expect([messagesOf(bytes), decodeItem(bytes).id]).toEqual([[expect.stringContaining(words)], 7]);
});

test('binary data above a page is one error, whatever in it looks like markup', () => {
  const bytes = Buffer.concat([Buffer.of(0xac, 0xed, 0, 5, 0x3c, 0x2f, 0x0a, 0x3c, 0x61, 0x3e, 10), Buffer.from(BARE)]);
  expect(messagesOf(bytes)).toEqual([expect.stringContaining('binary data stands outside')]);
});

test.each([deflateSync, deflateRawSync, brotliCompressSync])(
  'any compressed page is called binary data: %#',
  (pack) => {
    for (const id of upTo(100)) {
      const messages = messagesOf(pack(fixture('weapon').replaceAll('900001', id ** 4)));
      expect(new Set(messages)).toEqual(new Set([expect.stringContaining('binary data')]));
    }
  },
);

test('the command shows no excerpt of binary data', async () => {
  const { stdout } = await armoryItem(['validate', 'fixtures/cases/wrapped/deflated.xml']);
  expect(stdout).toMatch(/^\S+ error malformed {2}this is binary data[ -~]*\n1 file/);
});
