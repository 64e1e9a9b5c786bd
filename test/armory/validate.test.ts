import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readPage } from '../../src/armory/read-page.js';
import { ArmoryError, decode, decodeItem, validate } from '../../src/index.js';
import { seeded } from '../support/arbitraries.js';
import { codesOf, document, page, placesOf, thrownBy, tooltip } from '../support/documents.js';
import { edited } from '../support/edits.js';
import { fixture } from '../support/files.js';
import { documentOf, load } from '../support/growth.js';
import { isValidForLibxml2, libxml2With } from '../support/libxml2.js';
import { FIXED_SCHEMA, IS_SCHEMA_UNEDITED } from '../support/schemas.js';

const VALID = ['41660', '40503', '40526', '44006', 'weapon', 'recipe', 'set', 'russian', 'korean', 'info/cleaver'].map(
  fixture,
);

describe('decode', () => {
  test('wraps each bare root, and keeps white space and empty numbers', () => {
    const bare = tooltip('<name> Ash </name><armor armorBonus="1"/>');
    const wanted = { itemTooltips: { itemTooltip: [{ id: 7, name: ' Ash ', armor: { value: null, armorBonus: 1 } }] } };
    for (const xml of [bare, `<itemTooltips>${bare}</itemTooltips>`, page(bare)]) {
      expect(decode(xml)).toStrictEqual(wanted);
    }
  });

  test('reads an item-info page', () => {
    const [item] = decode(fixture('info/cleaver')).itemInfo.item;
    expect(item.cost).toEqual({ sellPrice: 120500, token: [{ count: 3, icon: 'inv_misc_coin_01', id: 900010 }] });
    expect(item.plansFor.spell[0].item).toEqual([{ id: 900011, name: 'Spare Wick', quality: 1 }]);
  });

  test('gives a page with no item as it is, and tells of it', () => {
    const told = [];
    expect(decode(page(), { onIssue: (issue) => told.push(issue) })).toEqual({ itemTooltips: {} });
    expect(codesOf(told)).toEqual(['no-item']);
  });

  test.each([
    [document() + document(), 'many-items'],
    ['<page><errorhtml/></page>', 'wrong-document'],
    [tooltip('<armor>x</armor>'), 'invalid-value'],
  ])('refuses %j', (xml, code) => {
    expect(thrownBy(() => decode(xml)).code).toBe(code);
  });
});

describe('issues', () => {
  const lines = [
    '<page><itemTooltips><itemTooltip><id>1</id></itemTooltip>',
    '<itemTooltip><name>잿🗡</name><armor a=\'armorBonus="1"\'',
    '  armorBonus="x">1,286</armor> <!-- <id> --> stray',
    '<socketData><socket color="Red"/><socket/></socketData><name/>',
    '</itemTooltip></itemTooltips></page>',
  ];
  const path = '/page/itemTooltips/itemTooltip[2]';

  test.each(['\n', '\r\n', '\r'])('come all at once, each with its place, where lines end in %j', (end) => {
    expect(
      validate(Buffer.from(lines.join(end))).map(({ line, column, code, path }) => [line, column, code, path]),
    ).toEqual([
      [2, 29, 'invalid-value', `${path}/armor`],
      [2, 36, 'unknown-name', `${path}/armor/@a`],
      [3, 3, 'invalid-value', `${path}/armor/@armorBonus`],
      [3, 46, 'stray-text', path],
      [4, 34, 'missing', `${path}/socketData/socket[2]`],
      [4, 56, 'repeated', `${path}/name[2]`],
    ]);
  });

  test('have their place in the file, not in their document', () => {
    const faulty = tooltip('<name>Шлем</name><unheardOf/>');
    expect(placesOf(validate(Buffer.from(`\ufeff${faulty}${faulty}\r\n\r\nШ ${faulty}`)))).toEqual([
      '1:41 unknown-name',
      '1:107 unknown-name',
      '3:1 stray-text',
      '3:43 unknown-name',
    ]);
  });

  test.each([
    ['<armor>1,286</armor>', 'itemTooltip/armor is "1,286"; expected a whole number such as 1286'],
    ['<armor>3000000000</armor>', 'itemTooltip/armor is "3000000000"; expected at most 2147483647'],
    ['<damageData><dps>Infinity</dps></damageData>', 'damageData/dps is "Infinity"; expected a number such as 3.6'],
    ['<setData><setBonus desc="a"/></setData>', 'setData/setBonus lacks the attribute threshold'],
    ['<bonusStamnia>1</bonusStamnia>', 'itemTooltip/bonusStamnia is not in the schema; did you mean bonusStamina?'],
    ['<durability mx="1"/>', 'durability/@mx is not in the schema; did you mean max?'],
    ['<unheardOf/>', 'itemTooltip/unheardOf is not in the schema; validate --suggest prints a declaration for it'],
    ['<armor>\u009b2J\u202e</armor>', 'itemTooltip/armor is "\\u009b2J\\u202e"; expected a whole number such as 1286'],
  ])('%j', (content, message) => {
    expect(validate(tooltip(content))).toMatchObject([{ message, severity: 'error' }]);
  });

  test.each([
    ['<page><tabInfo/><characterInfo/></page>', 'warning', 'character sheet'],
    ['<page><guildInfo/></page>', 'warning', 'guild page'],
    ['<page><errorhtml/></page>', 'warning', 'error page'],
    ['<page requestUrl="/arena-ladder.xml"><arenaLadder/></page>', 'warning', 'another Armory page'],
    ['<page><title/></page>', 'error', '<title>'],
    [`<items>${tooltip()}</items>`, 'error', '<items>'],
    ['<HTML><p>a & b', 'error', 'HTML'],
  ])('%s is a wrong document: %s', (xml, severity, words) => {
    expect(validate(xml)).toMatchObject([
      { code: 'wrong-document', severity, message: expect.stringContaining(words) },
    ]);
  });
});

describe('with libxml2 as the judge', () => {
  const isValid = (xml) => validate(xml).every(({ code }) => code === 'no-item');

  test('the fixtures are valid', () => {
    for (const xml of VALID) expect([validate(xml), isValidForLibxml2(xml)]).toEqual([[], true]);
  });

  function expectSameVerdicts(issuesOf) {
    const judge = libxml2With(FIXED_SCHEMA);
    const verdicts = new Set();
    const property = fc.property(edited(VALID), (xml) => {
      // White space in an element without content is a deliberate difference.
      fc.pre(!/"> <\//.test(xml));
      const verdict = issuesOf(xml).every(({ code }) => code === 'no-item');
      verdicts.add(verdict);
      expect(verdict, xml).toBe(judge(xml));
    });
    fc.assert(property, seeded(3000));
    expect(verdicts.size).toBe(2);
  }

  test('edited documents get the same verdict by the fixed schema', () => {
    const schema = load(FIXED_SCHEMA);
    expectSameVerdicts((xml) => readPage(documentOf(xml, schema), { schema, strict: true }).faults);
  });

  // A grown schema has marks that libxml2 ignores.
  test.skipIf(!IS_SCHEMA_UNEDITED)('and from validate itself', () => {
    expectSameVerdicts(validate);
  });

  test.each([
    ['several documents', document() + document(), true],
    ['white space above the declaration', `\n${document()}`, true],
    ['white space in an element without content', tooltip('<durability> </durability>'), true],
    ['a faulty comment outside the root', `<!-- a -- b -->${tooltip()}`, true],
    ['an entity from a DOCTYPE', `<!DOCTYPE itemTooltip [<!ENTITY a "1">]>${tooltip('<source value="&a;"/>')}`, false],
    ['UTF-8 that declares Latin-1', Buffer.from(document('<name>é</name>').replace('UTF-8', 'ISO-8859-1')), false],
    ['xsi:type', tooltip('<armor xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="Armor"/>'), false],
  ])('a deliberate difference: %s', (_, xml, ours) => {
    expect([isValid(xml), isValidForLibxml2(xml)]).toEqual([ours, !ours]);
  });
});

describe('bad input', () => {
  const bareRecipe = /<itemTooltip>.*<\/itemTooltip>/s.exec(fixture('recipe'))[0].replace(/^ +/gm, '');

  test.each([
    ['a page', Buffer.from(fixture('korean').trimEnd())],
    ['a bare recipe', Buffer.from(bareRecipe)],
    ['UTF-16', Buffer.from(`\ufeff${tooltip('<name>🗡</name>')}`, 'utf16le')],
  ])('%s cut at any byte yields no Item', (_, bytes) => {
    for (let length = 0; length < bytes.length; length++) {
      expect(thrownBy(() => decodeItem(bytes.subarray(0, length)))).toBeInstanceOf(ArmoryError);
    }
  });

  test('arbitrary bytes yield only an ArmoryError', () => {
    const pieces = [
      '<',
      '>',
      '</',
      '/>',
      '<?',
      '?>',
      '<?xml ',
      '<!--',
      '-->',
      '<![CDATA[',
      ']]>',
      '<!DOCTYPE ',
      '[',
      '"',
      '&',
      ';',
      '=',
      ' ',
      '\n',
      '<page>',
      '</page>',
      '<itemTooltip>',
      '</itemTooltip>',
      '\xff\xfe',
      '\xef\xbb\xbf',
      '\0',
    ];
    const soup = fc
      .string({ unit: fc.constantFrom(...pieces), maxLength: 12 })
      .map((text) => Buffer.from(text, 'latin1'));
    const property = fc.property(fc.oneof(fc.uint8Array(), soup), (bytes) => {
      expect(thrownBy(() => decodeItem(bytes))).toBeInstanceOf(ArmoryError);
      expect(validate(bytes)).not.toEqual([]);
    });
    fc.assert(property, seeded(5000));
  });
});
