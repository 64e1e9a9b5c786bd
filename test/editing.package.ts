import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { remove } from '../src/cli/remove.js';
import { BUILT, TUNIC, useClone } from './support/clone.js';
import { jsonLinesOf } from './support/command.js';
import { rearrange } from './support/rearrange.js';
import { schemaWith, typed } from './support/schemas.js';

const { ARMORY_CORPUS } = process.env;
const { clone, shell, edit, leftovers, codegen, makeFresh } = useClone();

function applyDiff(file, diff) {
  const without = (sign) => diff.replace(new RegExp(`^[${sign}].*\n`, 'gm'), '').replace(/^./gm, '');
  edit(file, without('+'), without('-'));
}

test('in a fresh clone, and with ignore-scripts, npm start alone prints an Item', () => {
  makeFresh();
  expect(shell('npm start')).toMatchObject({ status: 0, stdout: TUNIC });
});

test.skipIf(!ARMORY_CORPUS)('after codegen, parseItem gives the expected Item of every real tooltip', () => {
  remove(join(clone, 'dist'));
  expect(codegen()).toMatchObject(BUILT);
  const expected = jsonLinesOf(readFileSync(join(ARMORY_CORPUS, 'expected-items.ndjson'), 'utf8'));
  const files = expected.map(({ file }) => resolve(ARMORY_CORPUS, 'tooltips', file.replace(/^tooltips\//, '')));
  const program = `console.log(JSON.stringify(${JSON.stringify(files)}.map(parseItem)));`;
  writeFileSync(join(clone, 'all.js'), `import { parseItem } from 'armory-item';\n${program}`);
  expect(files.length).toBeGreaterThan(0);
  expect(JSON.parse(shell('node all.js').stdout)).toEqual(expected.map(({ item }) => item));
});

test('each step of docs/editing.md, in order, gives what the page says', () => {
  const steps = readFileSync('docs/editing.md', 'utf8').matchAll(/(?:In|as) `([\w./-]+)`|```(\w+)\n([^`]*)```|\n## /g);
  const kinds = new Set();
  let file = '';
  for (const [, path, kind, block] of steps) {
    file = path ?? file;
    kinds.add(kind);
    if (kind === 'diff') applyDiff(file, block);
    if (kind === 'ts') writeFileSync(join(clone, file), block);
    if (kind === 'sh' && block.includes('--out')) expect(shell(block).stderr.match(/^Wrote /gm)).toHaveLength(2);
    else if (kind === 'sh') expect(shell(block).stdout).toContain('The new one accepts the dump');
    if (kind === 'text') expect(codegen()).toMatchObject({ status: 1, stderr: block });
    if (kind === 'console') {
      const [, command, stdout] = /^\$ ([^\n]*)\n(.*)/s.exec(block);
      expect(shell(command), command).toMatchObject({ status: 0, stdout });
    }
    if (!path && !kind) expect(codegen()).toMatchObject({ status: 0, stderr: '' });
  }
  expect([...kinds]).toEqual(expect.arrayContaining(['diff', 'ts', 'sh', 'text', 'console']));
  expect(codegen()).toMatchObject({ status: 0, stderr: '' });
  writeFileSync(join(clone, 'no-id.xml'), '<itemTooltip><name>a</name></itemTooltip>');
  expect(shell('node dist/cli.js validate no-id.xml').stdout).toContain('itemTooltip lacks <id>');
  writeFileSync(join(clone, 'ice.xml'), '<itemTooltip><id>1</id><iceResist>5</iceResist></itemTooltip>');
  expect(shell('node dist/cli.js show ice.xml').stdout).toContain('+5 Frost Resistance');
});

test('the tests pass after all that docs/editing.md asks for a new field of the Item', () => {
  const [section] = /## Carry a field.*?\n## /s.exec(readFileSync('docs/editing.md', 'utf8'));
  const [inItem, ...inProjection] = Array.from(section.matchAll(/```diff\n([^`]*)```/g), ([, diff]) => diff);
  edit('schema/armory.xsd', '<xs:all>', '$&<xs:element name="bonusLuck" type="IntOrEmpty" minOccurs="0"/>');
  applyDiff('src/armory/item.ts', inItem);
  for (const diff of inProjection) applyDiff('src/armory/to-item.ts', diff);
  expect(codegen()).toMatchObject(BUILT);
  edit('schema/item.schema.json', /"spirit".*/g, (line) => line + line.replace('spirit', 'luck'));
  edit('test/armory/parse-item.test.ts', 'spirit: 0,', '$& luck: 0,');
  edit('README.md', '29 fields', '30 fields');

  const runTests = () => shell('npm test -- test/manual test/released test/armory/item-json test/armory/parse-item');
  expect(runTests().stdout).toMatch(/Tests +2 failed/);
  shell(/```sh\n([^`]*)```/.exec(section)[1]);
  expect(runTests().status).toBe(0);
});

test('the flags of npm run codegen check, write a decoder, and build from another XSD', () => {
  const withFlags = (flags) => shell(`npm run -s codegen -- ${flags}`);
  expect(withFlags('--check').status).toBe(0);
  shell('cp -r schema mine');
  edit('mine/armory.xsd', 'name="stackable"', 'name="bonusLuck"');
  expect(withFlags('--check --schema mine/armory.xsd').status).toBe(1);
  expect(withFlags('--schema mine/armory.xsd --out mine').stdout).toContain('wrote mine/index.ts');
  expect(shell('git status --short').stdout).toBe('?? mine/\n');
  expect(withFlags('--schema mine/armory.xsd')).toMatchObject(BUILT);
  expect(shell('node dist/cli.js parse --full fixtures/edits/cap.xml').stdout).toContain('"bonusLuck":3');
});

test('an XSD of another format does not build, and the command that is offered makes its decoder', () => {
  writeFileSync(join(clone, 'my guild.xsd'), schemaWith(typed('int')));
  const { status, stderr } = shell('npm run -s codegen -- --schema "my guild.xsd"');
  expect(status).toBe(1);
  expect(stderr).toContain('error TS');
  const [, command] = /For a separate decoder, run: (.*)\n$/.exec(stderr);
  expect(shell(command)).toMatchObject({ status: 0, stdout: expect.stringContaining('wrote my-decoder/index.ts') });

  writeFileSync(join(clone, 'broken.xsd'), '<');
  expect(shell('npm run -s codegen -- --schema broken.xsd').stderr).not.toContain('separate decoder');
});

test('no decoder is offered where --schema names the built-in XSD', () => {
  writeFileSync(join(clone, 'src/slip.ts'), "export const level: number = 'high';");
  const { stderr } = shell('npm run -s codegen -- --schema ./schema/armory.xsd');
  expect(stderr).toContain('error TS2322');
  expect(stderr).not.toContain('separate decoder');
});

const LEVEL = /<xs:element name="itemLevel".*/;

test.each([
  ['name="dps"', 'name="perSecond"', /The XSD lacks dps, .*src\/tables\/items-view\.ts:\d+, src\/view\/lines\.ts/],
  ['name="itemInfo"', 'name="info"', /The XSD lacks itemInfo, .*src\/armory\/paths\.ts/],
  ['name="requestUrl"', 'name="url"', /The XSD lacks requestUrl, .*src\/armory\/other-page\.ts/],
  [/"Damage"/g, '"Harm"', /The XSD lacks Damage, .*src\/view\/lines\.ts/],
  [LEVEL, '', /The XSD lacks itemLevel, .*src\/tables\/items-view\.ts/],
  [
    LEVEL,
    '<xs:element name="itemLevel" type="MaxCount" minOccurs="0"/>',
    /lines\.ts.*itemLevel.*also changes the types/s,
  ],
  [/(?<=name="damage".*) maxOccurs="unbounded"/, '', /lines\.ts.*also changes the types/s],
  ['ref="itemTooltips"', '$& maxOccurs="2"', /export would fail/],
])('with %s as %j, codegen stops, says why and leaves a build that works', (from, to, reason) => {
  edit('schema/armory.xsd', from, to);
  const { status, stdout, stderr } = codegen();
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(reason);
  expect(stderr).toMatch(/^Nothing was built: .* unchanged\.\n.*\nEither .*, or [^\n]*\n$/s);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(shell('git status --short').stdout).toBe(' M schema/armory.xsd\n');
  expect(leftovers()).toEqual([]);
  expect(shell('node dist/cli.js parse fixtures/40503.xml').stdout).toEqual(TUNIC);
});

test('every optional declaration can be required, and the CSV keeps its columns', () => {
  const header = () => shell('node dist/cli.js parse --format csv fixtures/40503.xml').stdout.split('\n')[0];
  codegen();
  const before = header();
  for (const file of ['schema/armory.xsd', 'schema/item-info.xsd']) {
    edit(file, /(<xs:element .*) minOccurs="0"/g, '$1');
    edit(file, /<xs:attribute (?!.*use=)/g, '$&use="required" ');
  }
  expect(codegen()).toMatchObject(BUILT);
  expect(header()).toBe(before);
  expect(before).toContain('source.dropRate');
});

test('a field can be required while the one that stands in for it stays optional', () => {
  edit('schema/armory.xsd', /(name="bonusResilienceRating".*) minOccurs="0"/, '$1');
  expect(codegen()).toMatchObject(BUILT);
});

test('code that makes a tooltip without a required field stops codegen', () => {
  writeFileSync(join(clone, 'src/mine.ts'), "export const mine: import('./index.js').ItemTooltip = {};");
  edit('schema/armory.xsd', LEVEL, '$&<xs:element name="fate" type="xs:int"/>');
  const stderr = expect.stringMatching(
    /requires fate in every ItemTooltip, but src\/mine\.ts:1 has none.*minOccurs="0"/s,
  );
  expect(codegen()).toMatchObject({ status: 1, stderr });
});

const simple = (content) => `<xs:simpleType>${content}</xs:simpleType>`;
const FLAG = '<xs:extension base="xs:boolean"><xs:attribute name="on" type="xs:boolean"/></xs:extension>';
const MIXED = '<xs:sequence><xs:element name="b" type="xs:string" maxOccurs="9"/></xs:sequence>';

// The rest of a declaration, the element's content, its value, and a value of another shape.
const KINDS_OF_TEXT = {
  yes: ['type="xs:boolean">', 'true', true, 1],
  ratio: ['type="xs:double">', '1e2', 100, '100'],
  day: ['type="xs:date">', '2009-01-02', '2009-01-02', 2009],
  ranks: [`>${simple('<xs:list itemType="xs:int"/>')}`, '1 2', [1, 2], [[1], [2]]],
  either: [`>${simple('<xs:union memberTypes="xs:int xs:boolean"/>')}`, 'false', false, 'false'],
  flag: [`><xs:complexType><xs:simpleContent>${FLAG}</xs:simpleContent></xs:complexType>`, '1', { value: true }, true],
  free: ['>', '<a/>', { name: 'free', attributes: {}, nodes: [{ name: 'a', attributes: {}, nodes: [] }] }],
  story: [
    `><xs:complexType mixed="true">${MIXED}</xs:complexType>`,
    'a<b>b</b>c',
    { $text: ['a', 'c'], b: ['b'], $order: ['$text', 'b', '$text'] },
  ],
};

test('toItem takes every kind of text that is carried into the Item, and checks its shape', () => {
  const kinds = Object.entries(KINDS_OF_TEXT);
  for (const [name, [declaration]] of kinds) {
    edit('schema/armory.xsd', LEVEL, `$&<xs:element name="${name}" minOccurs="0" ${declaration}</xs:element>`);
    edit('src/armory/item.ts', '  spirit: number;', `$& ${name}?: any;`);
    edit('src/armory/to-item.ts', '    spirit: int(', `${name}: tooltip.${name}, $&`);
  }
  edit('src/armory/item.ts', 'yes?: any', 'yes: boolean');
  edit('src/armory/to-item.ts', 'tooltip.yes,', 'tooltip.yes ?? false,');
  edit('src/armory/to-item.ts', 'tooltip.flag,', 'tooltip.flag && { value: tooltip.flag.value },');
  edit('src/armory/to-item.ts', 'tooltip.story,', 'tooltip.story?.$order && tooltip.story,');
  expect(codegen()).toMatchObject(BUILT);

  function outcomeOf(tooltip) {
    const program = `console.log(JSON.stringify(structuredClone(toItem(${tooltip}))));`;
    writeFileSync(join(clone, 'try.js'), `import { decode, toItem } from 'armory-item';\n${program}`);
    return shell('node try.js');
  }
  const xml = kinds.map(([name, [, content]]) => `<${name}>${content}</${name}>`).join('');
  const { stdout, stderr } = outcomeOf(`decode('<itemTooltip>${xml}</itemTooltip>').itemTooltips.itemTooltip[0]`);
  expect(stderr).toBe('');
  for (const [name, [, , value, misshapen]] of kinds) {
    expect(JSON.parse(stdout)[name], name).toEqual(value);
    if (!misshapen) continue;
    expect(outcomeOf(JSON.stringify({ [name]: misshapen })).stderr).toContain(`TypeError: itemTooltip.${name} is`);
  }
});

test('an item-info page of a single item still gives the view its columns', () => {
  edit('schema/item-info.xsd', '<xs:choice minOccurs="0" maxOccurs="unbounded">', '<xs:choice>');
  expect(codegen()).toMatchObject(BUILT);
  shell('node dist/cli.js export fixtures/weapon.xml fixtures/info --out items.csv');
  expect(readFileSync(join(clone, 'items.csv'), 'utf8')).toContain(',120500,');
});

test('a field that the source does not use can be renamed, and restoring the XSD is enough for npm start', () => {
  const validate = () => shell('npm start -- validate fixtures/edits/cap.xml').stdout;
  edit('schema/armory.xsd', 'name="stackable"', 'name="bonusLuck"');
  expect(codegen()).toMatchObject(BUILT);
  expect(validate()).not.toContain('bonusLuck is not in the schema');
  shell('git checkout schema');
  expect(validate()).toContain('bonusLuck is not in the schema');
});

test('a forgotten codegen is named, and running it helps', () => {
  const advice = 'The XSD has changed since the build; run npm run codegen';
  const run = (command) => shell(`node dist/cli.js ${command} luck.xml`);
  writeFileSync(join(clone, 'luck.xml'), '<itemTooltip><id>1</id><luck>3</luck><bonusMano>1</bonusMano></itemTooltip>');
  codegen();
  expect(run('validate')).toMatchObject({ stdout: expect.stringContaining('--suggest'), stderr: '' });

  edit(
    'schema/armory.xsd',
    '<xs:all>',
    '$&<xs:element name="luck" minOccurs="0"/><xs:element name="bonusMano" minOccurs="0"/>',
  );
  for (const command of ['validate', 'validate --suggest', 'validate --format json', 'parse', 'export --out a.db']) {
    const { stdout, stderr } = run(command);
    expect(stderr, command).toContain(`${advice}. Until then`);
    expect(stdout + stderr, command).toContain(`itemTooltip/luck is unknown to this build. ${advice}`);
    expect(stdout + stderr, command).not.toMatch(/not in the schema|--suggest|did you mean/);
  }
  expect(run('validate --schema schema/armory.xsd')).toMatchObject({ status: 0, stderr: '' });
  codegen();
  expect(run('validate')).toMatchObject({ status: 0, stderr: '' });

  edit('schema/item-info.xsd', 'name="ItemInfo"', 'name="Broken');
  expect(run('parse')).toMatchObject({ status: 0, stderr: expect.stringContaining(advice) });
});

test("a growth of the clone's schema ends with codegen, and one that codegen refuses works as a copy", () => {
  const page = 'fixtures/cases/advice/attribute-on-a-stat.xml';
  codegen();
  const { stdout } = shell(`node dist/cli.js validate --schema schema/armory.xsd --suggest --write ./schema ${page}`);
  expect(stdout).toMatch(/run npm run codegen\n$/);
  expect(stdout).not.toContain('--schema');
  expect(codegen()).toMatchObject({ status: 1, stderr: expect.stringContaining('bonusStamina') });

  shell('git checkout schema');
  expect(shell(`node dist/cli.js validate --suggest --write mine ${page}`).stdout).not.toContain('codegen');
  const parsed = shell(`node dist/cli.js parse --strict --schema mine/armory.xsd ${page}`);
  expect(JSON.parse(parsed.stdout).stamina).toBe(40);
});

test('npm test stays green when the schema is rearranged, and gains a field, an attribute and lists', () => {
  rearrange(join(clone, 'schema'));
  const lists = '<rune>a</rune><rune>b</rune><setData><piece/><piece/></setData>';
  writeFileSync(join(clone, 'more.xml'), `<itemTooltip sheen="1"><id>1</id><luck>3</luck>${lists}</itemTooltip>`);
  const grown = shell('node dist/cli.js validate --schema schema/armory.xsd --suggest --write schema more.xml');
  expect(grown.stdout).toContain('with 4 new declarations');
  expect(codegen()).toMatchObject(BUILT);
  const { status, stdout, stderr } = shell('npm test');
  expect(status, stdout.slice(-500) + stderr).toBe(0);
});
