import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import {
  ArmoryError,
  bondingNames,
  decodeItem,
  dropRateNames,
  parseItem,
  qualityNames,
  slotNames,
  triggerNames,
  validate,
} from '../../src/index.js';
import { codesOf, document, page, thrownBy, tooltip } from '../support/documents.js';
import { fixture, folderWith } from '../support/files.js';

const DEFAULTS = {
  id: 0,
  name: null,
  icon: null,
  quality: 0,
  bonding: 0,
  classId: 0,
  equipInventoryType: 0,
  equipSubclass: null,
  strength: 0,
  agility: 0,
  stamina: 0,
  intellect: 0,
  spirit: 0,
  armor: 0,
  addedArmor: 0,
  sockets: [],
  maxDurability: 0,
  allowedClasses: [],
  requiredLevel: 0,
  attackPower: 0,
  critRating: 0,
  expertiseRating: 0,
  hasteRating: 0,
  hitRating: 0,
  spellpower: 0,
  resilience: 0,
  spells: [],
  itemSet: null,
  source: null,
};
const NO_DROP = { areaId: 0, areaName: null, creatureId: 0, creatureName: null, difficulty: null, dropRate: 0 };
const EPIC_ARMOR = { ...DEFAULTS, quality: 4, bonding: 1, classId: 4, requiredLevel: 80 };

describe('the reference items', () => {
  test.each([
    {
      id: 41660,
      name: "Deadly Gladiator's Dragonhide Robes",
      icon: 'inv_chest_leather_12',
      equipInventoryType: 20,
      equipSubclass: 'Leather',
      armor: 578,
      agility: 84,
      stamina: 115,
      critRating: 51,
      resilience: 66,
      attackPower: 102,
      sockets: ['Red', 'Yellow'],
      maxDurability: 120,
      allowedClasses: ['Druid'],
      itemSet: {
        name: "Gladiator's Sanctuary",
        items: [],
        bonuses: new Map([
          [2, '+100 resilience rating\n+50 attack power'],
          [4, '15% more movement speed in forms\n+150 attack power'],
        ]),
      },
      source: { ...NO_DROP, sourceType: 'sourceType.pvpReward' },
    },
    {
      id: 40503,
      name: 'Valorous Cryptstalker Tunic',
      icon: 'inv_chest_chain_15',
      equipInventoryType: 5,
      equipSubclass: 'Mail',
      armor: 1286,
      agility: 67,
      stamina: 87,
      intellect: 45,
      hitRating: 44,
      hasteRating: 58,
      attackPower: 170,
      sockets: ['Red', 'Blue'],
      maxDurability: 140,
      allowedClasses: ['Hunter'],
      itemSet: { name: 'Cryptstalker Battlegear', items: [], bonuses: new Map() },
      source: { ...NO_DROP, sourceType: 'sourceType.creatureDrop', creatureName: 'Archavon the Stone Watcher' },
    },
    {
      id: 40526,
      name: 'Gown of the Spell-Weaver',
      icon: 'inv_chest_cloth_73',
      equipInventoryType: 20,
      equipSubclass: 'Cloth',
      armor: 308,
      stamina: 85,
      intellect: 70,
      critRating: 50,
      hitRating: 72,
      spellpower: 110,
      sockets: ['Yellow'],
      maxDurability: 100,
      source: { ...NO_DROP, sourceType: 'sourceType.gameObjectDrop' },
    },
    {
      id: 44006,
      name: 'Obsidian Greathelm',
      icon: 'inv_helmet_95',
      equipInventoryType: 1,
      equipSubclass: 'Plate',
      armor: 1908,
      strength: 98,
      stamina: 145,
      critRating: 76,
      expertiseRating: 59,
      sockets: ['Meta', 'Blue'],
      maxDurability: 100,
      source: { ...NO_DROP, sourceType: 'sourceType.creatureDrop', creatureName: 'Sartharion', difficulty: 'h' },
    },
  ])('$id $name', (facts) => {
    expect(parseItem(`fixtures/${facts.id}.xml`)).toStrictEqual({ ...EPIC_ARMOR, ...facts });
  });
});

describe('the Item', () => {
  test('has every default, in order', () => {
    const item = decodeItem('<itemTooltip><itemLevel>1</itemLevel></itemTooltip>');
    expect(Object.entries(item)).toStrictEqual(Object.entries(DEFAULTS));
  });

  test('has the defaults of its parts', () => {
    expect(decodeItem(tooltip('<spellData><spell/></spellData><setData/><itemSource/>'))).toMatchObject({
      spells: [{ trigger: 0, desc: null }],
      itemSet: { name: null, items: [], bonuses: new Map() },
      source: { sourceType: null, ...NO_DROP },
    });
  });

  test('holds spells and a whole creature drop', () => {
    const { spells, source, spirit } = parseItem('fixtures/weapon.xml');
    expect(spirit).toBe(-8);
    expect(spells).toEqual([
      { trigger: 2, desc: 'Sets the target alight for 90 Fire damage over 6 sec.' },
      { trigger: 0, desc: 'Lights the way home.' },
    ]);
    expect(JSON.stringify(source)).toBe(
      '{"sourceType":"sourceType.creatureDrop","areaId":9001,"areaName":"Ash Vale","creatureId":9002,"creatureName":"The Lantern-Keeper","difficulty":"h","dropRate":3}',
    );
  });

  test('of a recipe takes nothing from what the recipe makes', () => {
    expect(parseItem('fixtures/recipe.xml')).toMatchObject({
      name: 'Pattern: Ashen Cap',
      stamina: 0,
      armor: 0,
      requiredLevel: -1,
    });
  });

  test('gives set bonuses as an object in JSON', () => {
    expect(JSON.stringify(parseItem('fixtures/set.xml').itemSet.bonuses)).toBe(
      '{"2":"+20 Fire Resistance.","3":"You leave no footprints."}',
    );
  });

  test.each([
    ['<name> Ash \n</name><icon/>', { name: 'Ash', icon: '' }],
    ['<armor armorBonus="1"/>', { armor: 0, addedArmor: 1 }],
    ['<bonusSpirit>-0</bonusSpirit><bonusAgility> </bonusAgility>', { spirit: 0, agility: 0 }],
    ['<bonusResilienceRating/><bonusResilience>12</bonusResilience>', { resilience: 12 }],
    ['<bonusResilience>12</bonusResilience><bonusResilienceRating>0</bonusResilienceRating>', { resilience: 0 }],
    ['<source value="b"/><itemSource value="a"/>', { source: { sourceType: 'a' } }],
  ])('of %j', (content, fields) => {
    expect(decodeItem(tooltip(content))).toMatchObject(fields);
  });

  test('has names for its codes', () => {
    const { quality, bonding, equipInventoryType, spells, source } = parseItem('fixtures/weapon.xml');
    const names = [
      qualityNames[quality],
      bondingNames[bonding],
      slotNames[equipInventoryType],
      triggerNames[spells[0].trigger],
      dropRateNames[source.dropRate],
    ];
    expect(names).toEqual(['Legendary', 'Binds when picked up', 'Two-Hand', 'Chance on hit', '15-24%']);
  });
});

describe('parseItem', () => {
  test('takes a URL, a gzipped file, and a place in map', () => {
    const gzipped = join(folderWith({ 'a.xml.gz': gzipSync(fixture('korean')) }), 'a.xml.gz');
    const items = [pathToFileURL('fixtures/russian.xml'), gzipped].map(parseItem);
    expect(items.map(({ name }) => name)).toEqual(['Пепельный шлем', '잿빛 모자']);
  });

  test.each([
    ['fixtures/absent.xml', 'unreadable', 'no such file'],
    ['fixtures', 'unreadable', 'folder'],
    ['fixtures/info/cleaver.xml', 'wrong-document', /item-info page.*tooltip/],
    ['fixtures/cases/two-documents.xml', 'many-items', 'readDump'],
  ])('refuses %s as %s', (file, code, message) => {
    const error = thrownBy(() => parseItem(file));
    expect(error).toBeInstanceOf(ArmoryError);
    expect(error.issues).toMatchObject([{ code, file, severity: 'error' }]);
    expect(error.message).toMatch(message);
  });

  test('refuses a cut-off gzip file', () => {
    const folder = folderWith({ 'a.gz': gzipSync(document()).subarray(0, -3) });
    expect(thrownBy(() => parseItem(join(folder, 'a.gz'))).code).toBe('malformed');
  });
});

describe('decodeItem', () => {
  test.each([
    ['<itemTooltip><id/><name> </name><equipData/></itemTooltip>', 'no-item'],
    ['<itemTooltip><unheardOf>3</unheardOf></itemTooltip>', 'no-item'],
    [page(`<comparisonTooltips>${tooltip()}</comparisonTooltips>`), 'no-item'],
    ['<page/>', 'no-item'],
    [page(tooltip(), tooltip()), 'many-items'],
    [page(tooltip(), tooltip('<armor>x</armor>')), 'invalid-value'],
    [`${tooltip()}<armor>5</armor>`, 'wrong-document'],
    [tooltip('<name>Cap <b>of</b> Ash</name>'), 'invalid-value'],
    [tooltip('<armor>1<x/>2</armor>'), 'invalid-value'],
  ])('refuses %s as %s', (xml, code) => {
    expect(thrownBy(() => decodeItem(xml)).code).toBe(code);
  });

  test.each([
    ['<unheardOf/>', 'unknown-name'],
    ['<NAME>a</NAME>', 'wrong-case'],
    ['<setData><item name="a"/><name/></setData>', 'out-of-order'],
    ['-<icon/>', 'stray-text'],
  ])('tells of %s as %s, and refuses it when strict', (content, code) => {
    const told = [];
    expect(decodeItem(tooltip(content), { onIssue: (issue) => told.push(issue) }).id).toBe(7);
    expect(told).toMatchObject([{ code, severity: 'warning' }]);
    expect(thrownBy(() => decodeItem(tooltip(content), { strict: true })).issues).toMatchObject([
      { code, severity: 'error' },
    ]);
  });

  test('puts the cause first among the issues of its error', () => {
    const error = thrownBy(() => decodeItem(tooltip('<unheardOf/><armor>x</armor>')));
    expect(codesOf(error.issues)).toEqual(['invalid-value', 'unknown-name']);
  });
});

describe('the awkward cases', () => {
  const cases = ['', 'clones/'].flatMap((folder) =>
    Object.entries(JSON.parse(readFileSync(`fixtures/cases/${folder}cases.json`, 'utf8')))
      .filter(([, { error }]) => error !== 'any')
      .map(([name, wanted]) => [folder + name, wanted]),
  );

  test.each(cases)('%s', (name, { item, error, issues = [error], line, names }) => {
    const file = `fixtures/cases/${name}`;
    expect(codesOf(validate(readFileSync(file)))).toEqual(issues);
    if (item) {
      const parsed = JSON.parse(JSON.stringify(parseItem(file)));
      const listed = Object.keys(item).map((field) => [field, parsed[field]]);
      expect(Object.fromEntries(listed)).toEqual(item);
    } else if (error) {
      const [first] = thrownBy(() => parseItem(file)).issues;
      expect(first).toMatchObject({ code: error, file, line: line ?? expect.any(Number) });
      if (names) expect(first.message).toContain(names);
    }
  });
});
