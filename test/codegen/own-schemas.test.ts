import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { codesOf } from '../support/documents.js';
import { folderWith } from '../support/files.js';
import { libxml2With } from '../support/libxml2.js';
import { codecFor, restricted, schemaWith } from '../support/schemas.js';

const read = (name) => readFileSync(`fixtures/cases/own-schemas/${name}`);

test('a hyphen after a shorthand starts no range', () => {
  const { validate } = codecFor('hyphen-after-shorthand/schema.xsd', read);
  expect(codesOf(validate(read('hyphen-after-shorthand/1.xml')))).toEqual(['invalid-value']);
});

test.each(['[.\\d-_]', '[A\\s-z]', '[\\p{Ll}-_]', '[\\d-]', '[-\\d]', '[+\\w-[A]]', '[+-/\\dz]'])(
  'the pattern %s takes the characters that libxml2 takes',
  (pattern) => {
    const file = join(folderWith({ 'a.xsd': schemaWith(restricted('string', `pattern=${pattern}`)) }), 'a.xsd');
    const { validate } = codecFor(file, readFileSync);
    const documents = Array.from('+,.5:AB_az', (character) => `<r>${character}</r>`);
    const taken = documents.filter(libxml2With(file));
    expect(taken).not.toEqual([]);
    expect(documents.filter((xml) => validate(xml).length === 0)).toEqual(taken);
  },
);

test('nor does it in a negated class', () => {
  const { validate } = codecFor('a.xsd', () => schemaWith(restricted('string', 'pattern=[^+\\d-z]')));
  expect([...'+5-zA'].filter((character) => validate(`<r>${character}</r>`).length === 0)).toEqual(['A']);
});

const { validate } = codecFor('cyrillic-root/schema.xsd', read);
const TWO_ROOTS = read('cyrillic-root/1.xml').toString();

test.each([
  ['as a string', (xml) => validate(xml)],
  ['in UTF-8', (xml) => validate(Buffer.from(xml))],
  ['in UTF-16', (xml) => validate(Buffer.from(`\ufeff${xml}`, 'utf16le'))],
  ['in a code page', (xml) => validate(iconv.encode(xml, 'windows-1251'), { encoding: 'windows-1251' })],
])('a root with a Cyrillic name is known %s', (_, issuesOf) => {
  expect(issuesOf(TWO_ROOTS)).toEqual([]);
  expect(issuesOf('<узел><узел/></узел>\n<узел n="x"/>')).toMatchObject([{ code: 'invalid-value', line: 2 }]);
  expect(issuesOf('saved as: <узел n="x"/>')).toMatchObject([{ code: 'stray-text' }, { code: 'invalid-value' }]);
});
