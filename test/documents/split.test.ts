import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readPage } from '../../src/armory/read-page.js';
import { ARMORY } from '../../src/armory/schema.js';
import { split, splitStream } from '../../src/documents/split.js';
import { Splitter } from '../../src/documents/splitter.js';
import { fault } from '../../src/issue/fault.js';
import { seeded } from '../support/arbitraries.js';
import { codesOf, DECLARATION, declaring, document, tooltip } from '../support/documents.js';
import { fixture } from '../support/files.js';

const outline = (xml) =>
  [...split(xml, {}, ARMORY.outline)].map((source) => {
    const { tooltips, faults } = readPage(source, { strict: true });
    return [...tooltips.map(({ builtIn: { id, name } }) => name ?? id), ...codesOf(faults)].join(' ');
  });

test('each document of a file has its own encoding', () => {
  const saved = (encoding, name) => iconv.encode(declaring(encoding, name), encoding);
  const bytes = Buffer.concat([
    saved('windows-1251', 'Шлем'),
    Buffer.from('\ufeff'),
    saved('UTF-8', 'Épée'),
    saved('EUC-KR', '모자'),
  ]);
  expect(outline(bytes)).toEqual(['Шлем', 'Épée', '모자']);
});

test('a document cut at any character costs no other', () => {
  const whole = `${DECLARATION}<?note a?><!-- b -->${tooltip('<name>a<!-- c --></name><armor armorBonus="1">5</armor>')}`;
  for (let length = '<?xml'.length; length < whole.length; length++) {
    const found = outline(document('', 1) + whole.slice(0, length) + document('<!-- d -->', 3));
    expect(found, whole.slice(0, length)).toEqual(['1', 'malformed', '3']);
  }
});

test.each([
  ['a cut-off bare tooltip', '<itemTooltip><id>2</id><name>As', 'malformed'],
  ['a mismatched tag', '<itemTooltip><id>2</name></itemTooltip>', 'malformed'],
  ['a closing tag alone', '</page>', 'malformed'],
  ["another program's XML", '<items><item/></items>', 'wrong-document'],
  ['an HTML page', '<!DOCTYPE html><html><body><p>Back soon<br></body></html>', 'wrong-document'],
  ['a recipe', /<itemTooltip>.*<\/itemTooltip>/s.exec(fixture('recipe'))[0], 'Pattern: Ashen Cap'],
])('bare tooltips survive %s between them', (_, middle, found) => {
  expect(outline([tooltip('', 1), middle, tooltip('', 3), tooltip('', 4)].join('\n'))).toEqual(['1', found, '3', '4']);
});

test('any cutting into chunks gives the same documents', () => {
  const parts = [
    document('<name>잿🗡</name>'),
    tooltip(),
    ...['\r\n', '\r', '\ufeff', 'Title ', '100', ' ', '"', "'", '<', '>', '--', '-->', ']]>', '?>', ']>'],
    ...[
      '<br />',
      '<b>Warning</b>',
      '<armor>5</armor>',
      '<luck/>',
      '<a/>',
      '<page><item',
      '</page>',
      '<spell>',
      '<itemTooltip/>',
    ],
    ...['<!--', '<!-- -- removed -- ', '<!-- <?xml <page> -->', '<?note ', '<![CDATA[', '<?xml ', DECLARATION],
    ...['<!DOCTYPE a [', '<!DOCTYPE a [<!ENTITY b ">">]>', '<!DOCTYPE a "b>c">'],
    tooltip('<name><![CDATA[<?xml ]]></name>'),
  ];
  // Past the first bytes, which are held back to tell an archive by.
  const file = fc
    .array(fc.constantFrom(...parts), { maxLength: 9 })
    .map((chosen) => `<!--${' '.repeat(270)}-->${chosen.join('')}`);
  const property = fc.property(
    file,
    fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'),
    fc.constantFrom(ARMORY.outline, undefined),
    fc.constantFrom({}, { maxBytes: 400 }),
    fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 }),
    (text, encoding, names, options, sizes) => {
      const bytes = iconv.encode(text, encoding, { addBOM: encoding !== 'utf-8' });
      const splitter = new Splitter(options, names);
      const documents = [];
      for (let at = 0, nth = 0; at < bytes.length; at += sizes[nth++ % sizes.length]) {
        documents.push(...splitter.push(bytes.subarray(at, at + sizes[nth % sizes.length]), false));
      }
      documents.push(...splitter.push(new Uint8Array(), true));
      expect(documents).toEqual([...new Splitter(options, names).push(bytes, true)]);
    },
  );
  fc.assert(property, seeded(3000));
});

test("a server's notice is stray text, wherever a chunk ends in it", () => {
  const text = `<br />\n<b>Warning</b>: on line <b>9</b><br />\n${tooltip()}`;
  for (let cut = 1; cut < text.length; cut++) {
    const splitter = new Splitter({});
    const documents = [...splitter.push(text.slice(0, cut), false), ...splitter.push(text.slice(cut), true)];
    expect(documents, text.slice(0, cut)).toMatchObject([{ root: 'itemTooltip', faults: [{ code: 'stray-text' }] }]);
  }
});

test('a root <br> that starts no notice does not wait for the end of the input', () => {
  expect([...new Splitter({}).push('<br>a</br><next>', false)]).toMatchObject([{ text: '<br>a</br>' }]);
});

test('an empty chunk beside a failure of the stream is no empty document', async () => {
  const codes = [];
  for await (const documents of splitStream(['', fault('unreadable', 'it broke'), ''], {})) {
    for (const { faults } of documents) codes.push(...codesOf(faults));
  }
  expect(codes).toEqual(['unreadable']);
});

test.each([
  ['UTF-8 after UTF-16', ['utf-16le', 'utf-8'], ['1', 'encoding']],
  ['UTF-16 between UTF-8', ['utf-8', 'utf-16be', 'utf-8'], ['1', 'encoding', '3']],
  ['UTF-16 after UTF-8', ['utf-8', 'utf-16le'], ['1', 'encoding']],
  ['both orders of UTF-16', ['utf-16le', 'utf-16be', 'utf-16le'], ['1', 'encoding', '3']],
])('%s is an error of its own', (_, encodings, wanted) => {
  const parts = encodings.map((encoding, at) =>
    iconv.encode(document('', at + 1), encoding, { addBOM: encoding !== 'utf-8' }),
  );
  expect(outline(Buffer.concat(parts))).toEqual(wanted);
});

test('hundreds of cut-off bare tooltips cost no whole one', () => {
  const found = outline(`${tooltip()}\n<itemTooltip><id>\n`.repeat(300));
  expect(found).toEqual(Array.from({ length: 300 }, () => ['7', 'malformed']).flat());
});

test.each(['spell', 'SPELL'])('what a cut-off recipe makes in <%s> is never taken for an item', (spell) => {
  expect(outline(`<itemTooltip><spellData><${spell}>\n${tooltip()}`)).toEqual(['malformed']);
});
