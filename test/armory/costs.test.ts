import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PROJECTED_FIELDS, project } from '../../src/armory/to-item.js';
import { validate } from '../../src/index.js';
import { armoryItem, jsonLinesOf } from '../support/command.js';
import { page, tooltip } from '../support/documents.js';
import { outlineOf } from '../support/dumps.js';
import { fixture, folderWith } from '../support/files.js';

const CASES = 'fixtures/cases/passed-over';
const THREE = [1, 2, 3].map((id) => tooltip('', id));

test('a stray number costs only the tooltip before it', async () => {
  expect(await outlineOf(CASES, 'number-after-a-tooltip.xml')).toEqual(['number-after-a-tooltip.xml 1 3 stray-text']);
  const folder = folderWith({ 'a.xml': `<page><itemTooltips>${THREE.join('')}</itemTooltips>310</page>` });
  expect(await outlineOf(folder)).toEqual(['a.xml 1 2 stray-text']);
});

test('an error outside every tooltip costs them all', async () => {
  const folder = folderWith({ 'a.xml': page(...THREE).replace('<page', '<page globalSearch="x"') });
  expect(await outlineOf(folder)).toEqual(['a.xml invalid-value']);
});

test('a note above another Armory page is reported too', async () => {
  const file = `${CASES}/note-above-a-character.xml`;
  expect(validate(readFileSync(file))).toMatchObject([
    { code: 'stray-text', severity: 'error', line: 1 },
    { code: 'wrong-document', severity: 'warning', line: 2 },
  ]);
  expect((await armoryItem(['validate', file])).status).toBe(1);
});

test.each([
  [fixture('cases/passed-over/arena-team'), "an Armory arena team's page"],
  ['<page><teamInfo/></page>', "an Armory arena team's page"],
  ['<page requestUrl="/stem-info.xml"><stemInfo/></page>', 'another Armory page, with <stemInfo>'],
])('%s is no slip for an item-info page', (xml, words) => {
  expect(validate(xml)).toMatchObject([
    { code: 'wrong-document', severity: 'warning', message: expect.stringContaining(words) },
  ]);
});

test('a page with a tooltip out of place is an error, whatever its requestUrl', async () => {
  const file = 'fixtures/cases/losses/other-url.xml';
  expect(validate(readFileSync(file))).toMatchObject([{ code: 'wrong-document', severity: 'error' }]);
  const cwd = folderWith({ 'a.xml': readFileSync(file), 'b.xml': tooltip() });
  expect((await armoryItem(['parse', '.'], { cwd })).status).toBe(1);
  await armoryItem(['validate', '--suggest', '--write', 'mine', '.'], { cwd });
  expect((await armoryItem(['parse', '--schema', 'mine/armory.xsd', 'a.xml', 'b.xml'], { cwd })).status).toBe(1);
});

test("a slip in an item's own page is named", () => {
  const [first] = validate('<page requestUrl="/item-info.xml"><itemInf/></page>');
  expect(first.message).toContain('did you mean itemInfo?');
});

describe('what is broken stays an error under a grown schema', () => {
  const GROW = ['validate', '--suggest', '--write', 'mine'];

  async function expectRefusedByAll(cwd, words) {
    for (const command of [['validate'], ['parse'], ['parse', '--full'], ['export', '--out', 'a.db']]) {
      const { status, stdout, stderr } = await armoryItem([...command, '--schema', 'mine/armory.xsd', 'broken.xml'], {
        cwd,
      });
      expect([command, status, stdout + stderr]).toEqual([command, 1, expect.stringContaining(words)]);
    }
  }

  test.each([
    [fixture('cases/passed-over/tooltip-in-a-group'), 'would lose that item'],
    [fixture('cases/passed-over/armor-too-low'), 'expected it directly in <itemTooltip>'],
    [`<page><group>${tooltip()}</group></page>`, 'a <page> with <group>'],
    [tooltip('<equipData><itemLevel>5</itemLevel></equipData>'), 'expected it directly in <itemTooltip>'],
  ])('nothing is declared from %s', async (xml, words) => {
    const cwd = folderWith({ 'broken.xml': xml });
    expect((await armoryItem([...GROW, 'broken.xml'], { cwd })).stdout).toMatch(/with 0 new declarations.*is broken/s);
    await expectRefusedByAll(cwd, words);
  });

  test.each([
    [page(tooltip(), '<group/>'), page(tooltip(), `<group>${tooltip()}</group>`), 'would lose that item'],
    [
      tooltip('<armor>1</armor><damageData><armor>2</armor></damageData>'),
      tooltip('<damageData><armor>2</armor></damageData>'),
      'expected it directly in <itemTooltip>',
    ],
    [
      tooltip('<inventoryType>1</inventoryType><equipData><inventoryType>2</inventoryType></equipData>'),
      tooltip('<inventoryType>1</inventoryType>'),
      'stands outside <equipData>',
    ],
    [tooltip().replace('>', ' id="7">'), '<itemTooltip id="7"><name>Ash</name></itemTooltip>', 'expected an element'],
  ])('what is declared from %s does not mend %s', async (sound, broken, words) => {
    const cwd = folderWith({ 'sound.xml': sound, 'broken.xml': broken });
    await armoryItem([...GROW, 'sound.xml', 'broken.xml'], { cwd });
    expect((await armoryItem(['parse', '--strict', '--schema', 'mine/armory.xsd', 'sound.xml'], { cwd })).status).toBe(
      0,
    );
    await expectRefusedByAll(cwd, words);
  });

  test('also where an earlier release has declared it', async () => {
    const cwd = folderWith({ 'broken.xml': fixture('cases/passed-over/tooltip-in-a-group') });
    await armoryItem([...GROW, 'broken.xml'], { cwd });
    const schema = join(cwd, 'mine/armory.xsd');
    const group = `<xs:element xmlns:armory="urn:armory-item" name="group" type="ComparisonTooltips" armory:inferred="true"/>`;
    writeFileSync(schema, readFileSync(schema, 'utf8').replace('<xs:element name="comparisonTooltips"', `${group}$&`));
    await expectRefusedByAll(cwd, 'would lose that item');
  });

  test('but a tooltip in a character sheet, and a known name in a new element, are new', async () => {
    const cwd = folderWith({
      '1/a.xml': `<page><characterInfo><worn>${tooltip()}</worn></characterInfo></page>${tooltip('<unheardOf/>')}`,
      '2/a.xml': `<page><characterInfo>${tooltip()}</characterInfo></page>${tooltip('<unheardOf><armor>5</armor></unheardOf>')}`,
    });
    await armoryItem([...GROW, '1'], { cwd });
    await armoryItem([...GROW, '--schema', 'mine/armory.xsd', '2'], { cwd });
    const { status, stdout } = await armoryItem(['parse', '--strict', '--schema', 'mine/armory.xsd', '1', '2'], {
      cwd,
    });
    expect([status, jsonLinesOf(stdout)]).toMatchObject([0, [{ armor: 0 }, { armor: 0 }]]);
  });

  test('and a name beside the broken place gets the true reason', async () => {
    const input = tooltip('<unheardOf>1</unheardOf><inventoryType>5</inventoryType>');
    const { written } = JSON.parse(
      (await armoryItem([...GROW, '--format', 'json', '-'], { input, cwd: folderWith() })).stdout,
    );
    expect(written.left.map(({ reason }) => reason)).toEqual([
      expect.stringContaining('broken in another place'),
      expect.stringContaining('declare it by hand'),
    ]);
  });
});

test('the list of the fields that the projection reads is complete', () => {
  const read = new Set();
  const spy = new Proxy({}, { get: (_, key) => void read.add(key) });
  project(spy);
  expect(PROJECTED_FIELDS.toSorted()).toEqual([...read].sort());
});
