import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { XmlElement } from '../../src/element/index.js';
import { decode, decodeItem, readDump, toItem } from '../../src/index.js';
import { collect, thrownBy } from '../support/documents.js';
import { fixture, xmlFilesIn } from '../support/files.js';
import { growFrom } from '../support/growth.js';
import { codecFor } from '../support/schemas.js';

const XML = fixture('40503');
const PAGE = decode(XML);
const [TOOLTIP] = PAGE.itemTooltips.itemTooltip;
const INFO = decode(fixture('info/cleaver'));
const [ENTRY] = await collect(readDump(['fixtures/40503.xml']));

test.each([
  ['a page', PAGE, 'has the key "'],
  ['a page without an item', { lang: 'en_us' }, 'has the key "lang"'],
  ['what holds the list', PAGE.itemTooltips, 'has the key "itemTooltip"'],
  ['the list', PAGE.itemTooltips.itemTooltip, 'is an Array'],
  ['an item-info page', INFO, 'has the key "'],
  ['its content', INFO.itemInfo, 'has the key "item"'],
  ['its item', { id: 7, name: 'Ash', icon: 'a', quality: 4 }, 'has the key "quality"'],
  ["a generated decoder's result", { page: PAGE }, 'has the key "page"'],
  ['an entry of a dump', ENTRY, 'has the key "'],
  ['an Item', decodeItem(XML), 'has the key "quality"'],
  ['a creature', { id: 7, name: 'Orla', area: 'Ash Vale' }, 'has the key "area"'],
  ['a token', { id: 7, icon: 'a', count: 3 }, 'has the key "count"'],
  ['a set', { name: 'Ash', setBonus: [] }, 'has the key "setBonus"'],
  ['a set bonus', { desc: 'Ash', threshold: 2 }, 'has the key "threshold"'],
  ['a wrapped tooltip', { tooltip: TOOLTIP }, `has keys such as "tooltip", but none of a tooltip's`],
  ['a part of a tooltip', TOOLTIP.equipData, 'has the key "inventoryType"'],
  ['only unknown keys', { unheardOf: { value: 3 } }, "none of a tooltip's"],
  ['a stream', Readable.from([XML]), "none of a tooltip's"],
  ['XML', XML, 'is a string'],
  ['bytes', Buffer.from(XML), 'is a Uint8Array'],
  ['an element', XmlElement.parse(XML), 'XmlElement'],
  ['a Promise', Promise.resolve(TOOLTIP), 'Await it first'],
  ['an id', 40503, 'is a number'],
  ['null', null, 'is null'],
  ['nothing', undefined, 'is undefined'],
])('%s is refused, with what to pass', (_, argument, found) => {
  const error = thrownBy(() => toItem(argument));
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toContain(found);
  expect(error.message).toContain('expected one tooltip, such as decode(xml).itemTooltips.itemTooltip[0]');
});

test.each([
  [{ bonusStamina: { value: 40 } }, 'bonusStamina is an Object; expected a number'],
  [{ bonusStamina: [40] }, 'bonusStamina is an Array; expected a number'],
  [{ id: '7' }, 'id is a string; expected a number'],
  [{ name: { value: 'Cap' } }, 'name is an Object; expected a string'],
  [{ armor: [{ value: 3 }] }, 'armor is an Array; expected an object'],
  [{ armor: { value: '3' } }, 'armor.value is a string; expected a number'],
  [{ socketData: { socket: { color: 'Red' } } }, 'socketData.socket is an Object; expected an array'],
  [{ spellData: { spell: [{}, { trigger: {} }] } }, 'spellData.spell[1].trigger is an Object; expected a number'],
  [{ armor: 3 }, 'armor is a number; expected an object'],
])('a value of another shape is named: %#', (tooltip, words) => {
  const error = thrownBy(() => toItem(tooltip));
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toContain(`itemTooltip.${words}`);
});

test('the tooltip of a grown decoder is sent to decodeItem, which reads it', async () => {
  const xml = fixture('cases/advice/attribute-on-a-stat');
  const { schema } = await growFrom([xml]);
  const { itemTooltip } = codecFor(schema, readFileSync).decode(xml);
  expect(() => toItem(itemTooltip)).toThrow('pass its XML to decodeItem');
  expect(decodeItem(xml).stamina).toBe(40);
});

test("a grown tooltip with another element's key is read by both ways out", async () => {
  const xml = '<itemTooltip><id>7</id><level>80</level></itemTooltip>';
  const { schema } = await growFrom([xml]);
  const { itemTooltip } = codecFor(schema, readFileSync).decode(xml);
  expect(() => toItem(itemTooltip)).toThrow(/the key "level".*leave that key out, or pass its XML to decodeItem/);
  const { level: _, ...rest } = itemTooltip;
  expect(toItem(rest).id).toBe(7);
  expect(decodeItem(xml).id).toBe(7);
});

test.each([
  ['no value', {}, 0],
  ['an unknown key', { id: 7, unheardOf: { value: 3 } }, 7],
  ['only a name', { name: 'Ash' }, 0],
  ['its values in its prototype', Object.assign(Object.create({ id: 7 }), { file: 'a.xml' }), 7],
  ['null for a value', { id: 7, name: null, armor: null }, 7],
  ['another shape where the Item takes nothing', { id: 7, itemLevel: [1], durability: { current: {} } }, 7],
  ['no prototype', Object.assign(Object.create(null), { id: 7 }), 7],
  ["another realm's", runInNewContext('({ id: 7, socketData: { socket: [] } })'), 7],
  ['frozen parts', Object.freeze({ id: 7, armor: Object.freeze({ value: 1 }) }), 7],
])('a tooltip may have %s', (_, tooltip, id) => {
  expect(toItem(tooltip)).toMatchObject({ id, stamina: 0 });
});

test.each(xmlFilesIn('fixtures'))('the tooltip of %s gives the Item of its XML', (file) => {
  const xml = readFileSync(file);
  expect(toItem(decode(xml).itemTooltips.itemTooltip[0])).toEqual(decodeItem(xml));
});
