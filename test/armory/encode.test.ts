import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { validators } from '../../generated/validator.js';
import { decode, encode } from '../../src/index.js';
import { awkwardText, seeded } from '../support/arbitraries.js';
import { thrownBy } from '../support/documents.js';
import { isValidForLibxml2 } from '../support/libxml2.js';

const schema = JSON.parse(readFileSync('generated/armory.schema.json', 'utf8'));
const pageOf = (tooltip) => ({ itemTooltips: { itemTooltip: [tooltip] } });

test("writes the Armory's XML, in the schema's order", () => {
  const tooltip = {
    id: 7,
    icon: undefined,
    armor: { value: null },
    setData: { setBonus: [{ desc: 'a\n"b"', threshold: 2 }], item: [], name: 'A & B' },
  };
  expect(encode({ lang: 'en_us', ...pageOf(tooltip) })).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<page lang="en_us">
  <itemTooltips>
    <itemTooltip>
      <id>7</id>
      <armor/>
      <setData>
        <name>A &amp; B</name>
        <setBonus threshold="2" desc="a&#10;&quot;b&quot;"/>
      </setData>
    </itemTooltip>
  </itemTooltips>
</page>
`);
});

const TOOLTIP = '/page/itemTooltips/itemTooltip[1]';

test.each([
  [pageOf({ id: '7' }), 'invalid-value', `${TOOLTIP}/id`],
  [pageOf({ id: Number.NaN }), 'invalid-value', `${TOOLTIP}/id`],
  [pageOf({ armor: 5 }), 'invalid-value', `${TOOLTIP}/armor`],
  [pageOf({ unheardOf: 1 }), 'unknown-name', TOOLTIP],
  [pageOf({ socketData: { socket: [{}] } }), 'missing', `${TOOLTIP}/socketData/socket[1]`],
  [pageOf({ name: 'a\x1b' }), 'invalid-value', `${TOOLTIP}/name`],
  [pageOf({ source: { value: '\ud83d' } }), 'invalid-value', `${TOOLTIP}/source/@value`],
  [{ itemTooltips: {}, itemInfo: {} }, 'repeated', '/page/itemInfo'],
  [null, 'invalid-value', '/page'],
])('refuses %j', (page, code, path) => {
  expect(thrownBy(() => encode(page)).issues).toMatchObject([{ code, path }]);
});

test('refuses a tree that holds itself', () => {
  const tooltip = { spellData: { spell: [{}] } };
  tooltip.spellData.spell[0].itemTooltip = tooltip;
  expect(thrownBy(() => encode(pageOf(tooltip))).code).toBe('limit');
});

/** Values of a part of the published JSON Schema. */
function valuesOf(part, depth) {
  const { type, items, properties, required = [] } = part.$ref ? schema.definitions[part.$ref.split('/').pop()] : part;
  if (type === 'string') return awkwardText;
  if (type === 'array') return fc.array(valuesOf(items, depth), { minLength: 1, maxLength: 2 });
  if (type === 'object') {
    const fields = Object.entries(properties).filter(
      ([key]) => key !== '$order' && (depth > 0 || required.includes(key)),
    );
    const values = Object.fromEntries(fields.map(([key, field]) => [key, valuesOf(field, depth - 1)]));
    return fc.record(values, { requiredKeys: required, noNullPrototype: true });
  }
  const decimal = fc.oneof(fc.double({ min: 0.001, max: 1e6, noNaN: true }), fc.constantFrom(1e-7, 1e21, -2.5));
  const number = type.includes('integer') ? fc.integer() : decimal;
  return type.includes('null') ? fc.option(number) : number;
}

test('any valid tree comes back the same, and libxml2 accepts it', () => {
  const matchesSchema = new Ajv({ strict: false }).compile(schema);
  const { itemTooltips, itemInfo } = schema.definitions.Page.properties;
  const page = fc.oneof(
    valuesOf(itemTooltips, 5).map((value) => ({ itemTooltips: value })),
    valuesOf(itemInfo, 4).map((value) => ({ itemInfo: value })),
  );
  const property = fc.property(page, (tree) => {
    const xml = encode(tree);
    expect(decode(Buffer.from(xml), { strict: true })).toStrictEqual(tree);
    expect([isValidForLibxml2(xml), matchesSchema(tree)]).toEqual([true, true]);
  });
  fc.assert(property, seeded(60));
});

test('the compiled validator agrees with a stock ajv on the published JSON Schema', () => {
  const stock = new Ajv({ strict: false, allErrors: true }).compile(schema);
  const ours = validators.get('Page');
  const placesOf = ({ errors }) =>
    (errors ?? []).map(({ instancePath, params }) => instancePath + JSON.stringify(params)).sort();
  const containersIn = (value) =>
    typeof value === 'object' && value ? [value, ...Object.values(value).flatMap(containersIn)] : [];
  const junk = fc.constantFrom(null, 'x', 1.5, 2 ** 32, true, [], {}, [{}], undefined);
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(),
    fc.constantFrom(undefined, undefined, undefined, 'unheardOf', 'itemInfo'),
    junk,
  );
  const verdicts = new Set();
  const property = fc.property(
    valuesOf(schema.definitions.Page, 5),
    fc.array(edit, { maxLength: 3 }),
    (original, edits) => {
      const tree = structuredClone(original);
      for (const [nthContainer, nthKey, newKey, value] of edits) {
        const containers = containersIn(tree);
        const container = containers[nthContainer % containers.length];
        const keys = Object.keys(container);
        container[newKey ?? keys[nthKey % keys.length] ?? 'id'] = structuredClone(value);
      }
      const json = JSON.parse(JSON.stringify(tree));
      verdicts.add(stock(json));
      expect([ours(json), placesOf(ours)]).toEqual([stock(json), placesOf(stock)]);
    },
  );
  fc.assert(property, seeded(150));
  expect(verdicts.size).toBe(2);
});
