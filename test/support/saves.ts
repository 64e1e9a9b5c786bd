import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect } from 'vitest';
import { armoryItem } from './command.js';
import { folderWith } from './files.js';
import { decoded, exported } from './sqlite.js';

// Or the start of a page that has none.
const DECLARATION = /<\?xml .*?\?>|^(?![\s\S]*<\?xml )/;
const ROOT = /<page[\s\S]*>/;
// The text of an element that holds nothing else.
const VALUE = /(?<=<\w[^<>]*(?<!\/)>)[^<]*[^<\s][^<]*(?=<\/)/g;

const inRoot = (pattern, replacement) => (xml) => xml.replace(ROOT, (root) => root.replace(pattern, replacement));
const reference = (character) => `&#${character.codePointAt(0)};`;
const hexReference = (character) => `&#x${character.codePointAt(0).toString(16)};`;
const cdata = (text) => `<![CDATA[${decoded(text)}]]>`;
const labelled = (label) => (xml) => xml.replace(DECLARATION, `<?xml version="1.0" encoding="${label}"?>`);
const lineEnds = (end) => (xml) => xml.replace(/\r?\n/g, end);
// White space at an end of a value cannot be told from the layout that joins it.
const padded = (before, after, wrap = String) =>
  inRoot(VALUE, (text) => (text === text.trim() ? `${before}${wrap(text)}${after}` : text));

/** As XML writers do, it spells what the code page lacks as references. */
const encoded = (encoding) => (xml) => {
  const isThere = (character) => iconv.decode(iconv.encode(character, encoding), encoding) === character;
  const spelled = xml.replace(/[^\0-\x7f]/gu, (character) => (isThere(character) ? character : reference(character)));
  return iconv.encode(spelled, encoding);
};
const marked = (encoding) => (xml) => iconv.encode(xml, encoding, { addBOM: true });

export const prettified = padded('\n      ', '\n    ');

/** Ways to save a page that change nothing of it: a name, the steps from the clean text, and the flags to read it. */
export const SAVES = [
  ['on one line', [inRoot(/>\s+<(?!\/)|(?<=<\/\w+|\/)>\s+</g, '><')]],
  ['indented with tabs', [inRoot(/^ +(?=<)/gm, '\t')]],
  ['with each value on its own line', [prettified]],
  ['with each end tag on its own line', [padded('', '\n\t')]],
  ['with a blank line above each value', [padded(' \n\n', '')]],
  ['with CRLF', [lineEnds('\r\n')]],
  ['with CR', [lineEnds('\r')]],
  ['with CRLF and each value on its own line', [prettified, lineEnds('\r\n')]],
  ['with the CR of its layout as a reference', [padded('&#13;\n  ', '&#13;\n')]],
  ['in UTF-8 with a mark', [marked('utf-8')]],
  ['in UTF-8 that is labelled UTF-16', [labelled('utf-16')]],
  ['in UTF-16LE with a mark', [labelled('UTF-16'), marked('utf-16le')]],
  ['in UTF-16BE without one', [labelled('UTF-16'), encoded('utf-16be')]],
  ['in windows-1252', [labelled('windows-1252'), encoded('windows-1252')]],
  ['in windows-1251', [labelled('windows-1251'), encoded('windows-1251')]],
  ['in GB18030', [labelled('GB18030'), encoded('gb18030')]],
  ['in windows-1252 that is labelled UTF-8', [encoded('windows-1252')], ['--encoding', 'windows-1252']],
  ['in UTF-8 that is labelled windows-1252', [labelled('windows-1252')], ['--encoding', 'utf-8']],
  ['with decimal references', [inRoot(/[^\0-\x7f]/gu, reference)]],
  ['with each value in hexadecimal references', [inRoot(VALUE, (text) => decoded(text).replace(/./gu, hexReference))]],
  ['with each value in CDATA', [inRoot(VALUE, cdata)]],
  ['with each value in CDATA on its own line', [padded('\n    ', '\n  ', cdata)]],
];

/** A folder with each of the pages, after these steps. */
export function folderOfSaved(pages, steps) {
  const saved = pages.map((xml) => steps.reduce((text, step) => step(text), xml.replace(/^\ufeff/, '')));
  return folderWith(Object.fromEntries(saved.map((content, at) => [`${at}.xml`, content])));
}

function tablesOf(database) {
  const names = database.all("SELECT name FROM sqlite_master WHERE type IN ('table', 'view')");
  return Object.fromEntries(names.map(({ name }) => [name, database.all(`SELECT * FROM "${name}"`)]));
}

/** All that the command makes of a folder. `show` takes no schema, so with one there are no cards. */
export async function outputsOf(cwd, flags = [], schema = undefined) {
  const args = ['.', ...flags, ...(schema ? ['--schema', schema] : [])];
  async function run(command, ...more) {
    const { status, stdout, stderr } = await armoryItem([command, ...args, ...more], { cwd });
    expect(status, stderr).toBe(0);
    return stdout;
  }
  const table = join(folderWith(), 'items.csv');
  await run('export', '--out', table);
  return {
    items: await run('parse'),
    csvOfItems: await run('parse', '--format', 'csv'),
    csvOfView: readFileSync(table, 'utf8'),
    sqlite: tablesOf(await exported(args, { cwd })),
    terminal: schema ? undefined : await run('show'),
    html: schema ? undefined : await run('show', '--html'),
  };
}
