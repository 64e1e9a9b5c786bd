import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { validate } from '../../src/index.js';
import { armoryItem } from '../support/command.js';
import { tooltip } from '../support/documents.js';
import { fixture, folderWith } from '../support/files.js';
import { growFrom } from '../support/growth.js';
import { changedSchema, codecFor, complex, FIXED_SCHEMA, schemaWith } from '../support/schemas.js';

const PROMISE = 'validate --suggest prints a declaration for it';
const REASON = 'declares nothing from this document until it is mended, since it is broken in another place';
const BROKEN = fixture('cases/advice/unknown-in-a-broken-page');

const suggest = async (input, schema, ...flags) =>
  (await armoryItem(['validate', '--suggest', '--schema', schema, ...flags, '-'], { input })).stdout;

test.each([
  ['a lost value', BROKEN, BROKEN.replace(/<inventoryType>.*<\/inventoryType>/, '<equipData>$&</equipData>')],
  ['stray text that is no note', `b'${tooltip("<luck>1</luck><name>a\\'s</name>")}'`, tooltip('<luck>1</luck>')],
])('beside %s, a name is promised no declaration until the page is mended', async (_, broken, mended) => {
  for (const flags of [[], ['--write', folderWith()], ['--format', 'json']]) {
    const report = await suggest(broken, FIXED_SCHEMA, ...flags);
    expect(report).toContain(`itemTooltip/luck is not in the schema; validate --suggest ${REASON}`);
    expect(report).not.toContain(PROMISE);
  }
  const report = await suggest(mended, FIXED_SCHEMA);
  expect(report).toContain(PROMISE);
  expect(report).toContain('<xs:element name="luck"');
});

test('the library and a generated decoder say the same', () => {
  const xml = BROKEN.replaceAll('luck', 'unheardOf');
  expect(validate(xml)[0].message).toContain(REASON);
  expect(codecFor(FIXED_SCHEMA, readFileSync).validate(xml)[0].message).toContain(REASON);
});

/** Does with the text of a schema what a suggestion says, for the element `luck`. */
function pasted(xsd, { advice, declaration }) {
  const LUCK = /^( *)<xs:element name="luck"(?:[^>]*\/>|.*?^\1<\/xs:element>)/ms;
  if (advice.startsWith('Put this in place of the declaration of luck.')) return xsd.replace(LUCK, () => declaration);
  const [, kind = 'xs:complexType'] = /^Put it (?:last )?in (?:its (xs:\w+)|the type)\.$/.exec(advice);
  return xsd.replace(LUCK, (luck) => {
    const end = luck.lastIndexOf(`</${kind}>`);
    expect(end, `${advice} in ${luck}`).not.toBe(-1);
    return luck.slice(0, end) + declaration + luck.slice(end);
  });
}

async function expectAcceptedOncePasted(suggestion, schema, input) {
  writeFileSync(schema, pasted(readFileSync(schema, 'utf8'), suggestion));
  expect(await armoryItem(['validate', '--schema', schema, '-'], { input })).toMatchObject({ status: 0 });
}

const guessed = (folder) => /<luck>.*<\/luck>/.exec(fixture(`cases/advice/child-of-a-guess/${folder}/a`))[0];

test.each([
  ['a number', guessed(1), guessed(2)],
  ['text', '<luck>good</luck>', '<luck>very <charm>1</charm></luck>'],
  ['text with an attribute', '<luck a="1">good</luck>', '<luck><charm/></luck>'],
  ['nothing', '<luck/>', '<luck><charm/></luck>'],
  ['white space', '<luck> </luck>', '<luck><charm/></luck>'],
  ['an element', '<luck><a/></luck>', '<luck><charm/></luck>'],
  ['an element, and now text too', '<luck><a/></luck>', '<luck>very <charm/></luck>'],
])('a new child of a guess that held %s belongs in it, and can be pasted as told', async (_, first, second) => {
  const { schema } = await growFrom([tooltip(first)]);
  expect(await suggest(tooltip(second), schema)).toContain('It belongs in the element ItemTooltip/luck, in ');
  expect(await suggest(tooltip(second), schema, '--write', folderWith())).toContain('Added to ItemTooltip/luck: charm');
  const { suggestions } = JSON.parse(await suggest(tooltip(second), schema, '--format', 'json'));
  expect(suggestions).toMatchObject([{ name: 'charm', type: 'ItemTooltip/luck' }]);

  await expectAcceptedOncePasted(suggestions[0], schema, tooltip(first) + tooltip(second));
});

test.each([
  ['a number', '<luck>1</luck>', '<luck b="1">1</luck>'],
  ['a number that is now text', '<luck a="1">1</luck>', '<luck b="1">good</luck>'],
  ['nothing, and now text', '<luck/>', '<luck b="1">good</luck>'],
  ['text with an attribute', '<luck a="1">good</luck>', '<luck b="1">good</luck>'],
  ['an element', '<luck><a/></luck>', '<luck b="1"/>'],
])('and so can a new attribute of a guess that held %s', async (_, first, second) => {
  const { schema } = await growFrom([tooltip(first)]);
  const { suggestions } = JSON.parse(await suggest(tooltip(second), schema, '--format', 'json'));
  await expectAcceptedOncePasted(suggestions[0], schema, tooltip(first) + tooltip(second));
});

test('a value that seems out of place is read once it is declared by hand', async () => {
  expect(await suggest(BROKEN, FIXED_SCHEMA, '--write', folderWith())).toContain('declare it by hand');
  const schema = changedSchema([['<xs:all>', '$&<xs:element name="inventoryType" type="xs:int" minOccurs="0"/>']]);
  expect(await suggest(BROKEN, schema, '--write', folderWith())).toContain('The new one accepts the dump');
});

test('a list in an xs:all can be had by taking its line out, and growing the schema', async () => {
  const list = '<xs:element name="a" type="xs:int" maxOccurs="unbounded"/>';
  const xsd = schemaWith(complex(`<xs:all><xs:element name="b" minOccurs="0"/>${list}</xs:all>`));
  const folder = folderWith({ 'with.xsd': xsd, 'without.xsd': xsd.replace(list, '') });
  const input = '<r><a>1</a><b/><a>2</a></r>';
  const { stderr } = await armoryItem(['validate', '--schema', join(folder, 'with.xsd'), '-'], { input });
  expect(stderr).toContain('take this line out and run validate --schema FILE --suggest --write DIR');
  expect(await suggest(input, join(folder, 'without.xsd'), '--write', folderWith())).toContain('accepts the dump');
});
