import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { decodeItem, validate } from '../../src/index.js';
import { checkWellFormed } from '../../src/xml/well-formed.js';
import {
  codesOf,
  DECLARATION,
  declaring,
  document,
  page,
  placesOf,
  thrownBy,
  tooltip,
  upTo,
} from '../support/documents.js';
import { fixture } from '../support/files.js';

describe('encodings', () => {
  test.each([
    ['windows-1252', 'Casque d’été', 'windows-1252'],
    ['ISO-8859-1', 'd’Öl', 'windows-1252'],
    ['KOI8-R', 'Шлем', 'koi8-r'],
    ['EUC-KR', '똠잿빛', 'cp949'],
    ['ks_c_5601-1987', '잿빛', 'cp949'],
    ['GB2312', '灰烬之帽', 'gbk'],
    ['Big5', '灰燼功也', 'big5'],
    ['Shift_JIS', '表ゾ', 'shift_jis'],
    ['UTF-16', '잿빛🗡', 'utf-16le'],
    ['UTF-16', '잿빛🗡', 'utf-16be'],
  ])('declared %s: %s in %s', (declared, name, actual) => {
    expect(decodeItem(iconv.encode(declaring(declared, name), actual)).name).toBe(name);
  });

  test.each(['ISO-8859-1', 'latin1', 'l1', 'IBM819', 'csISOLatin1', 'ISO_8859-1:1987'])(
    '%s is read as browsers do, with the bytes that windows-1252 lacks',
    (declared) => {
      const bytes = Buffer.from(declaring(declared, 'a\x81\x8d\x8f\x90\x9d d\x92\xd6l'), 'latin1');
      expect(decodeItem(bytes).name).toBe('a\x81\x8d\x8f\x90\x9d d’Öl');
    },
  );

  test.each(['utf-8', 'utf-16le', 'utf-16be'])('a %s mark outranks the declaration and the option', (actual) => {
    const bytes = iconv.encode(declaring('windows-1252', 'Шлем'), actual, { addBOM: true });
    for (const encoding of ['koi8-r', 'utf-16le', 'utf-16be'])
      expect(decodeItem(bytes, { encoding }).name).toBe('Шлем');
  });

  test.each([
    ['ï', 'utf-16le'],
    ['»', 'utf-16be'],
  ])('a note that starts with %s in %s is no mark of UTF-8', (letter, actual) => {
    expect(decodeItem(iconv.encode(`${letter} saved\n${tooltip('<name>Шлем</name>')}`, actual)).name).toBe('Шлем');
  });

  test('the bytes of a mark in a string, which was read as Latin-1, are no mark', () => {
    const misread = Buffer.from(`\ufeff${declaring('UTF-8', 'Épée')}`).toString('latin1');
    expect(thrownBy(() => decodeItem(misread)).message).toContain('"ï»¿" stands outside');
  });

  test('a string is text already, whatever it declares', () => {
    expect(decodeItem(`\ufeff${declaring('windows-1251', 'Épée')}`).name).toBe('Épée');
  });

  test.each([
    ['UTF-8', 'windows-1252'],
    ['UTF-16', 'windows-1252'],
    ['klingon', 'utf-8'],
    ['base64', 'utf-8'],
  ])('declared %s but saved as %s needs the option', (declared, actual) => {
    const bytes = iconv.encode(declaring(declared, 'Épée'), actual);
    expect(thrownBy(() => decodeItem(bytes)).message).toMatch(/error encoding .*encoding option or --encoding/);
    expect(decodeItem(bytes, { encoding: actual }).name).toBe('Épée');
  });

  test.each([
    ['UTF-8 that declares EUC-KR', Buffer.from(declaring('EUC-KR', '모자'))],
    ['Russian UTF-8 that declares GBK', Buffer.from(declaring('GBK', 'Шлем'))],
    ['French UTF-8 that declares GBK', Buffer.from(declaring('GBK', 'Épée'))],
    ['one accent in UTF-8 that declares GBK', Buffer.from(declaring('GBK', 'Bottes à pointes'))],
    ['one character of UTF-8 that declares GBK', Buffer.from(declaring('GBK', '剑'))],
    ['UTF-32', iconv.encode(document(), 'utf-32le', { addBOM: true })],
    ['half a surrogate pair', tooltip('<name>\ud83d</name>')],
  ])('%s is refused', (_, xml) => {
    expect(codesOf(validate(xml))).toEqual(['encoding']);
  });

  test.each(['utf-16le', 'utf-16be'])('%s keeps a real U+FFFD, and is refused at half a character', (actual) => {
    const saved = (name) => iconv.encode(tooltip(`<name>${name}</name>`), actual, { addBOM: true });
    expect(decodeItem(saved('a\ufffd🗡')).name).toBe('a\ufffd🗡');
    for (const half of ['\ud83d', '\udde1'])
      expect(placesOf(validate(saved(`\ufffd\n${half}a`)))).toEqual(['2:1 encoding']);
  });

  test('a bad byte of a code page has its place', () => {
    expect(placesOf(validate(Buffer.from(declaring('EUC-KR', '\xb8\xf0\n\xff'), 'latin1')))).toEqual(['3:1 encoding']);
  });

  test('a bad byte is found past a real U+FFFD', () => {
    const bytes = Buffer.concat([
      Buffer.from('<itemTooltip><name>\ufffd\nШ'),
      Buffer.of(0xe9),
      Buffer.from('</name></itemTooltip>'),
    ]);
    expect(placesOf(validate(bytes))).toEqual(['2:2 encoding']);
  });

  test('a cut inside a character is a cut, and no fault of the encoding', () => {
    expect(codesOf(validate(Buffer.from('<itemTooltip><name>잿').subarray(0, -1)))).toEqual(['malformed']);
  });
});

describe('text', () => {
  test.each([
    ['&#x41;&#66;&apos;&quot;&gt;', 'AB\'">'],
    ['&#38;amp; &amp;#38;', '&amp; &#38;'],
    ['a<![CDATA[ &lt; > <b> ]]><![CDATA[]]]]><![CDATA[>]]>', 'a &lt; > <b> ]]>'],
    ['a<!-- <b> & --> <!-- </itemTooltip> -->b', 'a b'],
    ["a<?note it's </name>?>b", 'ab'],
    ['a<![CDATA[<?xml version="1.0"?></itemTooltip>]]>', 'a<?xml version="1.0"?></itemTooltip>'],
    ['a\r\nb\rc&#13;d', 'a\nb\nc\rd'],
    ['$& $1', undefined],
  ])('%j', (content, name) => {
    const xml = tooltip(`<name>${content}</name>`);
    expect(name === undefined ? codesOf(validate(xml)) : decodeItem(xml, { strict: true }).name).toEqual(
      name ?? ['malformed'],
    );
  });

  test('a long run keeps its references and line ends', () => {
    expect(decodeItem(tooltip(`<name>${'ab&amp;\r\n🗡'.repeat(50_000)}</name>`)).name).toBe('ab&\n🗡'.repeat(50_000));
  });

  test('an attribute reads a literal line end or tab as one space', () => {
    expect(decodeItem(tooltip("<itemSource value='a\r\nb\tc&#9;\"/>'/>")).source.sourceType).toBe('a b c\t"/>');
  });

  test.each(['constructor', '__proto__', 'prototype', 'toString', 'hasOwnProperty'])(
    '%s is a name like any other',
    (name) => {
      const issues = validate(tooltip(`<${name}/><armor ${name}="1">5</armor>`));
      expect(issues.map(({ path }) => path)).toEqual([`/itemTooltip/${name}`, `/itemTooltip/armor/@${name}`]);
    },
  );

  test.each([
    '<!DOCTYPE page SYSTEM "http://localhost/a>b.dtd">',
    '<!DOCTYPE page [<!ENTITY a "]>"><!ENTITY b SYSTEM "file:///absent"><!-- it\'s ] --><!ELEMENT page ANY>]>',
  ])('%s is skipped', (doctype) => {
    expect(validate(doctype + page(tooltip()))).toEqual([]);
  });

  test("a DOCTYPE's entities are never expanded", () => {
    const [issue] = validate(`<!DOCTYPE page [<!ENTITY a "Ash">]>${tooltip('<name>&a;</name>')}`);
    expect(issue).toMatchObject({ code: 'malformed', message: expect.stringContaining('&a;') });
  });
});

describe('a file as people keep it gives the clean Item', () => {
  const clean = fixture('weapon');
  test.each([
    ['blank lines above', `\n \n${clean}`, []],
    ['old Mac line ends', clean.replaceAll('\n', '\r'), []],
    ['a comment below', `${clean}<!-- 0.02 s -->`, []],
    [
      'a schema hint',
      clean.replace(
        '<page',
        '<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="a.xsd"',
      ),
      [],
    ],
    ['a note with signs', `Tom's loot & more, 3 < 4, i=<id>\n${clean}`, ['stray-text']],
    ['a note in a code page', Buffer.concat([Buffer.of(0xd8, 0xeb, 10), Buffer.from(clean)]), ['stray-text']],
    ['a note below', `${clean}Saved on Friday`, ['stray-text']],
    ['HTTP headers', `HTTP/1.1 200 OK\r\nContent-Type: text/xml\r\n\r\n${clean}`, ['stray-text']],
    [
      'a PHP warning with a link',
      `<br />\n<b>Warning</b>: [<a href='f'>f</a>] on line <b>3</b><br />\n${clean.replace(DECLARATION, '')}`,
      ['stray-text'],
    ],
    ["a browser's dashes", clean.replace(/^( *)(<\w[^<]*[^/]>)$/gm, '$1- $2'), ['stray-text']],
    ['lower-cased names', clean.replace(/<\/?\w+| \w+=/g, (name) => name.toLowerCase()), ['wrong-case']],
    ['upper-cased names', clean.replace(/<\/?\w+/g, (name) => name.toUpperCase()), ['wrong-case']],
  ])('%s', (_, xml, codes) => {
    expect(JSON.stringify(decodeItem(xml))).toBe(JSON.stringify(decodeItem(clean)));
    expect([...new Set(codesOf(validate(xml)))]).toEqual(codes);
  });
});

describe('malformed XML', () => {
  test.each([
    ['<itemTooltip>\n<name>a & b</name></itemTooltip>', '2:9', 'write it as &amp;'],
    ['<itemTooltip><name>a &b</name>\n<desc>c;</desc></itemTooltip>', '1:22', 'bare "&"'],
    ['<itemTooltip><name>&#0;</name></itemTooltip>', '1:20', 'no character'],
    ['<itemTooltip><name>&constructor;</name></itemTooltip>', '1:20', 'not one of'],
    ['<itemTooltip><name>a < b</name></itemTooltip>', '1:23', 'write it as &lt;'],
    ['<itemTooltip><source value="a<b"/></itemTooltip>', '1:30', 'write it as &lt;'],
    ['<itemTooltip><source value="a" value="b"/></itemTooltip>', '1:42', 'duplicate attribute: value'],
    ['<itemTooltip><name>\x1b[2J</name></itemTooltip>', '1:20', 'U+001B'],
    ['<itemTooltip><id\ufeff>7</id\ufeff></itemTooltip>', '1:17', 'U+FEFF'],
    ['<itemTooltip><name>a &am', '1:25', 'cut off'],
    [`${tooltip()}\n</page>`, '2:1', 'closes nothing'],
    [`${tooltip()}\n<!-- a`, '2:1', 'cut off'],
    [DECLARATION, '1:1', 'cut off'],
    [`<?xml version=1.0?>${tooltip()}`, '1:1', 'declaration'],
    [' \n', '1:1', 'empty'],
    ['{"id": 7}', '1:1', 'no XML element'],
  ])('%j', (xml, place, words) => {
    const issues = validate(xml);
    expect(placesOf(issues)).toEqual([`${place} malformed`]);
    expect(issues[0].message).toContain(words);
  });
});

describe('what a server left in place of a page', () => {
  const FATAL =
    '<br />\n<b>Fatal error</b>:  Call to undefined function armor() in <b>/var/www/item-tooltip.php</b> on line <b>9</b><br />';

  test.each([FATAL, `${DECLARATION}\n${FATAL}`, `<page><itemTooltips>${FATAL}`])(
    'a fatal error is quoted: %#',
    (xml) => {
      const quoted = '"Fatal error: Call to undefined function armor() in /var/www/item-tooltip.php on line 9"';
      expect(validate(xml)).toMatchObject([{ code: 'malformed', message: expect.stringContaining(quoted) }]);
    },
  );

  test('a chunked body gives no Item, and the headers of a decoded one cost nothing', () => {
    const headers = 'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n';
    expect(thrownBy(() => decodeItem(`${headers}23\r\n${tooltip('<name>A\r\n17\r\nsh</name>')}`)).message).toContain(
      'line break',
    );
    expect(decodeItem(headers + tooltip()).id).toBe(7);
  });
});

describe("a DOCTYPE's attribute default, which is not applied,", () => {
  const under = (subset) => `<!DOCTYPE itemTooltip [\n${subset}]>${tooltip('<durability/>')}`;

  test.each([
    fixture('cases/losses/attribute-default'),
    under('<!ATTLIST durability max CDATA "5">'),
    under("<!ATTLIST durability current CDATA #IMPLIED\n max (4|5) #FIXED '5'>"),
  ])('is an error: %#', (xml) => {
    expect(validate(xml)).toMatchObject([{ code: 'malformed', line: 2, message: expect.stringContaining('default') }]);
    expect(thrownBy(() => decodeItem(xml)).code).toBe('malformed');
  });

  test('is read once it is written into its element', () => {
    expect(validate(under('<!ATTLIST a b CDATA "5">'))[0].message).toContain('write it into each element');
    expect(decodeItem(under('').replace('<durability', '$& max="5"')).maxDurability).toBe(5);
  });

  test.each([
    '<!ATTLIST durability max CDATA #IMPLIED><!ENTITY a "b">',
    '<!-- <!ATTLIST durability max CDATA "5"> -->',
  ])('is not seen in %s', (subset) => {
    expect(validate(under(subset))).toEqual([]);
  });
});

describe('limits', () => {
  test.each([
    ['3,000,000 elements', () => tooltip('<x/>'.repeat(3_000_000))],
    ['300,000 issues', () => tooltip('<x/>'.repeat(300_001))],
    ['300,000 issues', () => tooltip(`<socketData>${'<socket/>'.repeat(300_002)}</socketData>`)],
    ['10,000 attributes', () => `<page ${Array.from({ length: 200_000 }, (_, at) => `a${at}=""`).join(' ')}/>`],
  ])('a flood of more than %s is one error', (words, make) => {
    expect(validate(make())).toMatchObject([{ code: 'limit', message: expect.stringContaining(words) }]);
  });

  test('validate stops at the document that follows 300,000 issues, and says so once', () => {
    const flood = `${tooltip('<x/>'.repeat(150_001))}\n`;
    const sound = `${tooltip()}\n`;
    const issues = validate(flood + flood + sound + sound);
    expect(issues.slice(300_001)).toMatchObject([
      { code: 'unknown-name', line: 2 },
      { code: 'limit', line: 3, message: expect.stringContaining('the input has more than 300,000 issues') },
    ]);
  });

  test('10,000 attributes are read, and 10,001 are not', () => {
    const withAttributes = (count) =>
      `<a ${upTo(count)
        .map((at) => `a${at}=""`)
        .join(' ')}/>`;
    expect([10_000, 10_001].map((count) => checkWellFormed(withAttributes(count))?.code)).toEqual([undefined, 'limit']);
  });

  test('3,000,000 elements are read, and more only with a higher maxBytes', () => {
    const withElements = (count) => `<a>${'<b/>'.repeat(count - 1)}</a>`;
    expect(checkWellFormed(withElements(3_000_000), undefined, 1000)).toBeUndefined();
    expect(checkWellFormed(withElements(3_000_001))?.code).toBe('limit');
    // Its end tag is missing, so that it is checked to its end but never built.
    const flood = `<page>${'<b/>'.repeat(3_300_000)}`;
    expect(codesOf(validate(flood, { maxBytes: 71 * 2 ** 20 }))).toEqual(['malformed']);
    expect(codesOf(validate(flood, { maxBytes: 70 * 2 ** 20 }))).toEqual(['limit']);
  });

  const nested = (depth) => tooltip('<a>'.repeat(depth - 1) + '</a>'.repeat(depth - 1));

  test('64 levels are read, and 65 are not', () => {
    expect([64, 65, 100_000].flatMap((depth) => codesOf(validate(nested(depth))))).toEqual([
      'unknown-name',
      'limit',
      'limit',
    ]);
  });

  test.each([
    ['a string', (text) => text],
    ['UTF-8', (text) => Buffer.from(text)],
    ['UTF-16LE', (text) => iconv.encode(text, 'utf-16le')],
    ['UTF-16BE', (text) => iconv.encode(text, 'utf-16be')],
  ])('maxBytes counts the bytes of each document in %s', (_, save) => {
    const text = tooltip('<name>Шлем</name>');
    const xml = save(text);
    const size = Buffer.byteLength(save(text));
    expect(validate(save(text + text), { maxBytes: size })).toEqual([]);
    expect(validate(xml, { maxBytes: size - 1 })).toMatchObject([
      { code: 'limit', message: expect.stringContaining('--max-bytes') },
    ]);
  });

  test('past 64 MiB a document is skipped and the next one read, unless maxBytes is raised', () => {
    const bytes = Buffer.from(document(`<!--${' '.repeat(70 * 2 ** 20)}-->`) + document('<armor>x</armor>'));
    expect(placesOf(validate(bytes))).toEqual(['2:1 limit', '4:44 invalid-value']);
    expect(placesOf(validate(bytes, { maxBytes: 2 ** 27 }))).toEqual(['4:44 invalid-value']);
  });
});
