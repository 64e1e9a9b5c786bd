import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { Project } from 'ts-morph';
import { expect, test } from 'vitest';
import { classNames, decodeItem, itemFromJson, itemToJson, parseItem } from '../../src/index.js';
import { armoryItem, jsonLinesOf } from '../support/command.js';
import { tooltip } from '../support/documents.js';
import { xmlFilesIn } from '../support/files.js';

const schema = JSON.parse(readFileSync('schema/item.schema.json', 'utf8'));
const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);
const SET = tooltip('<setData><setBonus threshold="4" desc="b"/><setBonus threshold="-2" desc="a"/></setData>');

test('a copied Item keeps its bonuses on the way to JSON and back', () => {
  const text = JSON.stringify(itemToJson(structuredClone(decodeItem(SET))));
  expect(text).toContain('"bonuses":{"4":"b","-2":"a"}');
  const item = itemFromJson(JSON.parse(text));
  expect([...item.itemSet.bonuses]).toEqual([
    [4, 'b'],
    [-2, 'a'],
  ]);
  expect(JSON.stringify(item)).toBe(text);
});

test.each([...xmlFilesIn('fixtures')])('the JSON of %s is what parse prints, and passes the schema', async (file) => {
  const { stdout } = await armoryItem(['parse', file]);
  const item = parseItem(file);
  expect(`${JSON.stringify(itemToJson(item))}\n`).toBe(stdout);
  expect(itemFromJson(JSON.parse(stdout))).toStrictEqual(item);
  expect(isValid(JSON.parse(stdout))).toBe(true);
});

test('what the first release printed is read, and passes the schema', () => {
  const stored = jsonLinesOf(readFileSync('test/released/stored/items.ndjson', 'utf8'));
  expect(stored.map(itemFromJson).map(itemToJson)).toEqual(stored);
  expect(stored.map((json) => isValid(json))).toEqual([true, true, true]);
});

test.each([
  [() => itemFromJson(JSON.stringify(decodeItem(SET))), 'the argument is a string; expected an ItemJson'],
  [() => itemFromJson([]), 'the argument is an Array'],
  [() => itemFromJson(decodeItem(SET)), 'itemSet.bonuses is a Map'],
  [() => itemToJson(undefined), 'the argument is undefined; expected an Item'],
  [() => itemToJson(itemToJson(decodeItem(SET))), 'itemSet.bonuses is an Object'],
])('a wrong argument is named: %#', (act, words) => {
  expect(act).toThrow(words);
});

test('the schema says what the type ItemJson says', () => {
  const project = new Project({ compilerOptions: { strict: true, types: [], target: 99 } });
  const declaration = project.addSourceFileAtPath('dist/types/src/armory/item-json.d.ts').getInterface('ItemJson');

  function schemaOf(type) {
    const bare = type.getNonNullableType();
    if (type.isNullable()) return { ...schemaOf(bare), type: [schemaOf(bare).type, 'null'] };
    if (type.isString()) return { type: 'string' };
    if (type.isNumber()) return { type: 'integer' };
    if (type.isArray()) return { type: 'array', items: schemaOf(type.getArrayElementType()) };
    if (type.getStringIndexType()) return { type: 'object', additionalProperties: schemaOf(type.getStringIndexType()) };
    const members = type.getProperties().map((each) => [each.getName(), schemaOf(each.getTypeAtLocation(declaration))]);
    const properties = Object.fromEntries(members);
    return { type: 'object', properties, required: Object.keys(properties).sort(), additionalProperties: false };
  }

  const comparable = JSON.stringify(schema, (key, value) => {
    if (['$schema', 'title', 'description', 'propertyNames'].includes(key)) return undefined;
    return key === 'required' ? value.toSorted() : value;
  });
  expect(JSON.parse(comparable)).toEqual(schemaOf(declaration.getType()));
});

test('the schema refuses a bonus that no number of pieces names', () => {
  const json = itemToJson(decodeItem(SET));
  expect(isValid(json)).toBe(true);
  expect(isValid({ ...json, itemSet: { ...json.itemSet, bonuses: { two: 'a' } } })).toBe(false);
});

test('classNames names the class of an item', () => {
  expect(classNames[parseItem('fixtures/weapon.xml').classId]).toBe('Weapon');
});
